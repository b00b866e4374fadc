import { type Rule, rule } from '../../access/rules/rule.ts';
import type { Narration, Narrator, Policy } from '../../access/rules/rule-set.ts';
import type { Permission } from '../../access/vocabulary/permission.ts';
import { type Language, messagesIn } from '../../messages/say.ts';
import type { AnyRow } from '../../store/rows.ts';
import { once } from '../../support/cached.ts';
import { clausesOf, type Evaluation } from '../explanations/evaluation.ts';
import { ExpressionExplainer } from '../explanations/explainer.ts';
import { ExpressionFormatter, isAlways } from '../explanations/formatter.ts';
import type { Expression } from '../expression.ts';
import type { OwnPermission } from '../model.ts';
import type { Conditions } from './conditions.ts';
import { type Definition, described } from './definitions.ts';
import { personFieldsReadBy } from './people.ts';

/** Puts an expression into words without reference to any row. */
function inWords(conditions: Conditions, type: string, expression: Expression, language: Language): string {
  const messages = messagesIn(language);
  const it = { type, words: messages.ruleIt, isTarget: true, conceals: 'guarded' } as const;
  return new ExpressionFormatter(conditions, messages, messages.ruleTheUser).say(expression, it, true);
}

/** An own permission's `allow` is the catalogue's "also", and its `only` is the condition. */
export function policyOf(conditions: Conditions, permission: OwnPermission): Policy {
  const definition = conditions.definitions.of(permission.name);
  const only = definition.only as Expression;
  const messages = messagesIn('en');
  const say = (expression: Expression): string => inWords(conditions, definition.type, expression, 'en');
  const ruleOf = (text: string, expression: Expression, build: Rule['build']): Rule => {
    const parts = [...conditions.definitions.writtenOut(expression)];
    const asked = parts.flatMap((part) => (part.kind === 'holds' ? [part.permission as Permission] : []));
    return { ...rule(text, build), permissions: [...new Set(asked)] };
  };

  const alternatives = permission.allow.map((clause) => {
    const inner = described(clause);
    const text = say(clause.anonymous ? inner : { kind: 'signedIn', inner });
    const continued = text.startsWith(`${messages.ruleTheUser} `) ? text.slice(messages.ruleTheUser.length + 1) : text;
    return clause.anonymous && !isAlways(inner) ? messages.ruleSignedInOrNot(continued) : continued;
  });
  const also = ruleOf(alternatives.join(messages.ruleOr), definition.expression, (context) =>
    conditions.ofDefinition(context, definition),
  );
  return {
    isOwn: true,
    also: alternatives.length > 0 ? [also] : [],
    ...(permission.only.length > 0 && {
      only: ruleOf(say(only), only, (context) => conditions.of(context, only, definition.type)),
    }),
    messages: permission.only.flatMap(({ expression, message }) =>
      message === undefined
        ? []
        : [{ message, only: (context) => conditions.of(context, expression, definition.type) }],
    ),
    traits: () => conditions.definitions.traitsIn(definition),
    personFields: once(() => personFieldsReadBy(conditions, definition)),
    narrator: narratorOf(conditions, definition),
  };
}

function narratorOf(conditions: Conditions, { type, expression, only }: Definition): Narrator {
  const evaluate = (whole: Expression, row: AnyRow, narration: Narration): Promise<Evaluation> =>
    new ExpressionExplainer(conditions, narration, { type, row }).evaluate(whole, { type, row });
  return {
    condition: (language) => inWords(conditions, type, only as Expression, language),
    allowing: async (row, narration) => clausesOf((await evaluate(expression, row, narration)).whenTrue),
    isEvident: async (row, narration) => (await evaluate(expression, row, narration)).known === true,
    nearMisses: async (row, narration) => {
      const { misses = [] } = await evaluate(expression, row, narration);
      return misses.map(({ met, missing }) => ({ met: clausesOf(met), missing: clausesOf(missing) }));
    },
    unmet: async (row, narration) => {
      const explainer = new ExpressionExplainer(conditions, narration, { type, row });
      const parts = requirements(only as Expression);
      const evaluations = await Promise.all(parts.map((part) => explainer.evaluate(part, { type, row })));
      // Where none is seen to fail, it is one of those that cannot be seen.
      const missed = evaluations.some(({ known }) => known === false) ? false : undefined;
      return Promise.all(
        parts
          .filter((_, index) => evaluations[index]?.known === missed)
          .map((part) => explainer.asked(part, { type, row })),
      );
    },
  };
}

function requirements(expression: Expression): Expression[] {
  return expression.kind === 'and' ? expression.parts.flatMap(requirements) : [expression];
}
