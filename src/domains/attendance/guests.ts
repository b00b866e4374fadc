import type { Access } from '../../access/decisions/access.ts';
import { rowField } from '../../graphql/fields/row-fields.ts';
import { FILTERED } from '../../graphql/guards/declaration.ts';
import { cursorOf, type Order, positionOf } from '../../graphql/lists/cursor.ts';
import { containsText } from '../../graphql/lists/filters.ts';
import { connectionType, Page, type PageSource, pageArguments, pagingOf } from '../../graphql/lists/page.ts';
import { type Builder, perSchema } from '../../graphql/schema/builder.ts';
import { profileType } from '../../graphql/schema/person-types.ts';
import { keyIn } from '../../store/key-list.ts';
import type { Row } from '../../store/rows.ts';
import { countRows, selectRows } from '../../store/select.ts';
import { type AnyWhere, SqlTest } from '../../store/where.ts';
import { negated, whereSql } from '../../store/where-sql.ts';
import { parseKey } from '../../support/ids.ts';
import { LIVE } from './places.ts';

// The one list of everybody who holds a place, by a ticket or by a YES.

export interface Guest {
  readonly user: Pick<Row<'User'>, 'id' | 'name'>;
  readonly ticket: Row<'Ticket'> | null;
  readonly rsvp: Row<'Rsvp'> | null;
}

/** Which tickets and answers count as a place. */
type Places = Readonly<Record<'Ticket' | 'Rsvp', AnyWhere>>;

const BY_NAME: Order = { table: 'User', column: 'name', descending: false };

/** The places that the caller may know of. The door does not see answers, but learns who has said YES. */
export async function placesShown(access: Access, event: Row<'Event'>): Promise<Places> {
  const atTheDoor = await access.can('ticket:check_in', 'Event', event);
  return {
    Ticket: { AND: [{ eventId: event.id, ...LIVE }, access.visible('Ticket')] },
    Rsvp: { AND: [{ eventId: event.id, status: 'YES' }, atTheDoor ? {} : access.visible('Rsvp')] },
  };
}

/** A test of users that starts from the event's rows, so that it does not read everybody. */
function holdsOneOf(places: Places): AnyWhere {
  return new SqlTest((writer, at) => {
    const holders = (['Ticket', 'Rsvp'] as const).map((table) => {
      const inner = { table, depth: at.depth + 1, optional: false };
      const from = `${writer.table(table, inner.depth)} WHERE ${whereSql(writer, inner, places[table])}`;
      return `SELECT ${writer.column(inner, 'userId')} FROM ${from}`;
    });
    return `${writer.column(at, 'id')} IN (${holders.join(' UNION ALL ')})`;
  });
}

export async function guestsAmong(access: Access, places: Places, users: readonly Guest['user'][]): Promise<Guest[]> {
  const theirs = { userId: keyIn(users.map(({ id }) => id)) };
  const [tickets, rsvps] = (await Promise.all(
    (['Ticket', 'Rsvp'] as const).map((table) =>
      selectRows(access.database, table, { where: { AND: [places[table], theirs] } }),
    ),
  )) as [Row<'Ticket'>[], Row<'Rsvp'>[]];
  return users.map(({ id, name }) => ({
    user: { id, name },
    ticket: tickets.find(({ userId }) => userId === id) ?? null,
    rsvp: rsvps.find(({ userId }) => userId === id) ?? null,
  }));
}

export function isCheckedIn({ ticket, rsvp }: Guest): boolean {
  return ticket?.status === 'CHECKED_IN' || Boolean(rsvp?.checkedInAt);
}

export function checkedInAt({ ticket, rsvp }: Guest): Date | null {
  return (ticket?.status === 'CHECKED_IN' ? ticket.checkedInAt : rsvp?.checkedInAt) ?? null;
}

interface GuestFilter {
  readonly name?: string | null;
  readonly checkedIn?: boolean | null;
  readonly unpaid?: boolean | null;
}

function sourceOfGuests(access: Access, places: Places, filter: GuestFilter): PageSource<Guest> {
  const holding = (wanted: boolean | null | undefined, ticket: AnyWhere, rsvp: AnyWhere): AnyWhere[] => {
    const test = holdsOneOf({ Ticket: { AND: [places.Ticket, ticket] }, Rsvp: { AND: [places.Rsvp, rsvp] } });
    return wanted == null ? [] : [wanted ? test : negated(test)];
  };
  const where = {
    AND: [
      holdsOneOf(places),
      ...(filter.name ? [{ name: containsText(filter.name) }] : []),
      ...holding(filter.checkedIn, { status: 'CHECKED_IN' }, { checkedInAt: { not: null } }),
      ...holding(filter.unpaid, { status: 'PENDING' }, { OR: [] }),
    ],
  };
  return {
    async fetch(take, span) {
      const users = await selectRows(access.database, 'User', { where, order: BY_NAME, take, ...span });
      return guestsAmong(access, places, users as Row<'User'>[]);
    },
    count: () => countRows(access.database, 'User', where),
    cursorOf: ({ user }) => cursorOf(BY_NAME, user),
  };
}

export const guestType = perSchema((builder) =>
  builder.objectRef<Guest>('EventGuest').implement({
    description: 'Somebody who holds a place at an event, by a live ticket, a YES or both.',
    guard: 'inherited',
    fields: (t) => ({
      user: t.field({ type: profileType(builder), guard: 'inherited', resolve: ({ user }) => user }),
      ticket: rowField(t, 'Ticket', { guard: 'inherited', find: ({ ticket }) => ticket }),
      rsvp: rowField(t, 'Rsvp', {
        description: 'Their YES, where the caller sees it.',
        guard: 'inherited',
        find: ({ rsvp }) => rsvp,
      }),
      checkedIn: t.boolean({ guard: 'inherited', resolve: isCheckedIn }),
      checkedInAt: t.field({ type: 'DateTime', nullable: true, guard: 'inherited', resolve: checkedInAt }),
    }),
  }),
);

const LISTS_GUESTS = ['ticket:check_in', 'ticket:manage', 'event:manage'] as const;

export function guestsSchema(builder: Builder): void {
  const connection = connectionType<Guest>(builder, 'EventGuest', guestType(builder));
  const Filter = builder.inputType('EventGuestFilter', {
    description: 'Every field that is given must match.',
    fields: (t) => ({
      name: t.string({ description: 'Their name contains this text, ignoring case and accents.' }),
      checkedIn: t.boolean({ description: 'They are checked in.' }),
      unpaid: t.boolean({ description: 'Their ticket is PENDING.' }),
    }),
  });

  builder.queryField('eventGuests', (t) =>
    t.field({
      description:
        'Those who hold a place, by name. `ticket:check_in` lists all, `ticket:manage` those with a ticket and `event:manage` those with a YES. Null with none of these.',
      type: connection,
      nullable: true,
      guard: 'authenticated',
      extensions: { ...FILTERED, doorlistAtTheDoor: true },
      args: {
        event: t.arg.id({ required: true, description: 'The id of the Event.' }),
        filter: t.arg({ type: Filter }),
        ...pageArguments(t.arg),
      },
      async resolve(_root, args, { access }) {
        const paging = pagingOf(args, (cursor) => positionOf(access.facts.tables, BY_NAME, cursor));
        const event = await access.facts.row('Event', parseKey(args.event, 'Event', 'event'));
        const held = event && (await Promise.all(LISTS_GUESTS.map((one) => access.can(one, 'Event', event))));
        if (!event || !held?.includes(true)) return null;
        return new Page(paging, sourceOfGuests(access, await placesShown(access, event), args.filter ?? {})) as never;
      },
    }),
  );
}
