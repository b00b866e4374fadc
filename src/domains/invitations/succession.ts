import type { CallerRecord } from '../../access/callers/caller-record.ts';
import { turningPoints } from '../../access/callers/terms.ts';
import { Access } from '../../access/decisions/access.ts';
import type { Facts } from '../../access/decisions/facts.ts';
import { warnInPreviews } from '../../engine-api/inspection/previewed.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { say } from '../../messages/say.ts';
import { keyIn } from '../../store/key-list.ts';
import { selectRows } from '../../store/select.ts';
import type { AnyWhere } from '../../store/where.ts';
import { isLink, type Offer, stands } from './offer.ts';

// An invitation ends with its author's right to invite. A successor keeps it going, and a preview counts those that end.

type Kind = 'InvitationLink' | 'EmailInvitation';

async function openOffers({ facts, circumstances }: Access, where: (kind: Kind) => AnyWhere): Promise<Offer[]> {
  const open = (kind: Kind): Promise<unknown[]> =>
    selectRows(facts, kind, { where: { AND: [where(kind), { expiresAt: { gt: circumstances.now } }] } });
  return [...(await open('InvitationLink')), ...(await open('EmailInvitation'))] as Offer[];
}

/** The offers that stand at a moment, by these facts. */
async function standingAt({ access }: Change, facts: Facts, now: Date, offers: readonly Offer[]): Promise<Offer[]> {
  const then = await Access.load(facts, { ...access.circumstances, now }, null);
  const standing = await Promise.all(offers.map((offer) => stands(then, offer)));
  return offers.filter((_, index) => standing[index]);
}

export interface Succession {
  readonly fromId: string;
  readonly toId: string;
  /** When the successor takes over, if that is not now. */
  readonly startsAt?: Date | null | undefined;
}

/** Runs a write that moves rights. The invitations that it would end pass to the successor, if they could make them. */
export async function passingInvitations<T>(
  change: Change,
  { fromId, toId, startsAt }: Succession,
  write: () => Promise<T>,
): Promise<T> {
  const { access, organizationId, now } = change;
  const theirs = await openOffers(access, () => ({ organizationId, authorId: fromId }));
  const open = await standingAt(change, access.facts, now, theirs);
  const result = await write();

  const [facts, then] = [access.facts.anew(), startsAt && startsAt > now ? startsAt : now];
  const lasting = new Set(await standingAt(change, facts, then, open));
  const ending = open.filter((offer) => !lasting.has(offer));
  const asSuccessors = ending.map((offer) => ({ ...offer, authorId: toId, formerAuthorId: null }));
  const passed = await standingAt(change, facts, then, asSuccessors);
  if (passed.length === 0) return result;

  const data = { authorId: toId, formerAuthorId: fromId };
  const among = (offers: readonly Offer[]) => ({ id: keyIn(offers.map(({ id }) => id)) });
  await change.updateMany('InvitationLink', among(passed.filter(isLink)), data);
  await change.updateMany('EmailInvitation', among(passed.filter((offer) => !isLink(offer))), data);
  change.audit({ subjectId: toId, after: { invitations: passed.length } });
  return result;
}

/** Counts those that the caller sees, and that the change ends now or when a term that it sets runs out. */
export function previewEndedInvitations(builder: Builder): void {
  warnInPreviews(builder, async (change) => {
    const { access, organizationId, now } = change;
    const load = (): Promise<Offer[]> =>
      openOffers(access, (kind) => ({ AND: [{ organizationId }, access.visible(kind)] }));
    // This also has `access.facts` remember the authors as they are before the change.
    const open = await standingAt(change, access.facts, now, await load());
    if (open.length === 0) return async () => [];

    return async () => {
      const [facts, offers] = [access.facts.anew(), await load()];
      const authors = await Promise.all(offers.map(({ authorId }) => facts.callerRecord(authorId)));
      const coming = [...new Set(authors)].flatMap((author) => turningPoints(author as CallerRecord));
      const ended = new Set<string>();
      for (const moment of [now, ...[...new Set(coming)].map((at) => new Date(at)).filter((at) => at > now)]) {
        const lasting = new Set((await standingAt(change, facts, moment, offers)).map(({ id }) => id));
        for (const { id } of await standingAt(change, access.facts, moment, open)) if (!lasting.has(id)) ended.add(id);
      }
      return ended.size === 0 ? [] : [say('invitationsWillEnd', ended.size)];
    };
  });
}
