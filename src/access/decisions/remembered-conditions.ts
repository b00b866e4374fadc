import { LRUCache } from 'lru-cache';
import type { TableName } from '../../store/rows.ts';
import { cached } from '../../support/cached.ts';
import type { Caller } from '../callers/caller.ts';
import { type Condition, type Operand, operandsOf, partsOf } from '../conditions/condition.ts';
import type { Catalogue } from '../rules/catalogue.ts';
import type { Guard } from '../rules/rule.ts';

/** A part takes about 100 bytes. This many go with each place for a remembered caller. */
const PARTS_PER_PLACE = 25;
const MOST_PARTS_OF_A_CALLER = 2000;
const KEYS_PER_PART = 3;
const PARTS_OF_AN_ENTRY = 0.5;

/** Measures a condition for the cache. One that depends on the time measures Infinity, so it is never kept. */
function partsIn(condition: Condition, counted: Set<Condition>): number {
  if (counted.has(condition)) return 0;
  let parts = 1;
  if (condition.kind === 'column') {
    const { test } = condition;
    if ('bound' in test && test.bound instanceof Date) return Infinity;
    if (test.op === 'in') parts += test.values.size / KEYS_PER_PART;
  }
  if (condition.kind === 'compare') for (const operand of condition.operands) parts += partsInOperand(operand, counted);
  const inner = condition.kind === 'chain' ? [...condition.cycle.ends, ...condition.cycle.guards] : partsOf(condition);
  for (const part of inner) {
    parts += partsIn(part, counted);
    if (parts === Infinity) return parts;
  }
  counted.add(condition);
  return parts;
}

function partsInOperand(operand: Operand, counted: Set<Condition>): number {
  if (operand.kind === 'constant' && operand.isNow) return Infinity;
  const own = 'condition' in operand ? partsIn(operand.condition, counted) : 1;
  return operandsOf(operand).reduce((sum, inner) => sum + partsInOperand(inner, counted), own);
}

interface Kept {
  readonly byTable: Map<TableName | null, Map<Guard, Condition>>;
  parts: number;
}

/** Gives one request access to its sender's remembered conditions. */
export class ConditionsOfCaller {
  readonly #kept: Kept;
  readonly #all: LRUCache<Kept, Kept>;
  /** Conditions share parts, and each part is counted only once. */
  #counted: Set<Condition> | undefined;

  constructor(kept: Kept, all: LRUCache<Kept, Kept>) {
    this.#kept = kept;
    this.#all = all;
  }

  get(guard: Guard, table: TableName | null): Condition | undefined {
    return this.#kept.byTable.get(table)?.get(guard);
  }

  keep(guard: Guard, table: TableName | null, condition: Condition): void {
    const kept = this.#kept;
    this.#counted ??= new Set();
    const parts = kept.parts + PARTS_OF_AN_ENTRY + partsIn(condition, this.#counted);
    if (parts > Math.min(MOST_PARTS_OF_A_CALLER, this.#all.maxSize)) {
      // What was counted just now is not kept.
      this.#counted.clear();
      return;
    }
    cached(kept.byTable, table, () => new Map()).set(guard, condition);
    kept.parts = parts;
    // The cache measures an entry only when it is new.
    this.#all.delete(kept);
    this.#all.set(kept, kept, { size: Math.ceil(parts) });
  }
}

/**
 * What the rules have made of remembered callers. A caller whose rights change is another object, and a new model has
 * another catalogue, so nothing here is ever out of date.
 */
export class RememberedConditions {
  readonly #kept = new WeakMap<Catalogue, WeakMap<Caller, Kept>>();
  readonly #all: LRUCache<Kept, Kept>;

  constructor(places: number) {
    this.#all = new LRUCache({
      maxSize: places * PARTS_PER_PLACE,
      dispose(kept, _, reason) {
        if (reason !== 'evict') return;
        kept.byTable.clear();
        kept.parts = 0;
      },
    });
  }

  of(catalogue: Catalogue, caller: Caller): ConditionsOfCaller {
    const ofCallers = cached(this.#kept, catalogue, () => new WeakMap());
    const kept = cached(ofCallers, caller, () => ({ byTable: new Map(), parts: 0 }));
    this.#all.get(kept);
    return new ConditionsOfCaller(kept, this.#all);
  }
}
