import type { Access } from '../decisions/access.ts';
import { reasonsIn, shortfalls } from './evidence.ts';
import { clausesOf, type Denial } from './near-misses.ts';
import type { Reader } from './reader.ts';
import type { Question } from './verdict.ts';
import { Ways } from './ways.ts';
import type { Wording } from './wording.ts';

/** All that a permission's condition asks. */
export function conditionInWords(
  { catalogue, judge }: Access,
  { permission, target }: Question,
  wording: Wording,
): string {
  const { only, narrator } = catalogue.entryOf(permission);
  if (!only) return '';
  if (narrator) return narrator.condition(wording.language);
  return wording.list(reasonsIn(only.build(judge.user, target)).map((reason) => wording.clause(reason)));
}

interface Unmet {
  /** What the condition asks and the target misses, or all that it asks where that would tell of a hidden row. */
  readonly asked: string;
  /** What is the case instead, where that says more. */
  readonly found: readonly string[];
}

export async function unmetCondition({ access, question, reader, wording, narration }: Denial): Promise<Unmet> {
  const { permission, target, row } = question;
  const { only, narrator } = access.catalogue.entryOf(permission);
  if (!only || target === null) return { asked: '', found: [] };
  if (narrator) return { asked: wording.list(await narrator.unmet(row, narration)), found: [] };

  const condition = only.build(access.judge.user, target);
  const sees: Reader['sees'] = (table, other) => reader.sees(table, other);
  const missed = await shortfalls(condition, row, access.facts, sees);
  if (!missed?.length) return { asked: conditionInWords(access, question, wording), found: [] };
  const [way] = await new Ways(access.judge.user, reader).through(condition, { table: target, row });
  const statuses = way?.missing.filter(({ reason }) => reason.text.endsWith(' is OPEN')) ?? [];
  return {
    asked: wording.list(missed.map((reason) => wording.clause(reason))),
    found: statuses.length > 0 ? [clausesOf(wording, statuses, false)] : [],
  };
}
