import type { Prisma } from '../../generated/prisma/client.ts';
import { mailerOf } from '../../graphql/request/context.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import type { Mailer } from '../../mail/mailer.ts';
import { say } from '../../messages/say.ts';
import { enqueue } from '../../queue/jobs.ts';
import type { Row } from '../../store/rows.ts';
import { badInput } from '../../support/errors.ts';
import { LONGEST_NAME } from '../../support/storable.ts';

interface Mailing extends Pick<Row<'MailText'>, 'organizationId' | 'subject' | 'body'> {
  /** With it, the mail is for those who hold a place at that event. Without, for the members. */
  readonly eventId: string | null;
  readonly callsOff?: boolean;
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
export async function sendMailing(change: Change, mailer: Mailer, mailing: Mailing): Promise<void> {
  if (!mailer.queues) return;
  const { db, now, actorId: authorId } = change;
  const { eventId, ...text } = mailing;
  change.audit({ after: { mailed: true } });
  const recipients = await db.user.findMany({
    where: { AND: [audienceOf(mailing), { emailKey: { not: null } }] },
    select: { id: true },
  });
  if (recipients.length === 0) return;

  const { id: textId, organizationId } = await change.create('MailText', { ...text, authorId });
  const kind = eventId === null ? 'ANNOUNCEMENT' : 'ATTENDEES';
  const shared = { organizationId, eventId, kind, textId, language: mailer.language, sendAt: now } as const;
  await enqueue(
    change,
    'OutgoingMail',
    recipients.map(({ id }) => ({ ...shared, userId: id })),
  );
}

/** Queues the mail that confirms a place, if the event asks for one. It has no text: that is made when it is sent. */
export async function confirmPlace(change: Change, mailer: () => Mailer, place: Row<'Ticket' | 'Rsvp'>): Promise<void> {
  const { organizationId, eventId, userId } = place;
  if (!(await change.access.facts.row('Event', eventId))?.confirmByMail) return;
  const { queues, language } = mailer();
  const mail = { organizationId, eventId, userId, language, kind: 'ATTENDEES', sendAt: change.now } as const;
  if (queues) await enqueue(change, 'OutgoingMail', [mail]);
}

export function messageAttendeesSchema(builder: Builder): void {
  mutation(builder, 'messageAttendees', {
    description:
      'Mails everybody who holds a ticket or has answered YES, each on their own. False where no mail is set up.',
    guard: 'event:manage',
    target: { type: 'Event', arg: 'event' },
    feature: 'EVENTS',
    args: (arg) => ({ subject: arg.string({ required: true }), text: arg.string({ required: true }) }),
    returns: 'Boolean',
    async run(change, { id, organizationId }, { subject, text }, _type, context) {
      if (subject.trim() === '' || subject.length > LONGEST_NAME) {
        throw badInput('subject', say('expectedName', LONGEST_NAME));
      }
      if (text.trim() === '') throw badInput('text', say('messageHasNoText'));
      const mailer = mailerOf(context);
      await sendMailing(change, mailer, { organizationId, eventId: id, subject, body: text });
      return mailer.sends;
    },
  });
}
