import { Access } from '../../access/decisions/access.ts';
import { either, holds, own } from '../../access/rules/rule.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import { keyIn } from '../../store/key-list.ts';
import type { Row } from '../../store/rows.ts';
import { conflict } from '../../support/errors.ts';
import { requireNotCancelled } from '../events/cancelled.ts';

/** Somebody who has stopped attending brings nothing, and could no longer see the items to release them. */
export async function releaseLostClaims(change: Change, { eventId, userId }: Row<'Ticket' | 'Rsvp'>): Promise<void> {
  const { db, access } = change;
  const items = await db.potluckItem.findMany({ where: { eventId, claimedById: userId } });
  if (items.length === 0) return;
  const afterwards = await Access.load(access.facts.anew(), access.circumstances, { userId });
  const kept = await Promise.all(items.map((item) => afterwards.can('potluck:claim', 'PotluckItem', item)));
  const lost = items.filter((_, index) => !kept[index]).map(({ id }) => id);
  await change.updateMany('PotluckItem', { id: keyIn(lost) }, { claimedById: null });
}

export function claimPotluckItemSchema(builder: Builder): void {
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
