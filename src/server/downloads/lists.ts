import type { MessageName } from '../../messages/say.ts';
import type { Cell } from '../../rosters/csv.ts';

// A download is a query of the API that is paged to its end, so it holds exactly what the caller may read there.

// biome-ignore lint/suspicious/noExplicitAny: a node has the shape of its selection, which is text
export type Node = Readonly<Record<string, any>>;

export type Heading = Extract<MessageName, `heading${string}`>;

export interface Part {
  /** It takes `$on` and `$after`. `on` is null for a hidden target, and `page` is the connection, in `on` or beside it. */
  readonly query: string;
  /** `denied` has the node's fields that the caller may not read. */
  readonly cells: (node: Node, denied: readonly string[]) => readonly Cell[];
}

export interface List {
  readonly on: 'Organization' | 'Event';
  readonly headings: readonly Heading[];
  readonly parts: readonly Part[];
}

/** A list as one request gets it. */
export interface Sheet extends Omit<List, 'headings'> {
  readonly name: string;
  readonly headings: readonly string[];
}

function page(field: string, selection: string, filter = ''): string {
  return `page: ${field}(first: 100, after: $after ${filter}) { pageInfo { hasNextPage endCursor } nodes { ${selection} } }`;
}

function query(type: List['on'], within: string, beside = ''): string {
  return `query ($on: ID!, $after: String) { on: node(id: $on) { id ... on ${type} { id ${within} } } ${beside} }`;
}

const json = (value: unknown): Cell => (value == null ? null : JSON.stringify(value));

export const LISTS: Readonly<Record<string, List>> = {
  members: {
    on: 'Organization',
    headings: ['headingName', 'headingStatus', 'headingTier', 'headingSince', 'headingUser'],
    parts: [
      {
        query: query('Organization', page('members', 'user { id name } status tier { name } createdAt')),
        cells: ({ user, status, tier, createdAt }) => [user.name, status, tier?.name, createdAt, user.id],
      },
    ],
  },
  attendees: {
    on: 'Event',
    headings: ['headingName', 'headingKind', 'headingStatus', 'headingTier', 'headingCheckedIn', 'headingUser'],
    parts: [
      {
        query: query('Event', page('tickets', 'user { id name } status tier { name } checkedInAt')),
        cells: ({ user, status, tier, checkedInAt }) => [user.name, 'Ticket', status, tier?.name, checkedInAt, user.id],
      },
      {
        query: query('Event', page('rsvps', 'user { id name } status checkedInAt')),
        cells: ({ user, status, checkedInAt }) => [user.name, 'RSVP', status, null, checkedInAt, user.id],
      },
    ],
  },
  grants: {
    on: 'Organization',
    headings: ['headingName', 'headingRole', 'headingScope', 'headingFrom', 'headingUntil', 'headingUser'],
    parts: [
      {
        query: query(
          'Organization',
          '',
          page(
            'grants',
            'user { id name } role scope { id } createdAt startsAt endsAt',
            'filter: { organization: $on }',
          ),
        ),
        cells: ({ user, role, scope, createdAt, startsAt, endsAt }) => [
          user.name,
          role,
          scope?.id,
          startsAt ?? createdAt,
          endsAt,
          user.id,
        ],
      },
    ],
  },
  audit: {
    on: 'Organization',
    headings: [
      'headingTime',
      'headingAction',
      'headingOutcome',
      'headingActor',
      'headingUser',
      'headingTarget',
      'headingPermission',
      'headingBefore',
      'headingAfter',
      'headingTargetName',
      'headingNames',
    ],
    parts: [
      {
        query: query(
          'Organization',
          page(
            'auditLog',
            'createdAt action outcome actorHidden actor { name } subject { name } target permission before after targetName deletedName names { id name }',
          ),
        ),
        cells: ({
          createdAt,
          action,
          outcome,
          actorHidden,
          actor,
          subject,
          target,
          permission,
          before,
          after,
          ...named
        }) => [
          createdAt,
          action,
          outcome,
          actorHidden ? '(guarded)' : actor?.name,
          subject?.name,
          target,
          permission,
          json(before),
          json(after),
          named.targetName ?? named.deletedName,
          named.names.flatMap(({ id, name }: Node) => (id === target ? [] : `${id} = ${name}`)).join('; '),
        ],
      },
    ],
  },
};
