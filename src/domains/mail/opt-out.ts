import { both, either, holds, own, some } from '../../access/rules/rule.ts';
import { signedIn } from '../../access/rules/standings.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { setMailWanted } from '../../mail/opt-out.ts';
import { formatId } from '../../support/ids.ts';
import { table } from '../../tables/table.ts';

export const mailOptOutTable = table('MailOptOut', {
  description: 'An organization whose announcements and messages to attendees are not mailed to the caller.',
  collection: 'mailOptOuts',
  fields: (f) => ({
    organization: f.parent({ read: false }),
    user: f.profile({ read: false, erasure: 'erased', told: 'theirs' }),
    createdAt: f.stamp(),
  }),
  computed: (t) => ({
    organizationId: t.id({
      guard: 'inherited',
      resolve: ({ organizationId }) => formatId('Organization', organizationId),
    }),
    organizationName: t.string({
      guard: 'inherited',
      resolve: async ({ organizationId }, _args, { access }) =>
        (await access.facts.row('Organization', organizationId))?.name ?? '',
    }),
  }),
  orders: ['createdAt'],
  lists: { 'Viewer.mailOptOuts': { of: 'userId' } },
  file: { identity: ['organization', 'user'] },
});

export function optOutSchema(builder: Builder): void {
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
