import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { clear, copyOf, type Database, fileOf, smallSeed, withOwnTypes } from '../data/databases.ts';
import { key, person, plainMember, SMALL_ORGANIZATIONS } from '../data/layout.ts';
import { type Setting, warmUpRounds } from '../setting.ts';
import { Audience } from '../support/audience.ts';
import { ask, type Call, sendAll, timeAll } from '../support/load.ts';
import { compare, type Side } from '../support/pairs.ts';
import { megabytes } from '../support/processes.ts';
import { progress } from '../support/progress.ts';
import { type Server, withServer, withServers } from '../support/servers.ts';
import { figure, table } from '../support/spread.ts';
import { callAs } from '../workloads.ts';

// Signed-in people watch an organization's notices. Members see ten of them, and others the five that are published.

const NOTICES = 'node(id: $id) { ... on Organization { name notices(first: 10) { nodes { id text } } } }';
const QUERY = `query ($id: ID!) { ${NOTICES} }`;
const LIVE = `subscription ($id: ID!) { live { ${NOTICES} } }`;
const CREATE = 'mutation ($id: ID!) { createNotice(organization: $id, input: { text: "New" }) { id } }';
const UPDATE = 'mutation ($id: ID!, $text: String!) { updateNotice(id: $id, input: { text: $text }) { id } }';

/** The first organizations are written to, and the others are watched, but for those that only their staff see. */
const WRITTEN = 10;
const WATCHED = Array.from({ length: SMALL_ORGANIZATIONS }, (_, n) => n).filter((n) => n >= WRITTEN && n % 10 !== 9);
/** The places of those who are banned from their organization. */
const BANNED = [197, 198, 199];
const QUERY_CONNECTIONS = 32;
/** Longer than a watcher rests after a run. */
const REST_MS = 500;
const CHANGES_A_SECOND = 10;
const SAMPLES = 10;

const count = (value: number): string => value.toLocaleString('en');
const watchedAt = (turn: number): number => WATCHED[turn % WATCHED.length] as number;
const idOf = (organization: number): object => ({ id: `Organization:${key('org', organization)}` });

async function noticesAs(setting: Setting, name: string): Promise<Database> {
  const own = { label: 'notices', model: fileOf('data/notices.graphql'), scripts: smallSeed('data/notices.sql') };
  return copyOf(setting.postgres, await withOwnTypes(setting, own), name);
}

/** The owner edits the first notice, which everybody sees. */
function edit(organization: number, text: string): Promise<Call> {
  return callAs(person(SMALL_ORGANIZATIONS, organization, 0), UPDATE, { id: `Notice:seeded-${organization}-0`, text });
}

async function withAudience(server: Server, calls: Call[], use: (audience: Audience) => Promise<void>): Promise<void> {
  progress(`opening ${calls.length} live queries`);
  const audience = new Audience(server.origin);
  try {
    await audience.open(calls);
    await use(audience);
  } finally {
    await audience.close();
  }
}

/** From sending one change until the last watcher has it, against answering the query of each. */
export async function delivery(setting: Setting): Promise<void> {
  // The first 200 places are the organization's own, and those beyond are strangers to it.
  const people = Array.from({ length: setting.watchers / 5 + BANNED.length }, (_, place) => place)
    .filter((place) => !BANNED.includes(place))
    .slice(0, setting.watchers / 5)
    .map((place) => person(SMALL_ORGANIZATIONS, 0, place));
  const callsOf = (query: string): Promise<Call[]> => Promise.all(people.map((user) => callAs(user, query, idOf(0))));
  const [watching, queries] = [await callsOf(LIVE), await callsOf(QUERY)];

  await withServer('doorlist', await noticesAs(setting, 'notices_watched'), (server) =>
    withAudience(server, watching, async (audience) => {
      let changes = 0;
      const telling: Side = {
        title: 'Telling them of a change',
        async round() {
          const text = `Change ${++changes}.`;
          const call = await edit(0, text);
          await sleep(REST_MS);
          const started = performance.now();
          await Promise.all([ask(server.origin, call), audience.told(text)]);
          return performance.now() - started;
        },
      };
      const asking: Side = { title: 'Their queries', round: () => timeAll(server.origin, queries, QUERY_CONNECTIONS) };

      await telling.round();
      const answers = await sendAll(server.origin, queries, QUERY_CONNECTIONS);
      assert.deepEqual(
        audience.answers(),
        answers.map((answer) => JSON.parse(`${answer}`).data),
      );
      const sides = [telling, asking] as const;
      const title = `${count(people.length)} watchers`;
      await compare(setting, { title, unit: 'ms', sides, warmUp: setting.warmUp, ratios: [sides] });
    }),
  );
}

/** Every watcher is sent a new answer about every eight seconds. */
async function watchMemory(setting: Setting, server: Server, audience: Audience): Promise<void> {
  const seconds = setting.memorySeconds / SAMPLES;
  const sizes: number[] = [];
  const before = audience.messages;
  let changes = 0;
  while (sizes.length < SAMPLES) {
    for (const end = performance.now() + seconds * 1000; performance.now() < end; changes++) {
      const call = await edit(watchedAt(changes), `Change ${changes}.`);
      await Promise.all([ask(server.origin, call), sleep(1000 / CHANGES_A_SECOND)]);
    }
    sizes.push(megabytes(server.pid, 'VmRSS'));
  }
  const sent = `${count(changes)} changes sent ${count(audience.messages - before)} messages.`;
  const [first, middle, last] = [0, SAMPLES / 2 - 1, SAMPLES - 1].map((index) => figure(sizes[index] as number));
  const peak = figure(megabytes(server.pid, 'VmHWM'));
  const head = ['Seconds', ...sizes.map((_, sample) => String((sample + 1) * seconds))];
  setting.report.print(table(head, [['Resident MB', ...sizes.map(figure)]]), sent);
  setting.report.headline(
    `Memory with ${count(setting.watchers)} watchers, MB`,
    `${first} at first, ${middle} halfway, ${last} after ${setting.memorySeconds} s; peak ${peak}`,
  );
}

/** Writes beside watchers of the same table in other organizations, and then the memory that those watchers take. */
export async function watchers(setting: Setting): Promise<void> {
  const member = (organization: number, index: number, query: string): Promise<Call> =>
    callAs(plainMember(organization, index), query, idOf(organization));
  const watching = await Promise.all(
    Array.from({ length: setting.watchers }, (_, n) => member(watchedAt(n), Math.floor(n / WATCHED.length), LIVE)),
  );
  const creating = await Promise.all(
    Array.from({ length: setting.writes }, (_, n) => member(n % WRITTEN, Math.floor(n / WRITTEN), CREATE)),
  );
  // On one database, the server with the watchers would also work for the other's writes.
  const [watched, alone] = [await noticesAs(setting, 'notices_watched'), await noticesAs(setting, 'notices_alone')];
  const side = (title: string, { origin }: Server, database: Database): Side => ({
    title,
    async round() {
      const ms = await timeAll(origin, creating, setting.connections);
      assert.equal(await clear(database, '"own_Notice"'), creating.length);
      return (creating.length / ms) * 1000;
    },
  });

  const wanted = [watched, alone].map((database) => ['doorlist', database] as const);
  await withServers(wanted, async (servers) => {
    const [busy, quiet] = servers as [Server, Server];
    await withAudience(busy, watching, async (audience) => {
      const beside = side(`Beside ${count(watching.length)} watchers elsewhere`, busy, watched);
      const sides = [beside, side('Beside none', quiet, alone)] as const;
      const warmUp = warmUpRounds(setting) * 3;
      await compare(setting, { title: 'Creating', unit: 'rows/s', sides, warmUp, ratios: [sides] });
      assert.equal(audience.messages, watching.length, 'A watcher was sent what does not concern them');

      await watchMemory(setting, busy, audience);
      // The figures count only if every watcher is still served.
      for (const organization of WATCHED) await ask(busy.origin, await edit(organization, 'The last.'));
      await audience.told('The last.');
    });
  });
}
