import { Access } from '../../access/decisions/access.ts';
import { either, holds, own } from '../../access/rules/rule.ts';
import { connectionField } from '../../graphql/fields/row-fields.ts';
import type { Filter } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { viewerType } from '../../graphql/schema/person-types.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import { keyIn } from '../../store/key-list.ts';
import type { Row } from '../../store/rows.ts';
import { conflict } from '../../support/errors.ts';
import { inputOf } from '../../tables/schema.ts';
import { table } from '../../tables/table.ts';
import { requireNotCancelled } from '../events/event-status.ts';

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

/** Releases the items of somebody who has stopped attending, since they can no longer see the items to do so. */
export async function releaseLostClaims(change: Change, { eventId, userId }: Row<'Ticket' | 'Rsvp'>): Promise<void> {
  const { db, access } = change;
  const items = await db.potluckItem.findMany({ where: { eventId, claimedById: userId } });
  if (items.length === 0) return;
  const afterwards = await Access.load(access.facts.anew(), access.circumstances, { userId });
  const kept = await Promise.all(items.map((item) => afterwards.can('potluck:claim', 'PotluckItem', item)));
  const lost = items.filter((_, index) => !kept[index]).map(({ id }) => id);
  await change.updateMany('PotluckItem', { id: keyIn(lost) }, { claimedById: null });
}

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

  mutation(builder, 'claimPotluckItem', {
    description: 'Says that the caller brings an item. It is a CONFLICT if somebody else was first.',
    guard: 'potluck:claim',
    target: { type: 'PotluckItem', arg: 'id' },
    feature: 'EVENTS',
    returns: 'PotluckItem',
    async run(change, item) {
      const { actorId } = change;
      if (item.claimedById !== actorId) await requireNotCancelled(change, item.eventId);
      if (item.claimedById !== null && item.claimedById !== actorId) {
        throw conflict(say('itemClaimed'));
      }
      return change.update('PotluckItem', item, { claimedById: actorId });
    },
  });

  mutation(builder, 'releasePotluckItem', {
    description: 'Frees an item for somebody else to claim.',
    guard: either<'PotluckItem'>(holds('potluck:manage'), own('has claimed it', 'claimedById')),
    target: { type: 'PotluckItem', arg: 'id' },
    feature: 'EVENTS',
    returns: 'PotluckItem',
    run: (change, item) => change.update('PotluckItem', item, { claimedById: null }),
  });
}
