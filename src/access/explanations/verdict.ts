import type { AnyRow } from '../../store/rows.ts';
import { ALWAYS } from '../conditions/condition.ts';
import type { Access } from '../decisions/access.ts';
import { STEP, type Step } from '../decisions/decision.ts';
import type { Facts } from '../decisions/facts.ts';
import type { Permission, TargetType } from '../vocabulary/permission.ts';
import { isTrue } from './evidence.ts';

/** Does somebody hold this permission on this target? */
export interface Question {
  readonly permission: Permission;
  readonly target: TargetType | null;
  readonly row: AnyRow;
}

export interface Verdict {
  readonly allowed: boolean;
  /** The steps that were taken, up to `deciding`. */
  readonly steps: readonly Step[];
  readonly deciding: Step;
}

export const VIEWER_LACKS_IT: Step = {
  number: STEP.credentials,
  allows: false,
  text: 'the ADMIN who is viewing as the user does not hold it',
  when: ALWAYS,
};

export function endingIn(deciding: Step, before: readonly Step[] = []): Verdict {
  return { allowed: deciding.allows, steps: [...before, deciding], deciding };
}

export async function takeSteps(order: readonly Step[], row: AnyRow, facts: Facts): Promise<Verdict> {
  const answers = await Promise.all(order.map((step) => isTrue(step.when, row, facts)));
  const index = answers.indexOf(true);
  return endingIn(order[index] as Step, order.slice(0, index));
}

/** Walks the very steps that the predicate and the filter are folded from. */
export async function reachVerdict(access: Access, { permission, target, row }: Question): Promise<Verdict> {
  const verdict = await takeSteps(access.judge.steps(permission, target), row, access.facts);
  return verdict.allowed && !(await access.passes(permission, target, row)) ? endingIn(VIEWER_LACKS_IT) : verdict;
}
