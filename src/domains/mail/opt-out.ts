import { both, either, holds, own, some } from '../../access/rules/rule.ts';
import { signedIn } from '../../access/rules/ties.ts';
import { modelType } from '../../graphql/fields/model-type.ts';
import { connectionField } from '../../graphql/fields/row-fields.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { viewerType } from '../../graphql/schema/viewer.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { setMailWanted } from '../../mail/opt-out.ts';
import { formatId } from '../../support/ids.ts';

export function optOutSchema(builder: Builder): void {
  modelType(builder, 'MailOptOut', {
    description: 'An organization whose announcements and messages to attendees are not mailed to the caller.',
    orders: ['createdAt'],
    fields: (t) => ({
      organizationId: t.id({
        guard: 'inherited',
        resolve: ({ organizationId }) => formatId('Organization', organizationId),
      }),
      organizationName: t.string({
        guard: 'inherited',
        resolve: async ({ organizationId }, _args, { access }) =>
          (await access.facts.row('Organization', organizationId))?.name ?? '',
      }),
      createdAt: t.expose('createdAt', { type: 'DateTime', guard: 'inherited' }),
    }),
  });

  builder.objectField(viewerType(builder), 'mailOptOuts', (t) =>
    connectionField(t, 'MailOptOut', { guard: 'inherited', where: (viewer) => ({ userId: viewer.id }) }),
  );

  mutation(builder, 'setMailWanted', {
    description: "Stops or resumes an organization's announcements and messages to attendees by mail, for the caller.",
    guard: either<'Organization'>(
      both(signedIn, holds('organization:view')),
      some('mailOptOuts', own('has stopped its mail', 'userId')),
    ),
    target: { type: 'Organization', arg: 'organization' },
    turn: 'shared',
    args: (arg) => ({ wanted: arg.boolean({ required: true }) }),
    returns: 'Boolean',
    async run(change, { id }, { wanted }) {
      await setMailWanted(change, { organizationId: id, userId: change.actorId }, wanted);
      return true;
    },
  });
}
