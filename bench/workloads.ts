import { signLocalToken } from '../src/identity/local-token.ts';
import { SESSION_PREFIX } from '../src/identity/session.ts';
import { eventNumber, key, type Visitor, visitors } from './data/layout.ts';
import type { Call } from './support/load.ts';
import { type Contender, SECRET } from './support/servers.ts';

export interface Caller extends Visitor {
  readonly token: string;
}

export interface Workload {
  readonly title: string;
  /** Those that are timed beside Doorlist. */
  readonly rivals: readonly Contender[];
  readonly query: string;
  /** The same question in PostGraphile's schema. */
  readonly peerQuery?: string;
  /** `choice` differs from caller to caller, and grows by one with each request of the same caller. */
  readonly variables?: (caller: Caller, organizations: number, choice: number) => object;
  /** Narrows the callers who are timed to those who get as many rows as with no authorization. */
  readonly suits?: (caller: Caller) => boolean;
}

export function tokenOf(userId: string): Promise<string> {
  return signLocalToken(SECRET, userId, { expiresIn: 86_400 });
}

export async function callAs(userId: string, query: string, variables?: object): Promise<Call> {
  return { token: await tokenOf(userId), body: JSON.stringify({ query, variables }) };
}

export function callersOf(organizations: number): Promise<Caller[]> {
  return Promise.all(visitors(organizations).map(async (one) => ({ ...one, token: await tokenOf(one.userId) })));
}

const EVENT = 'id name status startsAt';
const EVERYBODY = ['sessions', 'earlier', 'postgraphile', 'unguarded', 'sql'] as const;
const isActive = ({ place }: Caller): boolean => place < 180;
const CHECKED = ['event:view', 'event:update', 'event:manage', 'ticket:check_in'];

export const WORKLOADS = {
  list: {
    title: '20 organizations with 10 events each',
    rivals: EVERYBODY,
    query: `query list { organizations(first: 20) { nodes {
      id name notes paymentAccount events(first: 10) { nodes { ${EVENT} notes } } } } }`,
    peerQuery: `query list { organizations: allOrganizations(first: 20) { nodes {
      id: rowId name
      detail: organizationDetailByRowId { notes } payment: organizationPaymentByRowId { paymentAccount }
      events: eventsByOrganizationId(first: 10) { nodes {
        id: rowId name status startsAt detail: eventDetailByRowId { notes } } } } } }`,
  },
  event: {
    title: 'One event by id',
    rivals: EVERYBODY,
    query: `query event($id: ID!) { node(id: $id) { ... on Event { ${EVENT} notes } } }`,
    peerQuery: `query event($key: String!) { node: eventByRowId(rowId: $key) {
      id: rowId name status startsAt detail: eventDetailByRowId { notes } } }`,
    variables({ organization }, organizations, choice) {
      const event = key('event', eventNumber(organizations, organization, choice % 20));
      return { id: `Event:${event}`, key: event };
    },
  },
  permissions: {
    title: '100 events with `permissions`',
    rivals: ['unguarded'],
    query: `query permissions { events(first: 100) { nodes { ${EVENT} permissions } } }`,
  },
  members: {
    title: '50 members and their count',
    rivals: ['unguarded'],
    query: `query members($id: ID!) { node(id: $id) { ... on Organization {
      members(first: 50) { totalCount nodes { id status user { name } } } } } }`,
    variables: ({ organization }) => ({ id: `Organization:${key('org', organization)}` }),
    suits: (caller) => isActive(caller) && caller.organization % 10 !== 9,
  },
  checks: {
    title: '100 checks',
    rivals: [],
    query: 'query checks($checks: [CheckInput!]!) { check(checks: $checks) { allowed } }',
    variables: ({ organization }, organizations) => ({
      checks: Array.from({ length: 100 }, (_, index) => ({
        permission: CHECKED[index % CHECKED.length],
        on: `Event:${key('event', eventNumber(organizations, (organization + Math.floor(index / 20)) % organizations, index % 20))}`,
      })),
    }),
  },
  purchase: {
    title: 'A ticket purchase',
    rivals: [],
    query: 'mutation purchase($tier: ID!) { purchaseTicket(tier: $tier) { id status } }',
    // A PUBLIC event far from the caller's own organizations, and another one each time round.
    variables({ organization }, organizations, choice) {
      const elsewhere = (organization + 10 + (choice % (organizations - 20))) % organizations;
      return { tier: `TicketTier:${key('tier', eventNumber(organizations, elsewhere, choice % 3))}` };
    },
  },
} as const satisfies Record<string, Workload>;

/** An endless series of requests, the same for every contender. */
export function callsOf(
  workload: Workload,
  contender: Contender,
  callers: readonly Caller[],
  organizations: number,
): () => Call {
  const query = contender === 'postgraphile' ? workload.peerQuery : workload.query;
  let turn = -1;
  return () => {
    const index = ++turn % callers.length;
    const caller = callers[index] as Caller;
    // Without the middle term, each place in an organization would meet the same event.
    const choice = index + Math.floor(index / 400) + Math.floor(turn / callers.length);
    const variables = workload.variables?.(caller, organizations, choice);
    const token = contender === 'sessions' ? SESSION_PREFIX + caller.userId : caller.token;
    return { token, body: JSON.stringify({ query, variables }) };
  };
}
