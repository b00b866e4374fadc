import { v7 } from 'uuid';
import { holds, type Rule } from '../../access/rules/rule.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { requireNoLaterGain } from '../../graphql/writes/delegation.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { badInput } from '../../support/errors.ts';
import { updateAudited } from '../../tables/mutations.ts';
import { inputOf, LEFT_OUT_STAYS } from '../../tables/schema.ts';
import { table } from '../../tables/table.ts';

type Placement = Pick<Row<'ModuleRecord'>, 'id' | 'organizationId' | 'eventId' | 'module' | 'departmentId'>;

/** For a record that is new, or has a new department, which the caller has been found to see. */
async function requirePlacement(change: Change, record: Placement): Promise<void> {
  const { departmentId, eventId, module } = record;
  const department = departmentId === null ? null : await change.access.facts.row('Department', departmentId);
  if (department && department.eventId !== eventId) {
    throw badInput('input.department', say('departmentOfAnotherEvent'));
  }
  await change.require('record:update', 'ModuleRecord', record);
  if (department && !department.modules.includes(module)) {
    throw badInput('input.department', say('departmentLacksModule', module));
  }
}

/** Only `event:view` can be checked before the record exists. `requirePlacement` checks `record:update`. */
const mayCreate: Rule<'Event'> = {
  ...holds('event:view'),
  text: 'holds event:view, and record:update on the record as it will be',
  permissions: ['event:view', 'record:update'],
};

export const moduleRecordTable = table('ModuleRecord', {
  description: "An entry in one of an event's modules. It belongs to a department, or to the whole module.",
  collection: 'records',
  fields: (f) => ({
    event: f.parent(),
    module: f.choice({ only: 'create' }),
    department: f.reference({
      input: {
        create: 'Left out for a record of the whole module.',
        update: 'Moves the record. Null moves it to the whole module.',
      },
      decides: true,
      inherit: ['eventId'],
    }),
    name: f.name(),
    description: f.text(),
  }),
  filters: ['name', 'module', 'department'],
  orders: ['name', 'module'],
  lists: { 'Event.records': {} },
  feature: 'CONVENTIONS',
  delete: { description: 'Deletes a record.', guard: 'record:delete' },
});

export function moduleRecordSchema(builder: Builder): void {
  const CreateModuleRecordInput = inputOf(builder, moduleRecordTable, 'create');
  const UpdateModuleRecordInput = inputOf(builder, moduleRecordTable, 'update', LEFT_OUT_STAYS);

  mutation(builder, 'createModuleRecord', {
    description: 'Creates a record. A leader creates them in their own department only.',
    guard: mayCreate,
    target: { type: 'Event', arg: 'event' },
    feature: 'CONVENTIONS',
    args: (arg) => ({ input: arg({ type: CreateModuleRecordInput, required: true }) }),
    returns: 'ModuleRecord',
    async run(change, { id: eventId, organizationId }, { input }) {
      const { departmentId = null, ...values } = await change.values('ModuleRecord', input);
      const data = { ...values, id: v7(), organizationId, eventId, departmentId };
      await requirePlacement(change, data);
      return change.create('ModuleRecord', data);
    },
  });

  mutation(builder, 'updateModuleRecord', {
    description: 'Edits a record. A move needs `record:update` both where the record is and where it will be.',
    guard: 'record:update',
    target: { type: 'ModuleRecord', arg: 'id' },
    feature: 'CONVENTIONS',
    args: (arg) => ({ input: arg({ type: UpdateModuleRecordInput, required: true }) }),
    returns: 'ModuleRecord',
    async run(change, record, { input }) {
      const data = await change.values('ModuleRecord', input);
      const edited = { ...record, ...data };
      if (edited.departmentId !== record.departmentId) {
        await requirePlacement(change, edited);
        await requireNoLaterGain(change, 'ModuleRecord', record, edited);
      }
      return updateAudited(change, moduleRecordTable, record, data);
    },
  });
}
