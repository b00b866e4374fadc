import { describePermission } from '../../access/rules/descriptions.ts';
import {
  type Flags,
  parseStaffMap,
  STAFF_FLAG_NAMES,
  STAFF_FLAGS,
  type StaffFlag,
  type StaffMap,
  type WrittenStaffMap,
  writeStaffMap,
} from '../../access/vocabulary/staff-map.ts';
import type { FileFieldOf, FileRow } from '../../data-file/collection.ts';
import { inColumn } from '../../data-file/fields.ts';
import { reshaped } from '../../data-file/nesting.ts';
import { personNamed } from '../../graphql/lists/filters.ts';
import { batched } from '../../graphql/request/per-request.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { asksForTerm, resolveTerm, termArguments } from '../../graphql/writes/term-arguments.ts';
import type { Row } from '../../store/rows.ts';
import { selectGroups } from '../../store/select.ts';
import { formatId } from '../../support/ids.ts';
import { rowsOf, table } from '../../tables/table.ts';
import { checkTerm, ended, termFields } from '../../tables/terms.ts';
import { KINDS } from '../../values/kinds.ts';
import { readBoolean, readFields, readMap } from '../../values/readers.ts';
import { personIn } from './standing.ts';
import { dismiss, findStaffRecord, storeStaffRecord } from './store-staff.ts';

export function staffMapOf(staff: Row<'Staff'>, overrides: readonly Row<'StaffOverride'>[]): WrittenStaffMap {
  return writeStaffMap({
    flags: staff.flags as Flags,
    overrides: overrides.map(({ eventId, flags }) => ({ eventId, flags: flags as Flags })),
  });
}

export const visibleOverrides = batched((access, staffIds) =>
  selectGroups(access.facts, 'StaffOverride', 'staffId', staffIds, {
    where: { event: { is: access.visible('Event') } },
    order: { column: 'eventId', descending: false },
  }),
);

const flagsSchema = {
  type: 'object',
  properties: Object.fromEntries(STAFF_FLAG_NAMES.map((flag) => [flag, { type: 'boolean' }])),
  additionalProperties: false,
};

function readFlags(value: unknown): object {
  return Object.fromEntries(readFields(value ?? {}, STAFF_FLAG_NAMES, readBoolean, 'staff flag'));
}

/** A file may use any letter case, and `yes` for true. */
function inUsualSpelling(value: unknown): object {
  const readPart = (part: unknown, key: string): object =>
    key === 'default' ? readFlags(part) : Object.fromEntries(readMap(part ?? {}, readFlags));
  return Object.fromEntries(readFields(value ?? {}, ['default', 'event_overrides'], readPart, 'key'));
}

export const staffOverrideTable = table('StaffOverride', {
  fields: (f) => ({ event: f.reference(), flags: f.json() }),
  file: { identity: ['event'] },
});

const staffMap: FileFieldOf<'Staff'> = reshaped({
  schema: {
    type: 'object',
    properties: { default: flagsSchema, event_overrides: { type: 'object', additionalProperties: flagsSchema } },
    additionalProperties: false,
  },
  fields: {
    flags: inColumn(KINDS.json.codec),
    overrides: rowsOf(staffOverrideTable),
  },
  read(value) {
    const { flags, overrides } = parseStaffMap(inUsualSpelling(value));
    return { flags, overrides: overrides.map((one) => ({ event: one.eventId, flags: one.flags })) };
  },
  write(stored) {
    const overrides = (stored.overrides as FileRow[]).map(({ event, flags }) => ({ eventId: event, flags }));
    return writeStaffMap({ flags: stored.flags, overrides } as StaffMap);
  },
});

export const staffTable = table('Staff', {
  description: 'A staff record. It is independent of membership.',
  collection: 'staff',
  ownPermissions: 'other',
  fields: (f) => ({
    organization: f.parent(),
    user: f.profile({ erasure: 'erased', told: 'theirs', withColumns: ['flags'], withChildren: ['overrides'] }),
    permissions: f.inFile(staffMap),
    ...termFields(f),
  }),
  computed: (t) => ({
    permissions: t.field({
      description:
        'The staff map, as `setStaff` takes it. Overrides for events that the caller does not see are left out.',
      type: 'JSON',
      guard: 'inherited',
      resolve: async (staff, _args, { access }) => staffMapOf(staff, await visibleOverrides(access, staff.id)),
    }),
  }),
  filters: ['user', 'endsBefore', { name: personNamed('user'), ended }],
  orders: ['endsAt'],
  orderedByPerson: 'user',
  lists: { 'Organization.staff': { read: 'staff:view' }, 'Viewer.staffRecords': { of: 'userId' } },
  file: { identity: ['organization', 'user', 'pastTerm'], check: checkTerm },
});

async function readStaffMap(change: Change, permissions: unknown): Promise<StaffMap> {
  const map = parseStaffMap(permissions ?? {});
  await Promise.all(
    map.overrides.map(({ eventId }) =>
      change.reference('Event', formatId('Event', eventId), `permissions.event_overrides.${eventId}`),
    ),
  );
  return map;
}

export function staffSchema(builder: Builder): void {
  const StaffFlagType = builder.objectRef<StaffFlag>('StaffFlag').implement({
    description: 'A key of a staff map.',
    guard: 'public',
    fields: (t) => ({
      name: t.string({ guard: 'inherited', resolve: (flag) => flag }),
      description: t.string({
        description: 'What it lets somebody do, in the language of the caller.',
        guard: 'inherited',
        resolve: (flag, _args, { language }) =>
          STAFF_FLAGS[flag].gives.map((permission) => describePermission(permission, language)).join('; '),
      }),
      stock: t.boolean({
        description: 'Its value where `default` leaves it out.',
        guard: 'inherited',
        resolve: (flag) => STAFF_FLAGS[flag].stock,
      }),
      gives: t.field({ type: ['Permission'], guard: 'inherited', resolve: (flag) => STAFF_FLAGS[flag].gives }),
    }),
  });

  builder.queryField('staffFlags', (t) =>
    t.field({
      description: 'The flags of a staff map.',
      type: [StaffFlagType],
      guard: 'public',
      resolve: () => STAFF_FLAG_NAMES,
    }),
  );

  // `staff:manage` is reserved and so never expires. These mutations need not check that it outlasts the term they give.
  mutation(builder, 'setStaff', {
    description:
      'Adds or edits a staff record. `permissions` is the whole map, `{ default: { flag: bool }, event_overrides: ' +
      '{ event: { flag: bool } } }`. Without it the record gets the stock flags, unless the call only changes its term.',
    guard: 'staff:manage',
    target: { type: 'Organization', arg: 'organization' },
    args: (arg) => ({ user: arg.id({ required: true }), permissions: arg({ type: 'JSON' }), ...termArguments(arg) }),
    returns: 'Staff',
    async run(change, organization, { user, permissions, ...asked }) {
      const person = await personIn(change, organization, user);
      const before = await findStaffRecord(change, person);
      const keepsMap = before !== null && permissions === undefined && asksForTerm(asked);
      const map = keepsMap ? before.map : await readStaffMap(change, permissions);
      return storeStaffRecord(change, person, before, { map, ...resolveTerm(asked, before) });
    },
  });

  mutation(builder, 'removeStaff', {
    description:
      'Deletes a running or future staff record. Somebody who is not a member loses their seats and roles with it. ' +
      'False if there was none.',
    guard: 'staff:manage',
    target: { type: 'Organization', arg: 'organization' },
    args: (arg) => ({ user: arg.id({ required: true }) }),
    returns: 'Boolean',
    run: async (change, organization, { user }) => dismiss(change, await personIn(change, organization, user)),
  });
}
