import assert from 'node:assert/strict';
import { fileOf, withOwnTypes } from '../data/databases.ts';
import { type Setting, warmUpRounds } from '../setting.ts';
import { comparable } from '../support/answers.ts';
import { ask, type Call, inTurn, load } from '../support/load.ts';
import { compare, type Side } from '../support/pairs.ts';
import { contendersOf, type Server, withServers } from '../support/servers.ts';
import { callAs } from '../workloads.ts';

// The first 50 of the 1,000 folders that a person sees among 100,000, by rules and trees of several shapes.

/** Root fields and their titles. Each is held against the first of its group. */
const GROUPS: readonly Record<string, string>[] = [
  {
    flatFolders: 'A flat rule',
    tiedFolders: 'A recursive tie, 20 deep',
    wideFolders: 'All under one folder',
    chainFolders: 'One chain, 1,000 deep',
    heldFolders: 'A permission that calls itself, 20 deep',
    sharedFolders: 'Teams in teams and a block list, 20 deep',
  },
  { tournaments: 'A built-in type', contests: 'An own type with the same rule' },
];

const PEER_FIELDS = [
  { title: 'Folders by a flat rule', ours: 'flatFolders', theirs: 'allFlatFolders' },
  { title: 'Folders by a recursive rule', ours: 'tiedFolders', theirs: 'allTiedFolders' },
];

function pagesOf(field: string, id = 'id'): Promise<Call[]> {
  const query = `{ list: ${field}(first: 50) { nodes { id: ${id} name } } }`;
  return Promise.all(Array.from({ length: 100 }, (_, n) => callAs(`person-${n}`, query)));
}

async function pageAt({ origin }: Server, call: Call | undefined): Promise<unknown> {
  const { list } = await ask<{ list: { nodes: unknown[] } }>(origin, call as Call);
  assert.equal(list.nodes.length, 50);
  return comparable(list);
}

/** One request at a time, so that a figure is the time of a page and not of a queue. */
async function byRule(setting: Setting, server: Server, lists: Record<string, string>): Promise<void> {
  const sides: Side[] = [];
  const pages: unknown[] = [];
  for (const [field, title] of Object.entries(lists)) {
    const calls = await pagesOf(field);
    pages.push(await pageAt(server, calls[37]));
    const next = inTurn(calls);
    sides.push({ title, round: async () => (await load(server.origin, next, setting.seconds / 4, 1)).p50 });
  }
  for (const page of pages) assert.deepEqual(page, pages[0]);
  const ratios = sides.slice(1).map((side) => [side, sides[0]] as const);
  await compare(setting, { title: 'A page', unit: 'ms', sides, warmUp: setting.warmUp, ratios });
}

async function besidePeer(setting: Setting, doorlist: Server, peer: Server): Promise<void> {
  for (const { title, ours, theirs } of PEER_FIELDS) {
    const [ourCalls, theirCalls] = [await pagesOf(ours), await pagesOf(theirs, 'rowId')];
    for (const [index, call] of ourCalls.entries())
      assert.deepEqual(await pageAt(peer, theirCalls[index]), await pageAt(doorlist, call));
    const side = (server: string, { origin }: Server, next: () => Call): Side => ({
      title: server,
      round: async () => (await load(origin, next, setting.seconds, setting.connections)).perSecond,
    });
    const sides = [
      side('Doorlist', doorlist, inTurn(ourCalls)),
      side('PostGraphile', peer, inTurn(theirCalls)),
    ] as const;
    await compare(setting, { title, unit: 'requests/s', sides, warmUp: warmUpRounds(setting), ratios: [sides] });
  }
}

export async function folders(setting: Setting): Promise<void> {
  const database = await withOwnTypes(setting, {
    label: 'folders',
    model: fileOf('data/folders.graphql'),
    scripts: ['data/folders.sql', 'servers/postgraphile.sql', 'servers/postgraphile-folders.sql'].map(fileOf),
  });
  const wanted = contendersOf(setting, ['postgraphile']).map((contender) => [contender, database] as const);
  await withServers(wanted, async (servers) => {
    const [doorlist, peer] = servers as [Server, Server?];
    if (peer) await besidePeer(setting, doorlist, peer);
    for (const lists of GROUPS) await byRule(setting, doorlist, lists);
  });
}
