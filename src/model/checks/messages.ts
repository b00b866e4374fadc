import { inEveryLanguage, type Localized } from '../../messages/say.ts';
import { DoorlistError } from '../../support/errors.ts';
import { ExpressionFormatter, inPlainWords, isAlways } from '../explanations/formatter.ts';
import { type Conditions, conditionsOf } from '../lower/conditions.ts';
import type { Check, Model, WriteRule } from '../model.ts';

type Stated = Check | WriteRule;

/** A sentence made from the expression. It looks at no row, and does not say what a guarded field is compared with. */
export function wordsOf(conditions: Conditions, stated: Stated): Localized {
  const { type, expression } = stated;
  return inEveryLanguage((_language, m) => {
    const subject = { type, words: m.ruleThis(inPlainWords(type)), isTarget: true, conceals: 'guarded' } as const;
    const clause = new ExpressionFormatter(conditions, m, m.ruleTheUser).say(expression, subject, true);
    if ('requires' in stated) return stated.requires ? m.writeNeeds(stated.requires, clause) : m.writeRefused(clause);
    if (!stated.range) return m.checkRequires(clause);
    const { from, to, per } = stated.range;
    const when = isAlways(expression) ? null : clause;
    return m.noOverlap(inPlainWords(type), inPlainWords(from), inPlainWords(to), per.map(inPlainWords), when);
  });
}

export function messageOf(conditions: Conditions, stated: Stated): Localized {
  const { message } = stated;
  return message === undefined ? wordsOf(conditions, stated) : inEveryLanguage(() => message);
}

export function refusalOf(conditions: Conditions, stated: Stated, isLocal: boolean): DoorlistError {
  const details = { check: stated.name, ...(stated.field && { field: `input.${stated.field}` }) };
  const message = messageOf(conditions, stated);
  const permission = 'requires' in stated && stated.requires;
  if (permission) return new DoorlistError('FORBIDDEN', message, { ...details, permission });
  return new DoorlistError(isLocal ? 'BAD_USER_INPUT' : 'CONFLICT', message, details);
}

export function statedOn({ checks, writeRules }: Model, type: string): Stated[] {
  return [...checks, ...writeRules].filter((stated) => stated.type === type);
}

/** For the description of a type. Undefined if it has no checks. */
export function describeChecks(model: Model, type: string): string | undefined {
  const lines = statedOn(model, type).map((one) => `- \`${one.name}\`: ${wordsOf(conditionsOf(model), one).en}`);
  return lines.length > 0 ? ['Checks:', ...lines].join('\n') : undefined;
}
