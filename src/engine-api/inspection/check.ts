import type { Builder } from '../../graphql/schema/builder.ts';
import { say } from '../../messages/say.ts';
import { badInput } from '../../support/errors.ts';
import { findAskedTarget } from './inspector.ts';

const MOST_CHECKS = 1000;

export function checkSchema(builder: Builder): void {
  const CheckInput = builder.inputType('CheckInput', {
    fields: (t) => ({
      permission: t.field({ type: 'Permission', required: true }),
      on: t.id({ description: 'Left out for a permission with no target.' }),
    }),
  });

  const Decision = builder.objectRef<{ allowed: boolean }>('Decision').implement({
    guard: 'inherited',
    fields: (t) => ({ allowed: t.exposeBoolean('allowed', { guard: 'inherited' }) }),
  });

  builder.queryField('check', (t) =>
    t.field({
      description: `One answer a check, in order, for up to ${MOST_CHECKS} checks. A target that does not exist is not allowed.`,
      guard: 'public',
      type: [Decision],
      args: { checks: t.arg({ type: [CheckInput], required: true }) },
      resolve(_root, { checks }, { access }) {
        if (checks.length > MOST_CHECKS) {
          throw badInput('checks', say('tooManyChecks', MOST_CHECKS));
        }
        return Promise.all(
          checks.map(async ({ permission, on }, index) => {
            const { type, row } = await findAskedTarget(access, permission, on, `checks.${index}.on`);
            return { allowed: row !== null && (await access.passes(permission, type, row)) };
          }),
        );
      },
    }),
  );
}
