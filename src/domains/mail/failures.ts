import { mailerOf } from '../../graphql/request/context.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import type { Mailer } from '../../mail/mailer.ts';
import { table } from '../../tables/table.ts';

const FAILURES = 'The mail that has failed at least once and is not sent, where the caller could have sent it.';
const HAS_FAILED = { attempts: { gt: 0 } } as const;

export const outgoingMailTable = table('OutgoingMail', {
  description: 'A mail that the mail server has not taken. Nothing shows its text or its link.',
  fields: (f) => ({
    kind: f.choice(),
    status: f.choice({ description: 'QUEUED while it is tried again, FAILED once it is given up.' }),
    problem: f.choice(),
    replyCode: f.integer({ description: "The mail server's, such as 550." }),
    attempts: f.integer(),
    user: f.profile({
      description: 'For an announcement or a message to attendees.',
      erasure: 'erased',
      told: 'never',
    }),
    createdAt: f.stamp(),
  }),
  computed: (t) => ({
    email: t.string({
      description: "The address that was typed, for an invitation or to sign in. Never a user's own.",
      guard: 'inherited',
      nullable: true,
      async resolve({ invitationId, signInCodeId }, _args, { access: { facts } }) {
        if (invitationId !== null) return (await facts.row('EmailInvitation', invitationId))?.email;
        return signInCodeId === null ? null : (await facts.row('SignInCode', signInCodeId))?.email;
      },
    }),
  }),
  filters: ['kind', 'status'],
  orders: ['createdAt'],
  defaultOrder: ['createdAt', 'desc'],
  lists: {
    'Organization.mailFailures': { description: FAILURES, relation: 'outgoingMails', where: () => HAS_FAILED },
    'Query.mailFailures': { description: FAILURES, read: 'authenticated', where: () => HAS_FAILED },
  },
});

export const mailTextTable = table('MailText', {
  fields: (f) => ({ author: f.profile({ erasure: 'erased', told: 'never' }) }),
});

export function failuresSchema(builder: Builder): void {
  const MailSettings = builder.objectRef<Mailer>('MailSettings').implement({
    description: 'What this server does with mail.',
    guard: 'inherited',
    fields: (t) => ({
      sends: t.exposeBoolean('sends', { guard: 'inherited' }),
      signIn: t.exposeBoolean('signsIn', {
        description: '`requestSignIn` and `signIn` are turned on.',
        guard: 'inherited',
      }),
    }),
  });

  builder.queryField('mailSettings', (t) =>
    t.field({ type: MailSettings, guard: 'public', resolve: (_root, _args, context) => mailerOf(context) }),
  );
}
