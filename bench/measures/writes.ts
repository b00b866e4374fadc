import assert from 'node:assert/strict';
import { clear, copyOf, type Database, fileOf, smallSeed, withOwnTypes } from '../data/databases.ts';
import { key, person, plainMember, SMALL_ORGANIZATIONS } from '../data/layout.ts';
import { type Setting, warmUpRounds } from '../setting.ts';
import { comparable } from '../support/answers.ts';
import { builtCommit } from '../support/earlier.ts';
import { type Call, sendAll, timeAll } from '../support/load.ts';
import { compare, type Side } from '../support/pairs.ts';
import { type Contender, contendersOf, type Server, withServers } from '../support/servers.ts';
import { figure } from '../support/spread.ts';
import { callAs } from '../workloads.ts';

// Members of ten organizations book two rooms each. The stored bookings take the even hours, and new ones the odd.

const [ORGANIZATIONS, ROOMS] = [10, 20];
const FEW_ROWS = 1000;
const FIRST_HOUR = '2035-01-01T00:00:00Z';

/** The three types differ only in their checks and their number of rows. A visit has no checks. */
type Kind = 'Visit' | 'Booking' | 'Reservation';

const CHECKS = `
  @check(name: "forwards", that: "self.endsAt > self.startsAt")
  @noOverlap(name: "alone", from: "startsAt", to: "endsAt", per: ["room"])`;

function typeOf(kind: Kind): string {
  const resource = kind.toLowerCase();
  return `
    type ${kind} @model(parent: "organization") @rule(permission: "${resource}:view", allow: "caller.activeMember")
      ${kind === 'Visit' ? '' : CHECKS} {
      organization: Organization! @inherited
      booker: Profile! @inherited @creator
      room: String! @inherited
      startsAt: DateTime! @inherited
      endsAt: DateTime! @inherited
    }
    extend type Organization @rule(permission: "${resource}:create", allow: "caller.activeMember")`;
}

function rowsOf(kind: Kind, rows: number): string {
  return `
    SET session_replication_role = replica;
    INSERT INTO "own_${kind}" (id, "organizationId", "bookerId", room, "startsAt", "endsAt")
    SELECT pg_temp.key('seeded', n), pg_temp.key('org', o), pg_temp.person(${SMALL_ORGANIZATIONS}, o, 20 + n % 157),
      'Room ' || n % ${ROOMS}, starts, starts + interval '1 hour'
    FROM generate_series(0, ${rows - 1}) n,
      LATERAL (SELECT n % ${ORGANIZATIONS} AS o, timestamptz '${FIRST_HOUR}' + n / ${ROOMS} * interval '2 hours' AS starts) t;
    RESET session_replication_role`;
}

/** Each server has a database to itself. An earlier commit may know no checks, so it has only the visits. */
async function databaseFor(contender: Contender, setting: Setting): Promise<Database> {
  const { postgres, directory, commit, rows } = setting;
  const checkout = contender === 'earlier' && commit ? builtCommit(directory, commit) : undefined;
  const kinds: Kind[] = checkout ? ['Visit'] : ['Visit', 'Booking', 'Reservation'];
  const scripts = [
    ...smallSeed(),
    ...kinds.map((kind) => rowsOf(kind, kind === 'Reservation' ? rows : FEW_ROWS)),
    ...(checkout ? [] : ['servers/postgraphile.sql', 'servers/postgraphile-booking.sql'].map(fileOf)),
  ];
  const kept = await withOwnTypes(setting, {
    label: 'bookings',
    model: kinds.map(typeOf).join('\n'),
    scripts,
    checkout,
  });
  return copyOf(postgres, kept, `bookings_${contender}`);
}

interface Wish {
  readonly userId: string;
  readonly room: number;
  /** In hours from the first. */
  readonly from: number;
  readonly to: number;
}

interface Desk {
  readonly contender: Contender;
  readonly server: Server;
  readonly database: Database;
}

function callOf({ contender }: Desk, kind: Kind, { userId, room, from, to }: Wish): Promise<Call> {
  const timeOf = (hour: number): string => new Date(Date.parse(FIRST_HOUR) + hour * 3_600_000).toISOString();
  const input = { room: `Room ${room}`, startsAt: timeOf(from), endsAt: timeOf(to) };
  const organizationId = key('org', room % ORGANIZATIONS);
  if (contender === 'postgraphile') {
    const query = `mutation ($booking: BookingInput!) {
      made: createBooking(input: { booking: $booking }) { detail: booking { id: rowId room startsAt endsAt } } }`;
    return callAs(userId, query, { booking: { ...input, organizationId } });
  }
  const query = `mutation ($organization: ID!, $input: Create${kind}Input!) {
    made: create${kind}(organization: $organization, input: $input) { id room startsAt endsAt } }`;
  return callAs(userId, query, { organization: `Organization:${organizationId}`, input });
}

const tableOf = ({ contender }: Desk, kind: Kind): string =>
  contender === 'postgraphile' ? 'peer.booking' : `"own_${kind}"`;

/** Throws unless both take and refuse the same: from people of every standing, and for times that are free or not. */
async function compareAnswers(desks: readonly Desk[]): Promise<void> {
  const places = [0, 1, 6, 7, 20, 179, 180, 190, 197, 198, 199, 300];
  const member = { userId: plainMember(0, 0), room: 0 };
  const wishes: Wish[] = [
    ...places.map((place, n) => ({ userId: person(SMALL_ORGANIZATIONS, 0, place), room: 0, from: -n - 1, to: -n })),
    { ...member, from: 0.5, to: 1.5 },
    { ...member, from: 2, to: 1 },
    { ...member, from: 1, to: 2 },
    { ...member, from: 1, to: 2 },
    { ...member, from: 1, to: 2, room: ORGANIZATIONS },
  ];
  const answers: unknown[][] = [];
  for (const desk of desks) {
    const calls = await Promise.all(wishes.map((wish) => callOf(desk, 'Booking', wish)));
    const made = (await sendAll(desk.server.origin, calls, 1)).map((answer) => JSON.parse(`${answer}`).data?.made);
    answers.push(made.map((row) => (row ? { ...(comparable(row) as object), id: 'random' } : 'refused')));
    assert.equal(await clear(desk.database, tableOf(desk, 'Booking')), made.filter(Boolean).length);
  }
  assert.deepEqual(
    answers[0]?.slice(places.length).map((answer) => answer !== 'refused'),
    [false, false, true, false, true],
  );
  for (const other of answers) assert.deepEqual(other, answers[0]);
}

/** Gives the milliseconds for each write, and throws unless every row was stored. */
async function timeWrites(desk: Desk, kind: Kind, count: number, connections: number): Promise<number> {
  const wishes = Array.from({ length: count }, (_, n): Wish => {
    const [room, slot] = [n % ROOMS, Math.floor(n / ROOMS)];
    return { userId: plainMember(room % ORGANIZATIONS, slot), room, from: slot * 2 + 1, to: slot * 2 + 2 };
  });
  const calls = await Promise.all(wishes.map((wish) => callOf(desk, kind, wish)));
  const ms = await timeAll(desk.server.origin, calls, connections);
  assert.equal(await clear(desk.database, tableOf(desk, kind)), count);
  return ms / count;
}

async function byThroughput(setting: Setting, desks: readonly Desk[]): Promise<void> {
  const side = (title: string, contender: Contender, kind: Kind): Side | undefined => {
    const desk = desks.find((one) => one.contender === contender);
    return (
      desk && { title, round: async () => 1000 / (await timeWrites(desk, kind, setting.writes, setting.connections)) }
    );
  };
  const ratios = [
    [side('A plain row', 'doorlist', 'Visit'), side('An earlier commit', 'earlier', 'Visit')],
    [side('A booking', 'doorlist', 'Booking'), side('PostGraphile', 'postgraphile', 'Booking')],
  ] as const;
  const sides = ratios.flat().filter((one) => one !== undefined);
  await compare(setting, { title: 'Creating', unit: 'rows/s', sides, warmUp: warmUpRounds(setting) * 2, ratios });
}

/** One request at a time, so that a figure is the time of a write and not of a queue. */
async function byChecks(setting: Setting, desk: Desk): Promise<void> {
  const side = (title: string, kind: Kind): Side => ({
    title,
    round: () => timeWrites(desk, kind, setting.writes / 2, 1),
  });
  const plain = side('No checks', 'Visit');
  const few = side(`Checks among ${figure(FEW_ROWS)} rows`, 'Booking');
  const many = side(`Checks among ${figure(setting.rows)} rows`, 'Reservation');
  const ratios = [
    [few, plain],
    [many, few],
  ] as const;
  const warmUp = Math.min(1, setting.warmUp);
  await compare(setting, { title: 'One write', unit: 'ms', sides: [plain, few, many], warmUp, ratios });
}

export async function writes(setting: Setting): Promise<void> {
  const wanted: [Contender, Database][] = [];
  for (const contender of contendersOf(setting, ['earlier', 'postgraphile']))
    wanted.push([contender, await databaseFor(contender, setting)]);
  await withServers(wanted, async (servers) => {
    const desks = wanted.map(([contender, database], index) => ({
      contender,
      database,
      server: servers[index] as Server,
    }));
    await compareAnswers(desks.filter(({ contender }) => contender !== 'earlier'));
    await byThroughput(setting, desks);
    await byChecks(setting, desks[0] as Desk);
  });
}
