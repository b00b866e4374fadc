import { describePermission } from '../../access/rules/descriptions.ts';
import {
  type Flags,
  STAFF_FLAG_NAMES,
  STAFF_FLAGS,
  type StaffFlag,
  type WrittenStaffMap,
  writeStaffMap,
} from '../../access/vocabulary/staff-map.ts';
import { modelFields, modelType } from '../../graphql/fields/model-type.ts';
import { connectionField } from '../../graphql/fields/row-fields.ts';
import { termFields } from '../../graphql/fields/term-fields.ts';
import { person, personNamed } from '../../graphql/lists/filters.ts';
import { termFilters } from '../../graphql/lists/term-filters.ts';
import { batched } from '../../graphql/request/per-request.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { viewerType } from '../../graphql/schema/viewer.ts';
import type { Row } from '../../store/models.ts';
import { selectGroups } from '../../store/select.ts';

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

export function staffSchema(builder: Builder): void {
  modelType(builder, 'Staff', {
    ownPermissions: 'other',
    description: 'A staff record. It is independent of membership.',
    filters: { name: personNamed('user'), user: person('user'), ...termFilters<'Staff'>() },
    orders: ['endsAt'],
    orderedByPerson: 'user',
    fields: (t, related) => ({
      user: related.profile('userId', { guard: 'inherited' }),
      organization: related.parent('organization', { guard: 'inherited' }),
      ...termFields(t),
      permissions: t.field({
        description:
          'The staff map, as `setStaff` takes it. Overrides for events that the caller does not see are left out.',
        type: 'JSON',
        guard: 'inherited',
        resolve: async (staff, _args, { access }) => staffMapOf(staff, await visibleOverrides(access, staff.id)),
      }),
    }),
  });

  modelFields(builder, 'Organization', (_t, related) => ({
    staff: related.children('staff', { guard: 'staff:view' }),
  }));

  builder.objectField(viewerType(builder), 'staffRecords', (t) =>
    connectionField(t, 'Staff', { guard: 'inherited', where: (viewer) => ({ userId: viewer.id }) }),
  );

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
}
