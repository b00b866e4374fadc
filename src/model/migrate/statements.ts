import { identifier } from '../../store/quote.ts';
import type { ListField, OwnType } from '../model.ts';
import {
  type ColumnField,
  columnFields,
  columnSql,
  columnTypeOf,
  createListSql,
  createTableSql,
  defaultSql,
  inheritedColumns,
  listFields,
  TEXT_COLUMN,
  tableOfType,
} from '../tables/columns.ts';
import { type Part, partsOf } from '../tables/parts.ts';
import { auditStatements } from './audit-entries.ts';
import { conversionOf } from './conversions.ts';
import { holderStatements } from './holders.ts';
import type { Lineage } from './lineage.ts';

/** The SQL that turns the tables of one model into those of another, and renames what roles and the audit log name. */
export interface Migration {
  readonly statements: readonly string[];
  /** The existing tables that nobody can read while they run. */
  readonly locked: readonly string[];
  /** Some stored value changes, moves or goes. */
  readonly disturbsRows: boolean;
}

/** The old list whose table a list keeps. */
export function keptList(lineage: Lineage, field: ListField): ListField | undefined {
  const was = lineage.fields.get(field);
  return was?.kind === 'list' && lineage.nameSameRows(was, field) ? was : undefined;
}

/** The items of a list that has been a single reference, from the table that has its column. */
export function itemsOfReference(lineage: Lineage, field: ListField, table: string): string | undefined {
  const was = lineage.fields.get(field);
  if (was?.kind !== 'reference' || !lineage.nameSameRows(was, field)) return undefined;
  const item = identifier(was.column);
  return `SELECT "id", "organizationId", "id" AS "rowId", ${item} AS "itemId" FROM ${identifier(table)} WHERE ${item} IS NOT NULL`;
}

class Steps {
  readonly tables: string[] = [];
  readonly columns: string[] = [];
  /** Tables, and columns as `table.column`, whose constraints and indexes must be made anew. */
  readonly disturbed = new Set<string>();
  readonly altered = new Set<string>();
  readonly #lineage: Lineage;

  constructor(lineage: Lineage) {
    this.#lineage = lineage;
  }

  dropTables(): void {
    const { old, next, types } = this.#lineage;
    const lists = next.types.flatMap(listFields).map((field) => keptList(this.#lineage, field));
    const kept = new Set([...types.values(), ...lists]);
    const gone = old.types.flatMap((type) => [type, ...listFields(type)]).filter((one) => !kept.has(one));
    for (const { table } of gone) this.#disturb(table);
    if (gone.length > 0) this.tables.push(`DROP TABLE ${gone.map(({ table }) => identifier(table)).join(', ')}`);
  }

  placeTables(type: OwnType): void {
    const was = this.#lineage.types.get(type);
    this.#place(was?.table, type.table, createTableSql(type));
    for (const field of listFields(type)) {
      this.#place(keptList(this.#lineage, field)?.table, field.table, createListSql(field));
      const items = itemsOfReference(this.#lineage, field, type.table);
      if (items) this.tables.push(`INSERT INTO ${identifier(field.table)} ${items}`);
    }
  }

  #place(from: string | undefined, table: string, create: string): void {
    if (from === undefined) this.tables.push(create);
    else if (from !== table) {
      this.#disturb(from);
      this.tables.push(`ALTER TABLE ${identifier(from)} RENAME TO ${identifier(table)}`);
    }
  }

  #disturb(table: string): void {
    this.disturbed.add(table);
    this.altered.add(table);
  }

  changeColumns(type: OwnType, was: OwnType): void {
    const lineage = this.#lineage;
    const alter = (action: string, disturbed?: string): void => {
      this.columns.push(`ALTER TABLE ${identifier(type.table)} ${action}`);
      this.altered.add(was.table);
      if (disturbed !== undefined) this.disturbed.add(`${was.table}.${disturbed}`);
    };
    const pairs = columnFields(type).map((field) => {
      const earlier = lineage.fields.get(field);
      return { field, earlier: columnFields(was).find((one) => one === earlier) };
    });
    const rechained = !lineage.keepsChain(type);
    const gone = columnFields(was).filter((old) => !pairs.some(({ earlier }) => earlier === old));
    for (const column of [...gone.map((field) => field.column), ...(rechained ? inheritedColumns(was) : [])]) {
      alter(`DROP COLUMN ${identifier(column)}`, column);
    }

    const moves = pairs.flatMap(({ field, earlier }) =>
      earlier && earlier.column !== field.column ? [{ from: earlier.column, to: field.column }] : [],
    );
    const rename = (from: string, to: string): void =>
      alter(`RENAME COLUMN ${identifier(from)} TO ${identifier(to)}`, from);
    // One column may get the name that another is about to give up.
    const crossed = moves.some(({ to }) => moves.some(({ from }) => from === to));
    if (crossed) for (const [index, { from }] of moves.entries()) rename(from, `moving ${index}`);
    for (const [index, { from, to }] of moves.entries()) rename(crossed ? `moving ${index}` : from, to);

    for (const { field, earlier } of pairs) {
      if (!earlier) alter(`ADD COLUMN ${columnSql(field)}`);
      else for (const action of this.#alterations(earlier, field)) alter(action.sql, action.disturbs);
    }
    if (rechained) this.#inherit(type, alter);
  }

  #alterations(was: ColumnField, field: ColumnField): { sql: string; disturbs?: string }[] {
    const name = identifier(field.column);
    const column = `ALTER COLUMN ${name}`;
    const { value } = conversionOf(this.#lineage, field, field.column);
    const converts = value !== name;
    const [before, after] = [defaultSql(was), defaultSql(field)];
    const resets = converts || before !== after;
    return [
      was.required && !field.required && { sql: `${column} DROP NOT NULL` },
      resets && before !== undefined && { sql: `${column} DROP DEFAULT` },
      converts && { sql: `${column} TYPE ${columnTypeOf(field)} USING ${value}`, disturbs: was.column },
      resets && after !== undefined && { sql: `${column} SET DEFAULT ${after}` },
      !was.required && field.required && { sql: `${column} SET NOT NULL` },
    ].filter((action) => action !== false);
  }

  #inherit(type: OwnType, alter: (action: string, disturbed?: string) => void): void {
    const parents = identifier(tableOfType(this.#lineage.next, type.parent.type));
    for (const column of inheritedColumns(type)) {
      const name = identifier(column);
      alter(`ADD COLUMN ${name} ${TEXT_COLUMN}`, column);
      this.columns.push(
        `UPDATE ${identifier(type.table)} child SET ${name} = parent.${name} FROM ${parents} parent ` +
          `WHERE parent."id" = child.${identifier(type.parent.column)}`,
      );
      alter(`ALTER COLUMN ${name} SET NOT NULL`);
    }
  }
}

export function migrationOf(lineage: Lineage): Migration {
  const steps = new Steps(lineage);
  steps.dropTables();
  for (const type of lineage.next.types) steps.placeTables(type);
  for (const [type, was] of lineage.types) steps.changeColumns(type, was);

  const { disturbed, altered } = steps;
  const [before, after] = [partsOf(lineage.old), partsOf(lineage.next)];
  const wanted = new Set(after.map(({ name }) => name));
  const stays = ({ name, table, refersTo = table, columns }: Part): boolean =>
    wanted.has(name) &&
    ![table, refersTo, ...columns.map((column) => `${table}.${column}`)].some((one) => disturbed.has(one));
  const kept = new Set(before.filter(stays).map(({ name }) => name));
  const dropped = before.filter(({ name }) => !kept.has(name)).reverse();
  const added = after.filter(({ name }) => !kept.has(name));

  const existing = new Set(before.map(({ table }) => table));
  const locked = [
    ...altered,
    ...dropped.flatMap(({ table, refersTo = table }) => [table, refersTo]),
    ...added.map(({ table }) => table).filter((table) => existing.has(table)),
  ];
  return {
    statements: [
      ...dropped.map(({ drop }) => drop),
      ...steps.tables,
      ...steps.columns,
      ...added.map(({ create }) => create),
      ...holderStatements(lineage),
      ...auditStatements(lineage),
    ],
    locked: [...new Set(locked)].sort(),
    disturbsRows: disturbed.size > 0,
  };
}
