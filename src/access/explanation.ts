import type { AnyRow } from '../store/models.ts';
import type { Access } from './access.ts';
import { entryOf, type Permission, type TargetType } from './catalogue.ts';
import type { Condition, Reason } from './condition.ts';
import type { Step } from './decision.ts';
import type { Facts } from './facts.ts';
import { matches } from './predicate.ts';
import { simplify } from './simplify.ts';

export interface Explanation {
  readonly allowed: boolean;
  /** The steps that were taken. The last one decided. */
  readonly steps: readonly Step[];
  /** What gave the permission; for a denial, what set aside a source that would have given it. */
  readonly reasons: readonly Reason[];
  readonly summary: string;
}

/** The reading of a decision as words. It walks the very steps that the predicate and the filter are folded from. */
export async function explain(
  { judge, facts }: Access,
  permission: Permission,
  target: TargetType | null,
  row: AnyRow,
): Promise<Explanation> {
  const order = judge.steps(permission, target);
  const answers = await Promise.all(order.map((step) => isTrue(step.when, row, facts)));
  const steps = order.slice(0, answers.indexOf(true) + 1);
  const { allows, number, text, when } = steps.at(-1) as Step;
  const sources = steps.find((step) => step.number === 10)?.when;

  let reasons: Reason[] = [];
  let why = text;
  if (number === 10) {
    reasons = await witnesses(when, row, facts);
    why = reasons.map(sentence).join(' and ');
  } else if (sources) {
    reasons = await obstacles(sources, row, facts);
    const ties = (entryOf(permission).also ?? []).map((rule) => rule.text);
    const otherwise = ties.length > 0 ? `, and none of these is true: ${ties.join('; ')}` : '';
    why = reasons.length > 0 ? reasons.map(sentence).join(' and ') : `no source gives ${permission} here${otherwise}`;
  }
  return { allowed: allows, steps, reasons, summary: `${allows ? 'Allowed' : 'Denied'}: ${why}.` };
}

function sentence({ text }: Reason): string {
  return /^its? /.test(text) ? text : `the user ${text}`;
}

async function isTrue(condition: Condition, row: AnyRow, facts: Facts): Promise<boolean> {
  return matches(simplify(condition), row, facts);
}

/** The outermost reasons along one way in which a true condition is true. */
async function witnesses(condition: Condition, row: AnyRow, facts: Facts): Promise<Reason[]> {
  switch (condition.kind) {
    case 'because':
      return [condition.reason];
    case 'all':
      return (await Promise.all(condition.conditions.map((part) => witnesses(part, row, facts)))).flat();
    case 'any': {
      const answers = await Promise.all(condition.conditions.map((part) => isTrue(part, row, facts)));
      const met = condition.conditions[answers.indexOf(true)];
      return met ? witnesses(met, row, facts) : [];
    }
    case 'relation':
      for (const other of await facts.relatedRows(condition.relation, row, condition.condition)) {
        if (await isTrue(condition.condition, other, facts)) return witnesses(condition.condition, other, facts);
      }
      return [];
    default:
      return [];
  }
}

/** In a false condition, the exceptions that alone kept a part from being true. */
async function obstacles(condition: Condition, row: AnyRow, facts: Facts): Promise<Reason[]> {
  if (condition.kind === 'not') return witnesses(condition.condition, row, facts);
  if (!('conditions' in condition)) return [];
  const answers = await Promise.all(condition.conditions.map((part) => isTrue(part, row, facts)));
  const unmet = condition.conditions.filter((_, index) => !answers[index]);
  if (condition.kind === 'all' && unmet.length > 1) return [];
  return (await Promise.all(unmet.map((part) => obstacles(part, row, facts)))).flat();
}
