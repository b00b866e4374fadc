import { connectionField } from '../../graphql/fields/row-fields.ts';
import type { Filter } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { viewerType } from '../../graphql/schema/person-types.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { inputOf } from '../../tables/schema.ts';
import { table } from '../../tables/table.ts';
import { requireNotCancelled } from '../events/cancelled.ts';

const claimed: Filter<'PotluckItem'> = {
  field: 'claimedBy',
  description: 'Somebody has claimed it.',
  type: () => 'Boolean',
  where: (wanted: boolean) => ({ claimedById: wanted ? { not: null } : null }),
};

export const potluckItemTable = table('PotluckItem', {
  description: 'Something to bring to an event. One person claims it.',
  collection: 'potluckItems',
  fields: (f) => ({
    event: f.parent(),
    creator: f.profile({ write: false, erasure: 'kept', told: 'theirs' }),
    name: f.name(),
    description: f.text(),
    claimedBy: f.profile({ description: 'Who brings it.', write: false, erasure: 'kept', told: 'theirs' }),
  }),
  filters: ['name', 'event', 'claimedBy', { claimed }],
  orders: ['name'],
  lists: { 'Event.potluckItems': {} },
  feature: 'EVENTS',
  update: { description: 'Edits an item. Whoever has claimed it keeps it.', guard: 'potluck:manage' },
  delete: { description: 'Deletes an item, claimed or not.', guard: 'potluck:manage' },
});

export function potluckItemSchema(builder: Builder): void {
  builder.objectField(viewerType(builder), 'potluckItems', (t) =>
    connectionField(t, 'PotluckItem', {
      description: 'The items that the caller created or has claimed.',
      guard: 'inherited',
      where: ({ id }) => ({ OR: [{ creatorId: id }, { claimedById: id }] }),
    }),
  );

  const CreatePotluckItemInput = inputOf(builder, potluckItemTable, 'create');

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
}
