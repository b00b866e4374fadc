import type { ObjectRef } from '@pothos/core';
import { CHANGE_KINDS, type SuggestedChange } from '../../access/explanations/changes.ts';
import type {
  ExplainedReason,
  ExplainedRemedy,
  ExplainedStep,
  Explanation,
} from '../../access/explanations/explanation.ts';
import { perSchema, type Types } from '../../graphql/schema/builder.ts';
import { OMITS_GUARDED_PEOPLE, OMITS_PLATFORM_RIGHTS } from './inspector.ts';

export interface Answer {
  readonly allowed: boolean;
  readonly omitsPlatformRights: boolean;
  readonly omitsGuardedPeople: boolean;
  /** The words cost further decisions, so they are made only when they are asked for. */
  readonly explanation: () => Promise<Explanation>;
}

const inherited = { guard: 'inherited' } as const;
const optional = { guard: 'inherited', nullable: true } as const;

const stepType = perSchema((builder) =>
  builder.objectRef<ExplainedStep>('ExplanationStep').implement({
    description: 'One step in the order of a decision.',
    ...inherited,
    fields: (t) => ({
      number: t.exposeInt('number', {
        description: 'As in the access model. It is 0 where the target is missing or hidden.',
        ...inherited,
      }),
      text: t.exposeString('text', {
        description: 'What the step asks: true of the step that decided, and false of those before it.',
        ...inherited,
      }),
      allows: t.exposeBoolean('allows', { description: 'What the step answers where its text is true.', ...inherited }),
      decided: t.exposeBoolean('decided', inherited),
      mattered: t.exposeBoolean('mattered', {
        description: "Worth showing to a person: it decided, or it is the permission's condition, which was met.",
        ...inherited,
      }),
    }),
  }),
);

const reasonKind = perSchema((builder) =>
  builder.enumType('ReasonKind', {
    values: {
      STAFF_MAP: { value: 'staffMap' },
      OVERRIDE: { value: 'override' },
      GRANT: { value: 'grant' },
      TRAIT_GRANT: { value: 'traits' },
      MEMBER_FLAG: { value: 'memberFlag' },
      DIRECT_PERMISSION: { value: 'direct' },
      TIE: { value: 'rule', description: "Part of the catalogue's entry, such as being a member or a PUBLIC event." },
    } as const,
  }),
);

export const reasonType = perSchema(
  (builder): ObjectRef<Types, ExplainedReason> =>
    builder.objectRef<ExplainedReason>('Reason').implement({
      description: 'A source or a tie on which a decision turned.',
      ...inherited,
      fields: (t) => ({
        kind: t.expose('kind', { type: reasonKind(builder), ...inherited }),
        text: t.exposeString('text', inherited),
        on: t.exposeID('on', {
          description: 'The scope that the source stands on, if the caller sees it.',
          ...optional,
        }),
        role: t.exposeString('role', optional),
        flag: t.exposeString('flag', { description: "A staff flag, or a member's.", ...optional }),
      }),
    }),
);

const changeKind = perSchema((builder) => builder.enumType('SuggestedChangeKind', { values: CHANGE_KINDS }));

const changeType = perSchema((builder) =>
  builder.objectRef<SuggestedChange>('SuggestedChange').implement({
    ...inherited,
    fields: (t) => ({
      kind: t.expose('kind', { type: changeKind(builder), ...inherited }),
      text: t.exposeString('text', inherited),
      on: t.exposeID('on', { description: 'What the change is made on, if the caller sees it.', ...optional }),
      role: t.exposeString('role', {
        description: 'For GRANT_ROLE, null where one is yet to be defined. For RENEW_TERM, null for a term as staff.',
        ...optional,
      }),
      value: t.exposeString('value', {
        description: 'The new visibility, for the two kinds that set one.',
        ...optional,
      }),
      flag: t.exposeString('flag', { description: 'For SET_STAFF. Null where the stock flags do.', ...optional }),
    }),
  }),
);

const remedyType = perSchema((builder) =>
  builder.objectRef<ExplainedRemedy>('Remedy').implement({
    description: 'Changes that together would allow what is denied.',
    ...inherited,
    fields: (t) => ({
      summary: t.exposeString('summary', inherited),
      changes: t.field({ type: [changeType(builder)], ...inherited, resolve: (remedy) => remedy.changes }),
    }),
  }),
);

export const explanationType = perSchema(
  (builder): ObjectRef<Types, Answer> =>
    builder.objectRef<Answer>('Explanation').implement({
      description: 'A decision and why. Its texts are in the language of the caller.',
      ...inherited,
      fields: (t) => ({
        allowed: t.exposeBoolean('allowed', inherited),
        summary: t.string({
          description:
            'One sentence: the step or source that decided; for a denial, what nearly allowed it and what would.',
          ...inherited,
          resolve: async (answer) => (await answer.explanation()).summary,
        }),
        steps: t.field({
          description: 'The steps that were taken. The last one decided.',
          type: [stepType(builder)],
          ...inherited,
          resolve: async (answer) => (await answer.explanation()).steps,
        }),
        reasons: t.field({
          description: 'What gave the permission at step 10; for a denial, what set aside a source that would have.',
          type: [reasonType(builder)],
          ...inherited,
          resolve: async (answer) => (await answer.explanation()).reasons,
        }),
        nearMisses: t.stringList({
          description:
            'For a denial, what nearly allowed it, as clauses, the nearest first. The summary has the first two.',
          ...inherited,
          resolve: async (answer) => (await answer.explanation()).nearMisses,
        }),
        remedies: t.field({
          description: 'For a denial, up to three ways to allow it, the smallest first.',
          type: [remedyType(builder)],
          ...inherited,
          resolve: async (answer) => (await answer.explanation()).remedies,
        }),
        omitsPlatformRights: t.exposeBoolean('omitsPlatformRights', OMITS_PLATFORM_RIGHTS),
        omitsGuardedPeople: t.exposeBoolean('omitsGuardedPeople', OMITS_GUARDED_PEOPLE),
      }),
    }),
);
