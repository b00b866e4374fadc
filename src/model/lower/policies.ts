import type { Narration, Narrator } from '../../access/rules/narrator.ts';
import type { Rule } from '../../access/rules/rule.ts';
import { rule } from '../../access/rules/rule.ts';
import type { Policy } from '../../access/rules/rule-set.ts';
import type { Permission } from '../../access/vocabulary/permission.ts';
import { type Language, messagesIn } from '../../messages/say.ts';
import type { AnyRow } from '../../store/rows.ts';
import { once } from '../../support/cached.ts';
import type { Expression } from '../expression.ts';
import type { OwnPermission } from '../model.ts';
import { Telling } from '../words/telling.ts';
import { clausesOf, type View } from '../words/view.ts';
import { isAlways, Words } from '../words/words.ts';
import type { Conditions } from './conditions.ts';
import { type Definition, described } from './definitions.ts';
import { personFieldsReadBy } from './people.ts';

/** Of no row in particular. */
function inWords(conditions: Conditions, type: string, expression: Expression, language: Language): string {
  const messages = messagesIn(language);
  const it = { type, words: messages.ruleIt, isTarget: true, veil: 'guarded' } as const;
  return new Words(conditions, messages, messages.ruleTheUser).say(expression, it, true);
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
  const also = ruleOf(alternatives.join(messages.ruleOr), definition.expression, (asker) =>
    conditions.ofDefinition(asker, definition),
  );
  return {
    also: alternatives.length > 0 ? [also] : [],
    ...(permission.only.length > 0 && {
      only: ruleOf(say(only), only, (asker) => conditions.of(asker, only, definition.type)),
    }),
    traits: () => conditions.definitions.traitsIn(definition),
    personFields: once(() => personFieldsReadBy(conditions, definition)),
    narrator: narratorOf(conditions, definition),
  };
}

function narratorOf(conditions: Conditions, { type, expression, only }: Definition): Narrator {
  const view = (whole: Expression, row: AnyRow, narration: Narration): Promise<View> =>
    new Telling(conditions, narration, { type, row }).view(whole, { type, row });
  return {
    condition: (language) => inWords(conditions, type, only as Expression, language),
    allowing: async (row, narration) => clausesOf((await view(expression, row, narration)).whenTrue),
    isEvident: async (row, narration) => (await view(expression, row, narration)).known === true,
    nearMisses: async (row, narration) => {
      const { misses = [] } = await view(expression, row, narration);
      return misses.map(({ met, missing }) => ({ met: clausesOf(met), missing: clausesOf(missing) }));
    },
    unmet: async (row, narration) => {
      const telling = new Telling(conditions, narration, { type, row });
      const parts = requirements(only as Expression);
      const views = await Promise.all(parts.map((part) => telling.view(part, { type, row })));
      // Where none is seen to fail, it is one of those that cannot be seen.
      const missed = views.some(({ known }) => known === false) ? false : undefined;
      return Promise.all(
        parts.filter((_, index) => views[index]?.known === missed).map((part) => telling.asked(part, { type, row })),
      );
    },
  };
}

function requirements(expression: Expression): Expression[] {
  return expression.kind === 'and' ? expression.parts.flatMap(requirements) : [expression];
}
