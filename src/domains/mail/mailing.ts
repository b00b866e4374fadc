import type { Prisma } from '../../generated/prisma/client.ts';
import type { Change } from '../../graphql/writes/change.ts';
import type { Post } from '../../mail/post.ts';
import { enqueue } from '../../queue/jobs.ts';
import type { Row } from '../../store/models.ts';

export interface Mailing extends Pick<Row<'MailText'>, 'organizationId' | 'subject' | 'body'> {
  /** With it, the mail is for those who hold a place at that event. Without, for the members. */
  readonly eventId: string | null;
}

function audienceOf({ organizationId, eventId }: Mailing): Prisma.UserWhereInput {
  if (eventId === null) return { memberships: { some: { organizationId, status: { in: ['ACTIVE', 'PAUSED'] } } } };
  return {
    OR: [
      { tickets: { some: { eventId, status: { not: 'CANCELLED' } } } },
      { rsvps: { some: { eventId, status: 'YES' } } },
    ],
  };
}

/** Queues a mail of their own for each person. Whether they may read it, and want it, is judged when it is sent. */
export async function sendMailing(change: Change, post: Post, mailing: Mailing): Promise<void> {
  if (!post.queues) return;
  const { db, now, actorId: authorId } = change;
  const { eventId, ...text } = mailing;
  change.audit({ after: { mailed: true } });
  const recipients = await db.user.findMany({
    where: { AND: [audienceOf(mailing), { emailKey: { not: null } }] },
    select: { id: true },
  });
  if (recipients.length === 0) return;

  const { id: textId, organizationId } = await db.mailText.create({ data: { ...text, authorId } });
  const kind = eventId === null ? 'ANNOUNCEMENT' : 'ATTENDEES';
  const shared = {
    organizationId,
    eventId,
    kind,
    textId,
    language: post.language,
    sendAt: now,
    createdAt: now,
  } as const;
  await enqueue(
    db,
    'OutgoingMail',
    recipients.map(({ id }) => ({ ...shared, userId: id })),
  );
}
