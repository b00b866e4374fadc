import { ANONYMOUS } from '../../access/callers/caller.ts';
import { Access } from '../../access/decisions/access.ts';
import {
  type Explanation,
  explainUnseen,
  explainVerdict,
  nameOfCaller,
} from '../../access/explanations/explanation.ts';
import { Reader } from '../../access/explanations/reader.ts';
import { type Question, reachVerdict } from '../../access/explanations/verdict.ts';
import type { Permission } from '../../access/vocabulary/permission.ts';
import { working } from '../../graphql/guards/declaration.ts';
import type { Context } from '../../graphql/request/context.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { once } from '../../support/cached.ts';
import { omitsFromHolding, userIn } from './accessible-as.ts';
import { type Answer, explanationType } from './explanation-types.ts';
import { type AskedTarget, EXPLAINING, findAskedTarget, inspect, omitsOnTarget, organizationOf } from './inspector.ts';
import { subjectOf } from './subject.ts';

async function answer(
  { access: inspector, language }: Context,
  subject: Access,
  question: Question,
  person: string,
  omitsPlatformRights = false,
): Promise<Answer> {
  const verdict = await reachVerdict(subject, question);
  const reader = new Reader(inspector.facts, inspector, language);
  const isToldToAnother = subject.circumstances.toldTo !== undefined && subject.caller.id !== null;
  const omitsGuardedPeople = isToldToAnother && (await omitsOnTarget(reader, [question.permission], question));
  const options = { reader, person, omitsPlatformRights, omitsGuardedPeople };
  const explanation = once((): Promise<Explanation> => explainVerdict(subject, question, verdict, options));
  return { allowed: verdict.allowed, omitsPlatformRights, omitsGuardedPeople, explanation };
}

async function explainOwn(context: Context, permission: Permission, { type, row }: AskedTarget): Promise<Answer> {
  const { access, language } = context;
  if (type === null || (row !== null && (await access.sees(type, row)))) {
    const question = { permission, target: type, row: row as NonNullable<typeof row> };
    return answer(context, access, question, nameOfCaller(access, language));
  }
  // Of a hidden target, it tells what `check` does and no more.
  const allowed = row !== null && (await access.passes(permission, type, row));
  const explanation = once(() => explainUnseen(access, permission, type, language, allowed));
  const omitsGuardedPeople = omitsFromHolding(access, permission);
  return { allowed, omitsPlatformRights: false, omitsGuardedPeople, explanation };
}

async function explainAnother(
  context: Context,
  question: Question,
  userId: string,
  traits: readonly string[],
): Promise<Answer> {
  const subject = await subjectOf(
    context.access,
    userId,
    organizationOf(question.target, question.row),
    traits,
    context.language,
  );
  return subject.ask(
    (theirs) => answer(context, theirs, question, subject.person, subject.omitsPlatformRights),
    ({ allowed }) => allowed,
  );
}

function sameItems(one: readonly string[], other: readonly string[]): boolean {
  const [first, second] = [new Set(one), new Set(other)];
  return first.size === second.size && one.every((item) => second.has(item));
}

export function explainSchema(builder: Builder): void {
  builder.queryField('explain', (t) =>
    t.field({
      description:
        'A decision and why: for the caller, or with `access:inspect` (on the platform, `platform:admin`) for another ' +
        'user or other traits. Null where the caller may not ask.',
      guard: 'public',
      extensions: working(EXPLAINING),
      type: explanationType(builder),
      nullable: true,
      args: {
        permission: t.arg({ type: 'Permission', required: true }),
        on: t.arg.id({ description: 'Left out for a permission with no target.' }),
        as: t.arg.id({ description: "A user's id, or `anonymous`. Left out, it is the caller." }),
        traits: t.arg.stringList({ description: "Left out: the token's for the caller, and none for anybody else." }),
      },
      async resolve(_root, { permission, on, as, traits }, context, info) {
        const { access } = context;
        const { caller } = access;
        const userId = userIn(access, as);
        const asked = await findAskedTarget(access, permission, on, 'on');
        // Trying other traits would show what a world's trait grants ask for.
        const ownTraits = traits == null || sameItems(traits, caller.traits);
        if (userId === caller.id && ownTraits) return explainOwn(context, permission, asked);

        const inspected = await inspect(context, info, asked);
        if (!inspected) return null;
        const question = { permission, ...inspected };
        if (userId !== null) return explainAnother(context, question, userId, traits ?? []);
        const anonymous = new Access(access.facts, access.circumstances, ANONYMOUS);
        return answer(context, anonymous, question, nameOfCaller(anonymous, context.language));
      },
    }),
  );
}
