import type { Builder } from '../../graphql/schema/builder.ts';
import { enumOf } from '../../graphql/schema/enums.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { type MutationParts, mutation, partsOfMutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import type { AnyRow } from '../../store/rows.ts';
import { badInput, DoorlistError } from '../../support/errors.ts';
import { noteArgument } from './request-answer.ts';
import { turnForBans } from './standing.ts';

// Each of these runs the very code of a single mutation for every item, in one transaction.

const MOST_AT_ONCE = 100;
const ALL_OR_NOTHING = `All or nothing, for up to ${MOST_AT_ONCE}. A refusal has the id at fault in \`extensions.item\`.`;

async function forEachOf(ids: readonly string[], field: string, run: (id: string) => Promise<unknown>): Promise<true> {
  if (ids.length > MOST_AT_ONCE) throw badInput(field, say('atMost', MOST_AT_ONCE));
  for (const item of new Set(ids)) {
    await run(item).catch((error: unknown) => {
      throw error instanceof DoorlistError
        ? new DoorlistError(error.code, error.messages, { ...error.details, item })
        : error;
    });
  }
  return true;
}

/** This must be registered after the single mutations that it runs. */
export function manageManySchema(builder: Builder): void {
  const runOf = (single: string): MutationParts['run'] => (partsOfMutation(builder, single) as MutationParts).run;
  const onOrganization = {
    guard: 'member:manage',
    target: { type: 'Organization', arg: 'organization' },
    returns: 'Boolean',
  } as const;
  const forEachUser = (
    single: string,
    change: Change,
    organization: AnyRow,
    { users, ...args }: { users: string[] },
  ): Promise<true> =>
    forEachOf(users, 'users', (user) => runOf(single)(change, organization, { ...args, user }, 'Organization'));

  mutation(builder, 'setMemberStatuses', {
    description: `\`setMemberStatus\` for each of these people. ${ALL_OR_NOTHING}`,
    ...onOrganization,
    turn: turnForBans,
    args: (arg) => ({
      users: arg.idList({ required: true }),
      status: arg({ type: enumOf(builder, 'MemberStatus'), required: true }),
    }),
    run: (change, organization, args) => forEachUser('setMemberStatus', change, organization, args),
  });

  mutation(builder, 'setMemberTiers', {
    description: `\`setMemberTier\` for each of these people. ${ALL_OR_NOTHING}`,
    ...onOrganization,
    args: (arg) => ({ users: arg.idList({ required: true }), tier: arg.id() }),
    run: (change, organization, args) => forEachUser('setMemberTier', change, organization, args),
  });

  mutation(builder, 'removeMembers', {
    description: `\`removeMember\` for each of these people. ${ALL_OR_NOTHING}`,
    ...onOrganization,
    turn: turnForBans,
    args: (arg) => ({ users: arg.idList({ required: true }) }),
    run: (change, organization, args) => forEachUser('removeMember', change, organization, args),
  });

  mutation(builder, 'reviewMembershipRequests', {
    description: `\`approveMembershipRequest\` or \`rejectMembershipRequest\` for each of these. ${ALL_OR_NOTHING}`,
    ...onOrganization,
    args: (arg) => ({
      requests: arg.idList({ required: true }),
      approve: arg.boolean({ required: true }),
      note: noteArgument(arg),
    }),
    run(change, _organization, { requests, approve, note }) {
      const run = runOf(approve ? 'approveMembershipRequest' : 'rejectMembershipRequest');
      return forEachOf(requests, 'requests', async (id) =>
        run(change, await change.reference('MembershipRequest', id, 'requests'), { note }, 'MembershipRequest'),
      );
    },
  });
}
