import { modelFields, modelType } from '../../graphql/fields/model-type.ts';
import { connectionField } from '../../graphql/fields/row-fields.ts';
import { belongsTo, contains, type Filter, person } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { viewerType } from '../../graphql/schema/viewer.ts';
import { deleteMutation, updateMutation } from '../../graphql/writes/edit-mutations.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { requireNotCancelled } from '../events/cancelled.ts';

const claimed: Filter<'PotluckItem'> = {
  field: 'claimedBy',
  description: 'Somebody has claimed it.',
  type: () => 'Boolean',
  where: (wanted: boolean) => ({ claimedById: wanted ? { not: null } : null }),
};

export function potluckItemSchema(builder: Builder): void {
  modelType(builder, 'PotluckItem', {
    description: 'Something to bring to an event. One person claims it.',
    filters: { name: contains('name'), event: belongsTo('event'), claimed, claimedBy: person('claimedBy') },
    orders: ['name'],
    fields: (t, related) => ({
      name: t.exposeString('name', { guard: 'inherited' }),
      description: t.exposeString('description', { guard: 'inherited', nullable: true }),
      creator: related.profile('creatorId', { guard: 'inherited' }),
      claimedBy: related.profile('claimedById', { description: 'Who brings it.', guard: 'inherited' }),
      event: related.parent('event', { guard: 'inherited' }),
    }),
  });

  modelFields(builder, 'Event', (_t, related) => ({
    potluckItems: related.children('potluckItems', { guard: 'inherited' }),
  }));

  builder.objectField(viewerType(builder), 'potluckItems', (t) =>
    connectionField(t, 'PotluckItem', {
      description: 'The items that the caller created or has claimed.',
      guard: 'inherited',
      where: ({ id }) => ({ OR: [{ creatorId: id }, { claimedById: id }] }),
    }),
  );

  const CreatePotluckItemInput = builder.inputType('CreatePotluckItemInput', {
    fields: (t) => ({ name: t.string({ required: true }), description: t.string() }),
  });

  const UpdatePotluckItemInput = builder.inputType('UpdatePotluckItemInput', {
    fields: (t) => ({ name: t.string(), description: t.string() }),
  });

  mutation(builder, 'createPotluckItem', {
    description: "Adds an item to an event's potluck.",
    guard: 'potluck:create',
    target: { type: 'Event', arg: 'event' },
    feature: 'EVENTS',
    args: (arg) => ({
      input: arg({ type: CreatePotluckItemInput, required: true }),
      claim: arg.boolean({ description: 'The caller brings it, which needs `potluck:claim`.' }),
    }),
    returns: 'PotluckItem',
    async run(change, { id: eventId, organizationId }, { input, claim }) {
      await requireNotCancelled(change, eventId);
      const people = { creatorId: change.actorId, claimedById: claim ? change.actorId : null };
      const data = { ...(await change.values('PotluckItem', input)), ...people, eventId, organizationId };
      const item = await change.create('PotluckItem', data);
      if (claim) await change.require('potluck:claim', 'PotluckItem', item);
      return item;
    },
  });

  updateMutation(builder, 'PotluckItem', {
    description: 'Edits an item. Whoever has claimed it keeps it.',
    guard: 'potluck:manage',
    feature: 'EVENTS',
    input: UpdatePotluckItemInput,
  });

  deleteMutation(builder, 'PotluckItem', {
    description: 'Deletes an item, claimed or not.',
    guard: 'potluck:manage',
    feature: 'EVENTS',
  });
}
