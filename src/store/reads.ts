import { getDatamodel } from '../generated/pothos.ts';
import { cached } from '../support/cached.ts';
import { uncapitalized } from '../support/texts.ts';
import { keyColumnsOf, organizationColumn, TAGS, type Tag } from './change-tags.ts';
import { readThrough } from './client.ts';
import { inOrganizations, type RowKeys } from './key-list.ts';
import type { AnyRow, Db, TableName } from './rows.ts';
import type { ReadObserver } from './sql-writer.ts';
import type { Tables } from './tables.ts';
import { keysOfWhere } from './where.ts';

// The record of what one run of a live query has read. Whatever is not understood counts as a read of the whole table.

/** A read by more keys than this is followed by their organizations, where those are known. */
const MOST_KEYS = 10;
const MOST_TAGS = 2000;

/** A table in a FROM clause. One with an alias such as `t0` may come from a `SqlWriter`. */
const NAMED_TABLE = /(?:FROM|JOIN|,)\s+"([^"]+)"( t\d)?/gi;

const models = getDatamodel().datamodel.models;
const bySqlName = new WeakMap<Tables, ReadonlyMap<string, TableName>>();

interface Read {
  readonly table: TableName;
  readonly keys: RowKeys;
  readonly organizations: readonly string[] | undefined;
}

/** A database on which equal statements are sent once. For runs that begin together, and for no longer than they take. */
export function sharingReads(db: Db): Db {
  const answers = new Map<string, Map<string, Promise<unknown[]>>>();
  return readThrough(new ReadingClient(db) as unknown as Db, db, (read) => (sql, args) => {
    const ofStatement = cached(answers, sql, () => new Map());
    return cached(ofStatement, JSON.stringify(args), () => read(sql, args));
  });
}

export class Reads implements ReadObserver {
  /** Whatever is read through this is recorded. */
  readonly db: Db;
  /** For a read that its caller records. */
  readonly unrecorded: Db;
  /** The time of the run. Any use of it sets `usedTime`. */
  readonly now: Date;
  usedTime = false;
  readonly #tables: Tables;
  readonly #reads: Read[] = [];
  /** The organization of each row that has been read, by table and key. */
  readonly #homes = new Map<TableName, Map<string, string>>();

  constructor(db: Db, tables: Tables, now: Date) {
    this.#tables = tables;
    this.unrecorded = db;
    this.db = this.keyedBy(undefined);
    this.now = new ObservedTime(now, this);
  }

  /** How many reads have been recorded. */
  get length(): number {
    return this.#reads.length;
  }

  /** As `db`, for SQL whose answer depends only on rows with these keys, in every table that it names. */
  keyedBy(keys: RowKeys): Db {
    const client = new ReadingClient(this.unrecorded, this, keys) as unknown as Db;
    return readThrough(client, this.unrecorded, (read) => (sql, args) => {
      this.addStatement(sql, keys);
      return read(sql, args);
    });
  }

  /** `organizations` are those of the rows that have the keys now, if the caller knows them. */
  add(table: TableName, keys: RowKeys, organizations?: readonly string[]): void {
    this.#reads.push({ table, keys, organizations });
  }

  /** With `written`, it leaves out the tables that a `SqlWriter` has recorded already. */
  addStatement(sql: string, keys: RowKeys, written = false): void {
    const tables = this.#tables;
    const names = cached(bySqlName, tables, () => new Map(tables.names.map((one) => [tables.sqlName(one), one])));
    for (const [, name = '', alias] of sql.matchAll(NAMED_TABLE)) {
      const table = names.get(`"${name}"`) ?? (Object.hasOwn(models, name) && (name as TableName));
      if (table && !(written && alias)) this.add(table, keys);
    }
  }

  /** A call of Prisma's, with every relation that its arguments name. */
  addPrisma(table: TableName, args: { readonly where?: object } | undefined): void {
    const follow = (model: string, value: unknown): void => {
      if (typeof value !== 'object' || value === null) return;
      for (const [name, inner] of Object.entries(value)) {
        const related = models[model]?.fields.filter(
          (field) => field.kind === 'object' && (field.name === name || (name === '_count' && inner === true)),
        );
        for (const { type } of related ?? []) this.add(type as TableName, undefined);
        follow(related?.[0]?.type ?? model, inner);
      }
    };
    this.add(table, keysOfWhere(args?.where ?? {}));
    follow(table, args);
  }

  /** Remembers where these rows belong, which confines later reads by their keys. */
  sawRows(table: TableName, rows: readonly (AnyRow | null)[]): void {
    const homes = cached(this.#homes, table, () => new Map());
    for (const row of rows) if (typeof row?.organizationId === 'string') homes.set(row.id, row.organizationId);
  }

  organizationsOf(table: TableName, keys: RowKeys): string[] | undefined {
    if (!keys || !this.#tables.has(table)) return undefined;
    const own = organizationColumn(this.#tables, table);
    if (!own) return undefined;
    const organizations = new Set<string>();
    for (const [column, value] of keys) {
      const relation = this.#tables.of(table).relations.get(column.slice(0, -'Id'.length));
      const named = column === 'id' ? table : relation?.sameOrganization && relation.key === column && relation.to;
      const home = column === own ? value : named && this.#homes.get(named)?.get(value);
      if (!home) return undefined;
      organizations.add(home);
    }
    return [...organizations];
  }

  /** Whether any read after the first `skipped` was of one of these tables. */
  includes(tables: readonly TableName[], skipped: number): boolean {
    return this.#reads.some(({ table }, index) => index >= skipped && tables.includes(table));
  }

  tags(): Set<Tag> {
    const tags = new Set<Tag>();
    for (const { table, keys: given, organizations: stated } of this.#reads) {
      const found = this.organizationsOf(table, given);
      const keys = found && (given?.length ?? 0) > MOST_KEYS ? inOrganizations(table, found) : given;
      const columns = this.#tables.has(table) ? keyColumnsOf(this.#tables.of(table)) : [];
      if (!keys?.every(([column]) => columns.includes(column)) || tags.size + keys.length > MOST_TAGS) {
        tags.add(TAGS.table(table));
      } else if (keys.length > 0) {
        const organizations = stated ?? found;
        tags.add(TAGS.whole(table));
        for (const [column, value] of keys) tags.add(TAGS.key(table, column, value));
        if (!organizations || organizations.length > MOST_KEYS) tags.add(TAGS.loss(table));
        else for (const organizationId of organizations) tags.add(TAGS.lossIn(table, organizationId));
      }
    }
    return tags;
  }
}

/** The record that this database adds to, if it is that of a live query. */
export function readsOf(db: Db): Reads | undefined {
  return db instanceof ReadingClient ? db.reads : undefined;
}

/** For hand-written SQL whose answer depends only on the rows that have one of `values` in `column`. */
export function keyedBy(db: Db, column: string, values: readonly string[]): Db {
  return readsOf(db)?.keyedBy(values.map((value) => [column, value])) ?? db;
}

/** Stands in for Prisma's client, and has only its reads. */
class ReadingClient {
  readonly base: Db;
  readonly reads: Reads | undefined;
  readonly #keys: RowKeys;

  constructor(base: Db, reads?: Reads, keys?: RowKeys) {
    this.base = base;
    this.reads = reads;
    this.#keys = keys;
  }

  $queryRaw(query: TemplateStringsArray, ...values: unknown[]): Promise<unknown> {
    const texts = [query, ...values].flatMap((part) => (part as { strings?: string[] } | null)?.strings ?? part);
    this.reads?.addStatement(texts.join(' '), this.#keys);
    return this.base.$queryRaw(query, ...values);
  }

  $queryRawUnsafe(sql: string, ...values: unknown[]): Promise<unknown> {
    this.reads?.addStatement(sql, this.#keys);
    return this.base.$queryRawUnsafe(sql, ...values);
  }
}

type Delegate = Record<string, (args?: object) => unknown>;

for (const table of Object.keys(models) as TableName[]) {
  const name = uncapitalized(table);
  Object.defineProperty(ReadingClient.prototype, name, {
    get(this: ReadingClient): Delegate {
      const call = (method: string) => (args?: object) => {
        this.reads?.addPrisma(table, args);
        return (this.base[name] as unknown as Delegate)[method]?.(args);
      };
      return new Proxy({}, { get: (_, method: string) => call(method) });
    },
  });
}

/** A time that notes when it is compared, printed or reckoned with. */
class ObservedTime extends Date {
  readonly #reads: Reads;

  constructor(time: Date, reads: Reads) {
    super(time);
    this.#reads = reads;
  }

  static {
    const methods = Date.prototype as unknown as Record<string, (...args: unknown[]) => unknown>;
    for (const name of Object.getOwnPropertyNames(methods).filter((one) => /^(get|to|valueOf)/.test(one))) {
      Object.defineProperty(ObservedTime.prototype, name, {
        value(this: ObservedTime, ...args: unknown[]): unknown {
          this.#reads.usedTime = true;
          return methods[name]?.apply(this, args);
        },
      });
    }
  }
}
