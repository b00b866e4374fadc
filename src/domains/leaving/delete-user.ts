import { both, holds } from '../../access/rules/rule.ts';
import { atLevel } from '../../access/rules/standings.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { requireRankOver } from '../../graphql/writes/delegation.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { isInPerson } from '../../identity/credential.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { forbidden } from '../../support/errors.ts';
import { erase } from './erase.ts';

const FOR_GOOD =
  'It cannot be undone. What organizations must keep names a "Deleted user". It is a CONFLICT for an ' +
  "organization's owner and for the last active SUPERADMIN. An API token or a world token cannot do this.";

function requireInPerson({ credential }: Change): void {
  if (!isInPerson(credential)) throw forbidden(null, say('tokenCannotErase'));
}

export function deleteUserSchema(builder: Builder): void {
  mutation(builder, 'deleteAccount', {
    description: `Erases the caller. ${FOR_GOOD}`,
    guard: 'authenticated',
    turn: 'platform',
    returns: 'Boolean',
    async run(change) {
      requireInPerson(change);
      await erase(change, (await change.access.facts.row('User', change.actorId)) as Row<'User'>);
      return true;
    },
  });

  mutation(builder, 'deleteUser', {
    description: `Erases a user whose level is no higher than the caller's. ${FOR_GOOD}`,
    guard: both<'User'>(holds('user:manage'), atLevel('ADMIN')),
    target: { type: 'User', arg: 'id' },
    returns: 'Boolean',
    async run(change, user) {
      requireInPerson(change);
      requireRankOver(change, user);
      await erase(change, user);
      return true;
    },
  });
}
