import { either, holds } from '../../access/rules/rule.ts';
import { modelFields, modelType } from '../../graphql/fields/model-type.ts';
import { connectionField } from '../../graphql/fields/row-fields.ts';
import { contains, containsAddress } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { viewerType } from '../../graphql/schema/viewer.ts';
import { oneself } from '../platform/rules.ts';
import { idOf, isLive, liveInvitationsTo, nameOf } from './offer.ts';

export function emailInvitationSchema(builder: Builder): void {
  modelType(builder, 'EmailInvitation', {
    description:
      'An invitation for whoever has an address. Nothing says whether anybody has it. It is gone once it is answered.',
    filters: { email: { ...contains('email'), where: containsAddress }, name: contains('name') },
    orders: ['createdAt', 'expiresAt'],
    defaultOrder: ['createdAt', 'desc'],
    fields: (t, related) => ({
      email: t.exposeString('email', { description: 'As its author typed it.', guard: 'inherited' }),
      name: t.exposeString('name', { guard: 'inherited', nullable: true }),
      author: related.profile('authorId', { guard: 'inherited' }),
      on: t.id({ description: 'The id of the organization or event.', guard: 'inherited', resolve: idOf }),
      onName: t.string({
        description: 'The name of the organization or event, which is all that the invitee learns of it.',
        guard: 'inherited',
        resolve: (invitation, _args, { access }) => nameOf(access, invitation),
      }),
      tier: related.parent('tier', { guard: 'inherited' }),
      live: t.boolean({
        description: 'False once it has expired, and while its author could not make it.',
        guard: 'inherited',
        resolve: (invitation, _args, { access }) => isLive(access, invitation),
      }),
      waitsUntil: t.field({
        description: "When its mail goes out, while that is over the organization's daily allowance.",
        type: 'DateTime',
        guard: 'inherited',
        nullable: true,
        resolve: ({ waitsUntil }, _args, { access }) =>
          waitsUntil && waitsUntil > access.circumstances.now ? waitsUntil : null,
      }),
      expiresAt: t.expose('expiresAt', { type: 'DateTime', guard: 'inherited' }),
      createdAt: t.expose('createdAt', { type: 'DateTime', guard: 'inherited' }),
    }),
  });

  modelFields(builder, 'Organization', (_t, related) => ({
    emailInvitations: related.children('emailInvitations', {
      guard: 'member:invite',
      where: () => ({ eventId: null }),
    }),
  }));
  modelFields(builder, 'Event', (_t, related) => ({
    emailInvitations: related.children('emailInvitations', { guard: 'event:invite' }),
  }));

  builder.objectField(viewerType(builder), 'emailInvitations', (t) =>
    connectionField(t, 'EmailInvitation', {
      description: "The live invitations to the caller's address.",
      // Not inherited: an ADMIN who views as somebody would learn their address.
      guard: either<'User'>(oneself, holds('user:view_email')),
      async where({ emailKey }, _args, { access }) {
        const live = emailKey === null ? [] : await liveInvitationsTo(access, emailKey);
        return { id: { in: live.map(({ id }) => id) } };
      },
    }),
  );
}
