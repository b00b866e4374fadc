import { Reader } from '../../access/explanations/reader.ts';
import { FILTERED, working } from '../../graphql/guards/declaration.ts';
import { connectionType, Page, type PageArguments, pageArguments } from '../../graphql/lists/page.ts';
import { perRequest } from '../../graphql/request/per-request.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { profileType } from '../../graphql/schema/person-types.ts';
import { cached } from '../../support/cached.ts';
import { reasonType } from './explanation-types.ts';
import { Audience, type Holder } from './holders.ts';
import {
  EXPLAINING,
  EXPLAINING_A_HOLDER,
  FINDING_PEOPLE,
  findAskedTarget,
  INSPECTING,
  inspect,
  OMITS_GUARDED_PEOPLE,
  OMITS_PLATFORM_RIGHTS,
} from './inspector.ts';
import { cursorAt, pagingByName } from './people-batches.ts';
import { MOST_COMBINATIONS, type TraitCombination, traitCombinations, traitsInWords } from './trait-combinations.ts';

const audiences = perRequest(() => new Map<string, Audience>());

function pageOfHolders(audience: Audience, args: PageArguments): Page<Holder> {
  return new Page(pagingByName(audience.access.facts, args), {
    async fetch(limit, span) {
      const found: Holder[] = [];
      for await (const batch of audience.holders(span, limit)) {
        if (found.push(...batch) >= limit) break;
      }
      return found.slice(0, limit);
    },
    count: () => audience.count(),
    cursorOf: (holder) => cursorAt(holder.user),
  });
}

export function whoCanSchema(builder: Builder): void {
  const HolderType = builder.objectRef<Holder>('Holder').implement({
    guard: 'inherited',
    fields: (t) => ({
      user: t.expose('user', { type: profileType(builder), guard: 'inherited' }),
      summary: t.string({
        description: 'Why they hold it, in one sentence.',
        extensions: working(EXPLAINING_A_HOLDER),
        guard: 'inherited',
        resolve: async (holder) => (await holder.explanation()).summary,
      }),
      reasons: t.field({
        description: 'Empty for those who hold it by their level or as the owner.',
        extensions: working(EXPLAINING_A_HOLDER),
        type: [reasonType(builder)],
        guard: 'inherited',
        resolve: async (holder) => (await holder.explanation()).reasons,
      }),
    }),
  });

  const HolderConnection = connectionType<Holder>(builder, 'Holder', HolderType);

  const TraitCombinationType = builder.objectRef<TraitCombination>('TraitCombination').implement({
    description: 'Traits with which a signed-in stranger holds a permission.',
    guard: 'inherited',
    fields: (t) => ({
      clauses: t.field({
        description: 'A token qualifies if it has a trait of each inner list.',
        type: t.listRef(t.listRef('String')),
        guard: 'inherited',
        resolve: (combination) => combination.clauses,
      }),
      roles: t.exposeStringList('roles', { description: 'The roles that those traits bring.', guard: 'inherited' }),
      summary: t.string({
        description: 'Such as `conf and (day-1 or day-2)`.',
        guard: 'inherited',
        resolve: (combination, _args, { language }) => traitsInWords(combination, language),
      }),
    }),
  });

  const AudienceType = builder.objectRef<Audience>('Audience').implement({
    description: 'Who holds a permission on a target.',
    guard: 'inherited',
    fields: (t) => ({
      everyone: t.boolean({
        description: 'An anonymous caller holds it.',
        guard: 'inherited',
        resolve: (audience) => audience.everyone(),
      }),
      signedIn: t.boolean({
        description: 'A signed-in stranger with no traits holds it.',
        guard: 'inherited',
        resolve: (audience) => audience.signedIn(),
      }),
      traits: t.field({
        description: `On a world or room, or where a model's rule asks for traits: up to ${MOST_COMBINATIONS} combinations of traits that qualify. None if \`signedIn\`.`,
        type: [TraitCombinationType],
        extensions: working(EXPLAINING),
        guard: 'inherited',
        resolve: ({ access, question }) => traitCombinations(access, question),
      }),
      users: t.field({
        description:
          'Active users who hold it with no traits and are tied to the target: named by any row of its organization (as ' +
          'member, guest, applicant, grantee and so on), or the User in question. Callers of level ADMIN also get those ' +
          'who hold it by level or by a direct permission. Ordered by name.',
        type: HolderConnection,
        extensions: { ...FILTERED, ...working(FINDING_PEOPLE) },
        guard: 'inherited',
        args: pageArguments(t.arg),
        resolve: pageOfHolders,
      }),
      omitsPlatformRights: t.boolean({
        ...OMITS_PLATFORM_RIGHTS,
        resolve: ({ reader }) => !reader.readsPlatformRights,
      }),
      omitsGuardedPeople: t.boolean({ ...OMITS_GUARDED_PEOPLE, resolve: (audience) => audience.omitsGuardedPeople() }),
    }),
  });

  builder.queryField('whoCan', (t) =>
    t.field({
      description:
        'Who holds a permission on a target that the caller sees. On the platform it needs `platform:admin`.',
      ...INSPECTING,
      type: AudienceType,
      nullable: true,
      args: {
        permission: t.arg({ type: 'Permission', required: true }),
        on: t.arg.id({ description: 'Left out for a permission with no target.' }),
      },
      async resolve(_root, { permission, on }, context, info) {
        const { access } = context;
        const inspected = await inspect(context, info, await findAskedTarget(access, permission, on, 'on'));
        return (
          inspected &&
          cached(
            audiences(access),
            `${permission} ${on}`,
            () =>
              new Audience(access, new Reader(access.facts, access, context.language), {
                permission,
                ...inspected,
              }),
          )
        );
      },
    }),
  );
}
