import type { AnyRow, TableName } from '../../store/rows.ts';
import { type Condition, partsOf, type Reason } from '../conditions/condition.ts';
import type { RuleContext } from '../rules/rule.ts';
import type { Permission } from '../vocabulary/permission.ts';
import type { Subject } from './clause-formatter.ts';
import { isTrue, reasonsIn } from './evidence.ts';
import type { Reader } from './reader.ts';

// Splits a false condition into the alternatives by which it could have been true. A part that the reader may
// not know counts as neither met nor missing, whatever it is, so nothing that is told depends on it.

/** One part of a rule, on the row that it was asked of. */
export interface Fact extends Subject {
  readonly reason: Reason;
}

export interface Alternative {
  readonly met: readonly Fact[];
  readonly missing: readonly Fact[];
}

interface At {
  readonly table: TableName;
  readonly row: AnyRow;
}

const MOST_MISSING = 2;
const UNDISCLOSED: Alternative = { met: [], missing: [] };

/** The columns in which a rule looks for the caller. */
const CALLERS_COLUMNS = ['userId', 'applicantId'];

function namesTheCaller(condition: Condition): boolean {
  return condition.kind === 'column'
    ? CALLERS_COLUMNS.includes(condition.column)
    : partsOf(condition).some(namesTheCaller);
}

function columnOf(condition: Condition): string | undefined {
  if (condition.kind === 'column') return condition.column;
  return condition.kind === 'relation' ? undefined : partsOf(condition).map(columnOf).find(Boolean);
}

export class AlternativeFinder {
  readonly #context: RuleContext;
  readonly #reader: Reader;

  constructor(context: RuleContext, reader: Reader) {
    this.#context = context;
    this.#reader = reader;
  }

  /** Through a built-in permission's ties, and those of the permissions that they ask about. */
  async toPermission(permission: Permission, at: At): Promise<Alternative[]> {
    const { also = [] } = this.#reader.facts.catalogue.entryOf(permission);
    return (await Promise.all(also.map((rule) => this.through(rule.build(this.#context, at.table), at)))).flat();
  }

  async through(condition: Condition, at: At): Promise<Alternative[]> {
    switch (condition.kind) {
      case 'any':
      case 'all': {
        const parts = await Promise.all(condition.conditions.map((part) => this.through(part, at)));
        return condition.kind === 'any' ? parts.flat() : parts.reduce(combined, [UNDISCLOSED]);
      }
      case 'because': {
        const { reason } = condition;
        const asked = reason.kind === 'rule' ? reason.asks : undefined;
        return asked ? this.#asking(asked, condition, at) : this.#fact(reason, condition, at);
      }
      case 'relation': {
        const [reason] = reasonsIn(condition);
        if (condition.relation.many) return reason ? this.#fact(reason, condition, at) : [UNDISCLOSED];
        const parent = await this.#parent(condition, at);
        return parent ? this.through(condition.condition, parent) : [UNDISCLOSED];
      }
      default:
        return condition.kind === 'never' ? [] : [UNDISCLOSED];
    }
  }

  async #asking(permission: Permission, condition: Condition, at: At): Promise<Alternative[]> {
    let target: At | null = at;
    for (const relation of this.#reader.facts.catalogue.pathToTarget(permission, at.table)) {
      target = target && (await this.#parent({ kind: 'relation', relation, condition }, target));
    }
    if (target === null || (await isTrue(condition, at.row, this.#reader.facts))) return [UNDISCLOSED];
    return this.toPermission(permission, target);
  }

  async #fact(reason: Reason, condition: Condition, at: At): Promise<Alternative[]> {
    if (!(await this.#mayKnow(condition, at))) return [UNDISCLOSED];
    const value = at.row[columnOf(condition) ?? ''];
    const fact = { reason, name: this.#reader.nameOf(at.table, at.row), value: typeof value === 'string' ? value : '' };
    const met = await isTrue(condition, at.row, this.#reader.facts);
    return [met ? { met: [fact], missing: [] } : { met: [], missing: [fact] }];
  }

  /** Null for a hidden parent and for none. */
  async #parent({ relation, condition }: Condition & { kind: 'relation' }, { row }: At): Promise<At | null> {
    const [parent] = await this.#reader.facts.relatedRows(relation, row, condition);
    return parent && (await this.#reader.sees(relation.to, parent)) ? { table: relation.to, row: parent } : null;
  }

  /** The reader may know the columns of rows that they see, and how the person is related to those rows. */
  async #mayKnow(condition: Condition, at: At): Promise<boolean> {
    if (condition.kind !== 'relation') {
      return (await Promise.all(partsOf(condition).map((part) => this.#mayKnow(part, at)))).every(Boolean);
    }
    if (condition.relation.many) return namesTheCaller(condition);
    const parent = await this.#parent(condition, at);
    return parent !== null && this.#mayKnow(condition.condition, parent);
  }
}

function combined(alternatives: readonly Alternative[], further: readonly Alternative[]): Alternative[] {
  return alternatives
    .flatMap((one) =>
      further.map(({ met, missing }) => ({ met: [...one.met, ...met], missing: [...one.missing, ...missing] })),
    )
    .filter(({ missing }) => missing.length <= MOST_MISSING);
}
