import { setTimeout as sleep } from 'node:timers/promises';
import { SELF_GUARDING } from '../../graphql/guards/declaration.ts';
import { type Context, mailerOf } from '../../graphql/request/context.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { listenersOf } from '../../graphql/writes/listeners.ts';
import { readOnly, transactUnguarded } from '../../graphql/writes/transact.ts';
import type { NewSession } from '../../identity/session.ts';
import { say } from '../../messages/say.ts';
import { isMailable } from '../../support/email.ts';
import { DoorlistError, forbidden } from '../../support/errors.ts';
import { parseKey } from '../../support/ids.ts';
import { requestLink, useLink } from './link.ts';

// The only mutations for anonymous callers. They have no caller or target to judge, so they do without `mutation`.

/** In milliseconds: longer than the work takes, so that the time of an answer does not show whether mail was queued. */
const ANSWER_AFTER = 150;

function requireTurnedOn(context: Context): void {
  if (context.principal?.viewedBy) throw readOnly();
  if (mailerOf(context).signsIn) return;
  const why = say('signInByMailIsOff');
  throw context.principal ? forbidden(null, why) : new DoorlistError('UNAUTHENTICATED', why);
}

export function signInSchema(builder: Builder): void {
  const listeners = listenersOf(builder);
  const NewSession = builder.objectRef<NewSession>('NewSession').implement({
    description: 'The only time that the token is shown.',
    guard: 'inherited',
    fields: (t) => ({
      token: t.exposeString('token', { description: 'For the Authorization header.', guard: 'inherited' }),
      expiresAt: t.field({ type: 'DateTime', guard: 'inherited', resolve: ({ session }) => session.expiresAt }),
    }),
  });

  builder.mutationFields((t) => ({
    requestSignIn: t.boolean({
      description:
        'Mails a link for signing in, if the address is that of a user who may, or of somebody who is invited. ' +
        'Always true. Refused unless DOORLIST_MAIL_SIGN_IN is on.',
      guard: 'public',
      extensions: SELF_GUARDING,
      args: {
        email: t.arg.string({ required: true }),
        invitation: t.arg.string({ description: "The code of an invitation. A link's lets a new person in." }),
        event: t.arg.id({ description: "The mailed link leads on to this event's page." }),
        reportLimit: t.arg.boolean({
          description: "Past the limit of the caller's network, it is refused as RATE_LIMITED.",
        }),
      },
      async resolve(_root, { email, invitation = null, event, reportLimit }, context) {
        requireTurnedOn(context);
        const [mailer, typed, padding] = [mailerOf(context), email.trim(), sleep(ANSWER_AFTER)];
        const eventId = event == null ? null : parseKey(event, 'Event', 'event');
        const withinLimit = await mailer.countSignInRequest();
        if (!withinLimit && reportLimit) throw new DoorlistError('RATE_LIMITED', say('tooManySignInLinks'));
        if (withinLimit && isMailable(typed)) {
          await transactUnguarded(context, listeners, (writer, access) =>
            requestLink(writer, access, mailer, typed, invitation, eventId),
          );
        }
        await padding;
        return true;
      },
    }),
    signIn: t.field({
      description:
        'Turns a mailed code into a session, once, within 15 minutes. It creates the invited user if there is none. ' +
        'Refused unless DOORLIST_MAIL_SIGN_IN is on.',
      type: NewSession,
      guard: 'public',
      extensions: SELF_GUARDING,
      args: { code: t.arg.string({ required: true }) },
      resolve(_root, { code }, context) {
        requireTurnedOn(context);
        return transactUnguarded(context, listeners, (writer, access) => useLink(writer, access, code));
      },
    }),
  }));
}
