import type { Setting } from '../setting.ts';
import { alternate, ratioOf, spreadOf, table, withSpread } from './spread.ts';

export interface Side {
  readonly title: string;
  /** Takes one round's figure. */
  readonly round: () => Promise<number>;
}

export interface Comparison {
  readonly title: string;
  readonly unit: string;
  readonly sides: readonly Side[];
  /** Rounds that are not counted. */
  readonly warmUp: number;
  /** Each is a side, and the side that it is divided by. One that lacks a side is left out. */
  readonly ratios: readonly (readonly [Side | undefined, Side | undefined])[];
}

/** Times the sides in alternating rounds, and reports their figures and the ratios of paired rounds. */
export async function compare({ rounds, report }: Setting, comparison: Comparison): Promise<void> {
  const { title, unit, sides, warmUp, ratios } = comparison;
  const tasks = sides.map(({ round }) => round);
  await alternate(warmUp, tasks);
  const taken = await alternate(rounds, tasks);
  const figuresOf = (side: Side): number[] => taken[sides.indexOf(side)] ?? [];
  const rows = sides.map((side) => [side.title, withSpread(spreadOf(figuresOf(side)))]);
  for (const [above, below] of ratios) {
    if (!above || !below) continue;
    const [name, ratio] = [`${above.title} ÷ ${below.title}`, withSpread(ratioOf(figuresOf(above), figuresOf(below)))];
    rows.push([name, ratio]);
    report.headline(`${title}, ${unit}: ${name}`, ratio);
  }
  report.print(table([title, unit], rows));
}
