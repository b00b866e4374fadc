import { email } from '../../data-file/fields.ts';
import { address } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { emailColumns } from '../../support/email.ts';
import { badInput } from '../../support/errors.ts';
import { formatId } from '../../support/ids.ts';
import { table } from '../../tables/table.ts';
import { changeStanding, personIn, requirePowerOver } from './standing.ts';

/** The entry is named by its id, because its address and reason are not for every reader of the log. */
function auditEntry(change: Change, entry: Row<'BlacklistEntry'>, listed: boolean): void {
  change.audit({
    target: formatId('BlacklistEntry', entry.id),
    subjectId: entry.userId,
    before: { blacklisted: !listed },
    after: { blacklisted: listed },
  });
}

export const blacklistEntryTable = table('BlacklistEntry', {
  description: 'Bans a user, or whoever has an address and is not an officer. Nothing says whom an address matches.',
  collection: 'blacklist',
  fields: (f) => ({
    organization: f.parent({ read: false }),
    user: f.profile({ description: 'Null for an entry by address.', erasure: 'erased' }),
    email: f.text({ description: 'Null for an entry by user.', file: email() }),
    reason: f.text(),
    createdAt: f.stamp(),
  }),
  filters: ['user', { email: address() }],
  orders: ['createdAt'],
  lists: { 'Organization.blacklist': { read: 'member:manage' } },
  file: { identity: ['organization', 'user', 'email'], oneOf: ['user', 'email'] },
});

export function blacklistSchema(builder: Builder): void {
  mutation(builder, 'addToBlacklist', {
    description:
      'Bans a `user`, with the same needs as `setMemberStatus`, or an `email` address. An entry that exists is kept.',
    guard: 'member:manage',
    target: { type: 'Organization', arg: 'organization' },
    args: (arg) => ({ user: arg.id(), email: arg.string(), reason: arg.string() }),
    returns: 'BlacklistEntry',
    async run(change, organization, { user, email, reason }) {
      if ((user == null) === (email == null)) {
        throw badInput('user', say('userOrEmail'));
      }
      const listed = user == null ? null : await personIn(change, organization, user);
      if (listed) await requirePowerOver(change, listed);

      const address = emailColumns(email ?? null);
      const key = { organizationId: organization.id, userId: listed?.userId ?? null, emailKey: address.emailKey };
      const existing = await change.db.blacklistEntry.findFirst({ where: key });
      if (existing) return existing;
      const entry = await change.create('BlacklistEntry', { ...key, email: address.email, reason: reason ?? null });
      auditEntry(change, entry, true);
      return entry;
    },
  });

  mutation(builder, 'removeFromBlacklist', {
    description: 'Lifts an entry. One by user has the same needs as `setMemberStatus`.',
    guard: 'member:manage',
    target: { type: 'BlacklistEntry', arg: 'id' },
    returns: 'Boolean',
    async run(change, entry) {
      const { id, organizationId, userId } = entry;
      const lift = (): Promise<unknown> => change.delete('BlacklistEntry', { id });
      await (userId === null ? lift() : changeStanding(change, { organizationId, userId }, lift));
      auditEntry(change, entry, false);
      return true;
    },
  });
}
