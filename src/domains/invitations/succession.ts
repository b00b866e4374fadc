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
import { type AnyInvitation, isLink, isValid } from './any-invitation.ts';

// An invitation ends with its author's right to invite. A successor keeps it going, and a preview counts those that end.

type Kind = 'InvitationLink' | 'EmailInvitation';

async function openInvitations(
  { facts, circumstances }: Access,
  where: (kind: Kind) => AnyWhere,
): Promise<AnyInvitation[]> {
  const open = (kind: Kind): Promise<unknown[]> =>
    selectRows(facts, kind, { where: { AND: [where(kind), { expiresAt: { gt: circumstances.now } }] } });
  return [...(await open('InvitationLink')), ...(await open('EmailInvitation'))] as AnyInvitation[];
}

/** Returns the invitations that are valid at `now`, according to `facts`. */
async function validAt(
  { access }: Change,
  facts: Facts,
  now: Date,
  invitations: readonly AnyInvitation[],
): Promise<AnyInvitation[]> {
  const then = await Access.load(facts, { ...access.circumstances, now }, null);
  const valid = await Promise.all(invitations.map((invitation) => isValid(then, invitation)));
  return invitations.filter((_, index) => valid[index]);
}

interface Succession {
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
  const theirs = await openInvitations(access, () => ({ organizationId, authorId: fromId }));
  const open = await validAt(change, access.facts, now, theirs);
  const result = await write();

  const [facts, then] = [access.facts.anew(), startsAt && startsAt > now ? startsAt : now];
  const lasting = new Set(await validAt(change, facts, then, open));
  const ending = open.filter((invitation) => !lasting.has(invitation));
  const asSuccessors = ending.map((invitation) => ({ ...invitation, authorId: toId, formerAuthorId: null }));
  const passed = await validAt(change, facts, then, asSuccessors);
  if (passed.length === 0) return result;

  const data = { authorId: toId, formerAuthorId: fromId };
  const among = (invitations: readonly AnyInvitation[]) => ({ id: keyIn(invitations.map(({ id }) => id)) });
  await change.updateMany('InvitationLink', among(passed.filter(isLink)), data);
  await change.updateMany('EmailInvitation', among(passed.filter((invitation) => !isLink(invitation))), data);
  change.audit({ subjectId: toId, after: { invitations: passed.length } });
  return result;
}

/** Counts those that the caller sees, and that the change ends now or when a term that it sets runs out. */
export function previewEndedInvitations(builder: Builder): void {
  warnInPreviews(builder, async (change) => {
    const { access, organizationId, now } = change;
    const load = (): Promise<AnyInvitation[]> =>
      openInvitations(access, (kind) => ({ AND: [{ organizationId }, access.visible(kind)] }));
    // This also has `access.facts` remember the authors as they are before the change.
    const open = await validAt(change, access.facts, now, await load());
    if (open.length === 0) return async () => [];

    return async () => {
      const [facts, invitations] = [access.facts.anew(), await load()];
      const authors = await Promise.all(invitations.map(({ authorId }) => facts.callerRecord(authorId)));
      const coming = [...new Set(authors)].flatMap((author) => turningPoints(author as CallerRecord));
      const ended = new Set<string>();
      for (const moment of [now, ...[...new Set(coming)].map((at) => new Date(at)).filter((at) => at > now)]) {
        const lasting = new Set((await validAt(change, facts, moment, invitations)).map(({ id }) => id));
        for (const { id } of await validAt(change, access.facts, moment, open)) if (!lasting.has(id)) ended.add(id);
      }
      return ended.size === 0 ? [] : [say('invitationsWillEnd', ended.size)];
    };
  });
}
