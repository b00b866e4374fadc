import { scopeOf } from '../../access/vocabulary/scopes.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { deleteMutation, updateMutation } from '../../graphql/writes/edit-mutations.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { giveCreatorsRole } from '../roles/give-roles.ts';
import { DEFAULT_WORLD_ROLES } from './default-roles.ts';
import { newTokenSecret } from './token-secret.ts';

export function editWorldSchema(builder: Builder): void {
  const CreateWorldInput = builder.inputType('CreateWorldInput', {
    fields: (t) => ({ name: t.string({ required: true }), description: t.string() }),
  });

  const UpdateWorldInput = builder.inputType('UpdateWorldInput', {
    description: 'A field that is left out keeps its value. Null clears it.',
    fields: (t) => ({ name: t.string(), description: t.string() }),
  });

  mutation(builder, 'createWorld', {
    description:
      'Creates a world with the default roles and no trait grants. Its creator is granted `admin` on it, for as long as they may create it.',
    guard: 'world:create',
    target: { type: 'Organization', arg: 'organization' },
    feature: 'WORLDS',
    args: (arg) => ({ input: arg({ type: CreateWorldInput, required: true }) }),
    returns: 'World',
    async run(change, organization, { input }) {
      const organizationId = organization.id;
      const data = { ...(await change.values('World', input)), organizationId, tokenSecret: newTokenSecret() };
      const world = await change.create('World', data);
      await change.createMany(
        'WorldRole',
        [...DEFAULT_WORLD_ROLES].map(([name, list]) => ({
          organizationId,
          worldId: world.id,
          name,
          permissions: [...list],
        })),
      );
      await giveCreatorsRole(change, 'admin', scopeOf('World', world), (then) =>
        then.require('world:create', 'Organization', organization),
      );
      return world;
    },
  });

  updateMutation(builder, 'World', {
    description: "Edits a world's name and description.",
    guard: 'world:update',
    feature: 'WORLDS',
    input: UpdateWorldInput,
  });

  deleteMutation(builder, 'World', {
    description: "Deletes a world with its rooms, roles, grants and messages, and the users of its shop's tokens.",
    guard: 'world:create',
    feature: 'WORLDS',
    audited: true,
  });

  mutation(builder, 'rotateWorldSecret', {
    description:
      'Replaces `tokenSecret`. Tokens signed with the old one stop working at once, in open subscriptions too.',
    guard: 'world:secrets',
    target: { type: 'World', arg: 'world' },
    returns: 'World',
    run(change, { id }) {
      change.audit();
      return change.update('World', { id }, { tokenSecret: newTokenSecret() });
    },
  });
}
