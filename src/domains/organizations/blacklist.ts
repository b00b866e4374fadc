import { modelFields, modelType } from '../../graphql/fields/model-type.ts';
import { contains, containsAddress, person } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/models.ts';
import { emailColumns } from '../../support/email.ts';
import { badInput } from '../../support/errors.ts';
import { formatId } from '../../support/ids.ts';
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

export function blacklistSchema(builder: Builder): void {
  modelType(builder, 'BlacklistEntry', {
    description: 'Bans a user, or whoever has an address and is not an officer. Nothing says whom an address matches.',
    filters: { user: person('user'), email: { ...contains('email'), where: containsAddress } },
    orders: ['createdAt'],
    fields: (t, related) => ({
      user: related.profile('userId', { description: 'Null for an entry by address.', guard: 'inherited' }),
      email: t.exposeString('email', { description: 'Null for an entry by user.', guard: 'inherited', nullable: true }),
      reason: t.exposeString('reason', { guard: 'inherited', nullable: true }),
      createdAt: t.expose('createdAt', { type: 'DateTime', guard: 'inherited' }),
    }),
  });

  modelFields(builder, 'Organization', (_t, related) => ({
    blacklist: related.children('blacklist', { guard: 'member:manage' }),
  }));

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
