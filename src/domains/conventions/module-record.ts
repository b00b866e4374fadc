import { v7 } from 'uuid';
import { holds, type Rule } from '../../access/rules/rule.ts';
import { modelFields, modelType } from '../../graphql/fields/model-type.ts';
import { belongsTo, contains, oneOf } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { enumOf } from '../../graphql/schema/enums.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { deleteMutation } from '../../graphql/writes/edit-mutations.ts';
import { requireNoLaterGain } from '../../graphql/writes/moves.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/models.ts';
import { badInput } from '../../support/errors.ts';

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

/** Only its first half can be judged before there is a record. `requirePlacement` judges the second. */
const mayCreate: Rule<'Event'> = {
  ...holds('event:view'),
  text: 'holds event:view, and record:update on the record as it will be',
  permissions: ['event:view', 'record:update'],
};

export function moduleRecordSchema(builder: Builder): void {
  modelType(builder, 'ModuleRecord', {
    description: "An entry in one of an event's modules. It belongs to a department, or to the whole module.",
    filters: { name: contains('name'), module: oneOf('module'), department: belongsTo('department') },
    orders: ['name', 'module'],
    fields: (t, related) => ({
      name: t.exposeString('name', { guard: 'inherited' }),
      description: t.exposeString('description', { guard: 'inherited', nullable: true }),
      module: t.expose('module', { type: enumOf(builder, 'Module'), guard: 'inherited' }),
      event: related.parent('event', { guard: 'inherited' }),
      department: related.parent('department', { guard: 'inherited' }),
    }),
  });

  modelFields(builder, 'Event', (_t, related) => ({ records: related.children('records', { guard: 'inherited' }) }));

  const CreateModuleRecordInput = builder.inputType('CreateModuleRecordInput', {
    fields: (t) => ({
      module: t.field({ type: enumOf(builder, 'Module'), required: true }),
      name: t.string({ required: true }),
      description: t.string(),
      department: t.id({ description: 'Left out for a record of the whole module.' }),
    }),
  });

  const UpdateModuleRecordInput = builder.inputType('UpdateModuleRecordInput', {
    description: 'A field that is left out keeps its value. Null clears it.',
    fields: (t) => ({
      name: t.string(),
      description: t.string(),
      department: t.id({ description: 'Moves the record. Null moves it to the whole module.' }),
    }),
  });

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
      change.auditChanged(record, edited, ['departmentId']);
      return change.update('ModuleRecord', record, data);
    },
  });

  deleteMutation(builder, 'ModuleRecord', {
    description: 'Deletes a record.',
    guard: 'record:delete',
    feature: 'CONVENTIONS',
  });
}
