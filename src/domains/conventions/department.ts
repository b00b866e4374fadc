import { covers } from '../../access/decisions/cover.ts';
import { organizationScope } from '../../access/vocabulary/scopes.ts';
import { Module } from '../../generated/prisma/enums.ts';
import type { Filter } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { enumOf } from '../../graphql/schema/enums.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { conflict } from '../../support/errors.ts';
import { formatId } from '../../support/ids.ts';
import { updateAudited } from '../../tables/mutations.ts';
import { inputOf, LEFT_OUT_STAYS } from '../../tables/schema.ts';
import { table } from '../../tables/table.ts';
import { findSeat, requireOpeningToOneself } from './seat.ts';

/** Returns each module once, in the order of the enum. */
function tidy(modules: readonly Module[]): Module[] {
  return Object.values(Module).filter((module) => modules.includes(module));
}

function writeModules(change: Change, department: Row<'Department'>, modules: Module[]): Promise<Row<'Department'>> {
  return updateAudited(change, departmentTable, department, { modules: tidy(modules) });
}

/** Always true for a caller who may not see all records, since the true answer would reveal hidden ones. */
async function mayHaveRecords(
  { access, db }: Change,
  { id, organizationId, eventId }: Row<'Department'>,
): Promise<boolean> {
  const scope = { ...organizationScope(organizationId), eventId };
  if (!(await covers(access, { permission: 'record:view', scope }))) return true;
  return (await db.moduleRecord.findFirst({ where: { departmentId: id }, select: { id: true } })) !== null;
}

const owns: Filter<'Department'> = {
  field: 'modules',
  description: 'The department owns this module.',
  type: (builder) => enumOf(builder, 'Module'),
  where: (module: Module) => ({ modules: { has: module } }),
};

export const departmentTable = table('Department', {
  description:
    "A team of an event. Its seats give levels in the modules that it owns, and reach the department's records.",
  collection: 'departments',
  fields: (f) => ({
    event: f.parent(),
    name: f.name(),
    description: f.text(),
    modules: f.choice({ read: false, only: 'create', decides: true }),
    seats: f.children(),
    records: f.children(),
  }),
  computed: (t) => ({
    modules: t.field({
      type: [enumOf(t.builder, 'Module')],
      guard: 'inherited',
      resolve: ({ modules }) => tidy(modules),
    }),
  }),
  filters: ['name', { module: owns }],
  orders: ['name'],
  lists: { 'Event.departments': {} },
  feature: 'CONVENTIONS',
  update: {
    description: 'Edits a department. Its modules change through `assignModule` and `unassignModule`.',
    guard: 'department:manage',
    input: LEFT_OUT_STAYS,
  },
});

export function departmentSchema(builder: Builder): void {
  const CreateDepartmentInput = inputOf(builder, departmentTable, 'create');

  mutation(builder, 'createDepartment', {
    description: 'Creates a department with no seats.',
    guard: 'department:manage',
    target: { type: 'Event', arg: 'event' },
    feature: 'CONVENTIONS',
    args: (arg) => ({ input: arg({ type: CreateDepartmentInput, required: true }) }),
    returns: 'Department',
    async run(change, { id: eventId, organizationId }, { input }) {
      const values = await change.values('Department', input);
      const modules = tidy(values.modules ?? []);
      const department = await change.create('Department', { ...values, modules, organizationId, eventId });
      if (modules.length > 0) change.audit({ target: formatId('Department', department.id), after: { modules } });
      return department;
    },
  });

  mutation(builder, 'assignModule', {
    description: "Gives a module to a department. Whoever has a seat in it also needs that module's `.admin`.",
    guard: 'department:manage',
    target: { type: 'Department', arg: 'department' },
    feature: 'CONVENTIONS',
    args: (arg) => ({ module: arg({ type: enumOf(builder, 'Module'), required: true }) }),
    returns: 'Department',
    async run(change, department, { module }) {
      if (department.modules.includes(module)) return department;
      // This looks at the stored seat, because a seat that does not count yet may count later.
      if (await findSeat(change, department, change.actorId))
        await requireOpeningToOneself(change, department, [module]);
      return writeModules(change, department, [...department.modules, module]);
    },
  });

  mutation(builder, 'unassignModule', {
    description:
      'Takes a module from a department. Its records in that module stay, but its seats no longer reach them.',
    guard: 'department:manage',
    target: { type: 'Department', arg: 'department' },
    args: (arg) => ({ module: arg({ type: enumOf(builder, 'Module'), required: true }) }),
    returns: 'Department',
    async run(change, department, { module }) {
      const kept = department.modules.filter((owned) => owned !== module);
      return kept.length === department.modules.length ? department : writeModules(change, department, kept);
    },
  });

  mutation(builder, 'deleteDepartment', {
    description: 'Deletes a department and its seats. Its records are never deleted with it.',
    guard: 'department:manage',
    target: { type: 'Department', arg: 'id' },
    args: (arg) => ({
      releaseRecords: arg.boolean({
        description:
          "Leaves its records to their modules, where no seat reaches them. Needed unless it has none and the caller sees all of the event's records.",
      }),
    }),
    returns: 'Boolean',
    async run(change, department, { releaseRecords }) {
      const { db } = change;
      const ofDepartment = { departmentId: department.id };
      if (!releaseRecords && (await mayHaveRecords(change, department))) {
        throw conflict(say('departmentMayHaveRecords'));
      }
      for (const { userId, type } of await db.seat.findMany({ where: ofDepartment, orderBy: { id: 'asc' } })) {
        change.audit({ subjectId: userId, before: { seat: type }, after: { seat: null } });
      }
      change.audit({ before: { modules: department.modules } });
      await change.updateMany('ModuleRecord', ofDepartment, { departmentId: null });
      await change.delete('Department', department);
      return true;
    },
  });
}
