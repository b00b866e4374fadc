import { cached } from '../support/cached.ts';
import { insertSql } from './insert.ts';
import { arrayLiteral } from './key-list.ts';
import type { AnyRow, Db, ModelName } from './models.ts';
import { CHANNEL_SQL, type Notice } from './notices.ts';
import { identifier } from './quote.ts';

/** New rows and notices that are written last in a transaction, all in one statement. */
export class PendingWrites {
  readonly #rows = new Map<ModelName, AnyRow[]>();
  readonly #notices = new Set<string>();

  /** For one of Prisma's models. All its rows must give the same columns, their keys among them. */
  insert(model: ModelName, row: AnyRow): void {
    cached(this.#rows, model, () => []).push(row);
  }

  publish(notice: Notice): void {
    this.#notices.add(JSON.stringify(notice));
  }

  async write(db: Db): Promise<void> {
    if (this.#rows.size + this.#notices.size === 0) return;
    const inserts = [...this.#rows].map(([model, [first]], index) => {
      const insert = insertSql(identifier(model), Object.keys(first as AnyRow).sort(), { parameter: `$${index + 2}` });
      return `"new ${model}" AS (${insert})`;
    });
    await db.$executeRawUnsafe(
      `${inserts.length > 0 ? `WITH ${inserts} ` : ''}SELECT pg_notify(${CHANNEL_SQL}, notice) FROM unnest($1::text::text[]) notice`,
      arrayLiteral([...this.#notices]),
      ...[...this.#rows.values()].map((rows) => JSON.stringify(rows)),
    );
  }
}
