import assert from 'node:assert/strict';
import { type Database, seededEmbedded, seededPostgres } from '../data/databases.ts';
import { BASE_ORGANIZATIONS, eventNumber, key } from '../data/layout.ts';
import type { Setting } from '../setting.ts';
import { whileRightsChange } from '../support/changing-rights.ts';
import { ask, type Call, inTurn, load } from '../support/load.ts';
import { progress } from '../support/progress.ts';
import { type Server, withServer } from '../support/servers.ts';
import { alternate, figure, quantile, ratioOf, table, withSpread } from '../support/spread.ts';
import { callersOf, callsOf, tokenOf, WORKLOADS, type Workload } from '../workloads.ts';
import { baseDatabase, tenfold } from './throughput.ts';

// How the time of one request grows with the rows in the database, the depth of a page and the caller's memberships.

interface Side {
  readonly server: Server;
  readonly next: () => Call;
}

/** Few enough that all have asked once before the timing starts. */
const CALLERS = 400;

const PAGE: Workload = {
  title: '20 events, latest first',
  rivals: [],
  query: `query page($after: String) { events(first: 20, after: $after, orderBy: STARTS_AT_DESC) {
    nodes { id name status startsAt notes } } }`,
};

function rootList(name: 'worlds' | 'rooms'): Workload {
  return { title: `20 ${name}`, rivals: [], query: `query ${name} { ${name}(first: 20) { nodes { id name } } }` };
}

const WHO_CAN: Workload = {
  title: 'Who may edit an event, and how many',
  rivals: [],
  query:
    'query whoCan($on: ID!) { whoCan(permission: "event:update", on: $on) { users { totalCount nodes { user { name } } } } }',
  variables: ({ organization }, organizations) => ({
    on: `Event:${key('event', eventNumber(organizations, organization, 0))}`,
  }),
  suits: ({ place }) => place === 0 || place === 7,
};

/** One request at a time, so that a round's median is the time of a request and not of a queue. */
async function compare(
  { rounds, seconds, warmUp }: Setting,
  title: string,
  small: Side,
  large: Side,
): Promise<string[]> {
  progress(title);
  const tasks = [small, large].map(
    ({ server, next }) =>
      async () =>
        (await load(server.origin, next, seconds / 3, 1)).p50,
  );
  for (const { server, next } of [small, large]) await load(server.origin, next, warmUp / 4, 1);
  const [before = [], after = []] = await alternate(rounds, tasks);
  return [title, figure(quantile(before, 0.5)), figure(quantile(after, 0.5)), withSpread(ratioOf(after, before))];
}

/** Reads through 499 pages of 20. */
async function cursorOfPage500({ origin }: Server, token: string): Promise<string> {
  const query = `query ($first: Int, $after: String) {
    events(first: $first, after: $after, orderBy: STARTS_AT_DESC) { pageInfo { endCursor hasNextPage } } }`;
  let after = '';
  for (let left = 499 * 20; left > 0; left -= 100) {
    const body = JSON.stringify({ query, variables: { first: Math.min(left, 100), after: after || null } });
    const { events } = await ask<{ events: { pageInfo: { endCursor: string; hasNextPage: boolean } } }>(origin, {
      token,
      body,
    });
    assert(events.pageInfo.hasNextPage, 'There is no page 500');
    after = events.pageInfo.endCursor;
  }
  return after;
}

async function byDepth(setting: Setting, server: Server, { organizations }: Database): Promise<string[][]> {
  const callers = (await callersOf(organizations)).slice(0, CALLERS);
  const after = await cursorOfPage500(server, await tokenOf('in-10'));
  const side = (workload: Workload): Side => ({ server, next: callsOf(workload, 'doorlist', callers, organizations) });
  return [
    await compare(setting, 'Page 500 against page 1', side(PAGE), side({ ...PAGE, variables: () => ({ after }) })),
  ];
}

async function byTies(setting: Setting, server: Server, database: Database, caller: string): Promise<string[][]> {
  const rows: string[][] = [];
  for (const workload of [WORKLOADS.list, WORKLOADS.event]) {
    const as = async (userId: string): Promise<Side> => {
      const only = { userId, organization: 0, place: 0, token: await tokenOf(userId) };
      return { server, next: callsOf(workload, 'doorlist', [only], database.organizations) };
    };
    const title = `1,000 memberships against 10, ${caller}: ${workload.title}`;
    rows.push(await compare(setting, title, await as('in-10'), await as('in-1000')));
  }
  return rows;
}

async function bySize(setting: Setting, ...sides: readonly [Server, Database][]): Promise<string[][]> {
  const rows: string[][] = [];
  for (const workload of [
    WORKLOADS.list,
    PAGE,
    WORKLOADS.members,
    rootList('worlds'),
    rootList('rooms'),
    WHO_CAN,
  ] as Workload[]) {
    const [small, large] = await Promise.all(
      sides.map(async ([server, { organizations }]): Promise<Side> => {
        const callers = (await callersOf(organizations)).filter(workload.suits ?? (() => true)).slice(0, CALLERS);
        return { server, next: callsOf(workload, 'doorlist', callers, organizations) };
      }),
    );
    rows.push(await compare(setting, `Ten times the rows: ${workload.title}`, small as Side, large as Side));
  }
  return rows;
}

/** Throws unless the member of 50,000 organizations sees exactly those more than the public does. */
async function askAsCrowd({ origin }: Server): Promise<string> {
  const body = JSON.stringify({
    query: `{ organizations(filter: { name: "Crowd" }) { totalCount } events(filter: { name: "Crowd" }) { totalCount }
      own: node(id: "Event:crowd-49999") { id } other: node(id: "Event:crowd-50000") { id } }`,
  });
  const token = await tokenOf('in-50000');
  const expected = {
    organizations: { totalCount: 50_000 },
    events: { totalCount: 50_000 },
    own: { id: 'Event:crowd-49999' },
    other: null,
  };
  // More often than the five times after which PostgreSQL may keep a plan.
  for (let turn = 0; turn < 7; turn++) assert.deepEqual(await ask(origin, { token, body }), expected);
  const list = inTurn([{ token, body: JSON.stringify({ query: WORKLOADS.list.query }) }]);
  const { p50 } = await load(origin, list, 2, 1);
  return `With 50,000 memberships, counts and look-ups are right, and the list of organizations takes ${figure(p50)} ms.`;
}

async function measure(setting: Setting, small: Database, large: Database, crowded: Database): Promise<void> {
  // Page 500 and 1,000 memberships need a database of the default base size at least.
  const isLarge = large.organizations >= BASE_ORGANIZATIONS;
  const rows = await whileRightsChange(small, () =>
    whileRightsChange(large, () =>
      withServer('doorlist', large, async (many) => [
        ...(await withServer('doorlist', small, (few) => bySize(setting, [few, small], [many, large]))),
        ...(isLarge
          ? [...(await byDepth(setting, many, large)), ...(await byTies(setting, many, large, 'remembered'))]
          : []),
      ]),
    ),
  );
  if (isLarge) rows.push(...(await withServer('forgetful', large, (one) => byTies(setting, one, large, 'read anew'))));
  const sizes = `${figure(small.organizations)} and ${figure(large.organizations)} organizations.`;
  setting.report.print(sizes, table(['Change', 'Before, ms', 'After, ms', 'After ÷ before'], rows));
  setting.report.print(await withServer('doorlist', crowded, askAsCrowd));
}

const CROWD = [100, ['data/crowd.sql']] as const;

export async function growth(setting: Setting): Promise<void> {
  const [small, large] = [await baseDatabase(setting), await baseDatabase(tenfold(setting))];
  return measure(setting, small, large, await seededPostgres(setting.postgres, ...CROWD));
}

export async function embeddedGrowth(setting: Setting): Promise<void> {
  const { directory, embeddedOrganizations } = setting;
  const small = await seededEmbedded(directory, embeddedOrganizations);
  const large = await seededEmbedded(directory, embeddedOrganizations * 10);
  return measure(setting, small, large, await seededEmbedded(directory, ...CROWD));
}
