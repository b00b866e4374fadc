import { randomInt } from 'node:crypto';
import { rowField } from '../../graphql/fields/row-fields.ts';
import { personNamed } from '../../graphql/lists/filters.ts';
import { dbOf } from '../../graphql/request/context.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import type { Db, Row } from '../../store/rows.ts';
import { table } from '../../tables/table.ts';
import { Invalid } from '../../values/invalid.ts';
import type { Codec } from '../../values/kinds.ts';
import { readText } from '../../values/readers.ts';
import { ofCaller } from './loaders.ts';
import { LIVE } from './places.ts';
import { holderOrManager } from './rules.ts';
import { currency } from './ticket-tier.ts';

/** Crockford's base 32, which has no letters that are mistaken for digits. */
const ALPHABET = '0123456789ABCDEFGHJKMNPQRSTVWXYZ';

/** Twenty characters of the alphabet hold 100 random bits. */
const CODE_LENGTH = 20;

export function newTicketCode(): string {
  return Array.from({ length: CODE_LENGTH }, () => ALPHABET[randomInt(ALPHABET.length)]).join('');
}

/** Codes are typed at the door, so letter case, spaces and hyphens do not count. */
function normalizeTicketCode(text: string): string {
  return text.replace(/[\s-]/g, '').toUpperCase();
}

export function findByCode(db: Db, typed: string): Promise<Row<'Ticket'> | null> {
  return db.ticket.findUnique({ where: { code: normalizeTicketCode(typed) } });
}

const LONGEST_CODE = 64;

const CODE = new RegExp(`^[0-9A-Z]{${CODE_LENGTH},${LONGEST_CODE}}$`);

const ticketCode: Codec = {
  schema: { type: 'string', minLength: CODE_LENGTH },
  read(value) {
    const code = normalizeTicketCode(readText(value));
    if (CODE.test(code)) return code;
    throw new Invalid(
      `A ticket's code needs ${CODE_LENGTH} to ${LONGEST_CODE} letters and digits, or it could be guessed. Leave it out to get a random one.`,
    );
  },
};

export const ticketTable = table('Ticket', {
  description: "One person's place at an event. It is live unless it is CANCELLED.",
  collection: 'tickets',
  fields: (f) => ({
    tier: f.parent({ inherit: ['eventId'] }),
    user: f.profile({ description: 'Its holder.', erasure: 'kept', told: 'theirs' }),
    status: f.choice(),
    code: f.text({
      description: 'What its holder shows at the door.',
      read: holderOrManager,
      codec: ticketCode,
      initial: newTicketCode,
    }),
    price: f.integer({
      description: "The tier's when the ticket was bought, in minor units. An imported ticket may have none.",
    }),
    currency: f.text({ codec: currency }),
    createdAt: f.stamp(),
    paidAt: f.time({ description: 'When the payment was confirmed.' }),
    checkedInAt: f.time(),
    event: f.reference({ file: false }),
  }),
  filters: ['status', 'event', 'tier', 'user', { name: personNamed('user') }],
  queryable: true,
  orderedByPerson: 'user',
  lists: {
    'Event.tickets': {
      description: "All of them with `ticket:manage` or `ticket:check_in`, else only the caller's own.",
    },
    'Event.viewerTicket': {
      description: "The caller's live ticket.",
      relation: 'tickets',
      first: true,
      where: (access) => ({ ...ofCaller(access), ...LIVE }),
    },
    'Viewer.tickets': { of: 'userId' },
    'Query.tickets': {
      description: 'The tickets that the caller sees, whether or not they see their events.',
      read: 'authenticated',
    },
  },
});

export function ticketSchema(builder: Builder): void {
  builder.queryFields((t) => ({
    ticketByCode: rowField(t, 'Ticket', {
      description: 'Looks a ticket up without checking it in. Null for an unknown code and a hidden ticket alike.',
      guard: 'authenticated',
      args: { code: t.arg.string({ required: true }) },
      find: (_root, { code }, context) => findByCode(dbOf(context), code),
    }),
  }));
}
