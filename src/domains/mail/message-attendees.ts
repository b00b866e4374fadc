import { postOf } from '../../graphql/request/context.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import { badInput } from '../../support/errors.ts';
import { LONGEST_NAME } from '../../support/storable.ts';
import { sendMailing } from './mailing.ts';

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
      const post = postOf(context);
      await sendMailing(change, post, { organizationId, eventId: id, subject, body: text });
      return post.sends;
    },
  });
}
