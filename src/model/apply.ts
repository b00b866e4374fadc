import { createHash, randomUUID } from 'node:crypto';
import { assertValidSchema } from 'graphql';
import { discardUnheld } from '../files/loose.ts';
import { addAuditEntry } from '../store/audit.ts';
import { NO_TIMEOUT } from '../store/direct-transaction.ts';
import { ANYTHING_CHANGED, rightsChanged } from '../store/notices.ts';
import type { Transaction } from '../store/rows.ts';
import type { Store } from '../store/store.ts';
import { takeTurn } from '../store/turns.ts';
import { type Writer, withWriter } from '../store/writer.ts';
import type { System } from '../system/assemble.ts';
import { findHarmAndFailures } from './checks/stored-rows.ts';
import { changesOf } from './migrate/changes.ts';
import type { Finding, Findings } from './migrate/findings.ts';
import { Lineage } from './migrate/lineage.ts';
import { lockTables } from './migrate/lock-tables.ts';
import { migrationOf } from './migrate/statements.ts';
import type { Model } from './model.ts';
import { loadStoredModel, type StoredModel, systemOf } from './system.ts';

export interface ApplyOptions {
  readonly allowDataLoss?: boolean;
  /** A restored backup brings the entry with it. */
  readonly unaudited?: boolean;
}

export interface Applied {
  /** Empty if the same text was stored already. */
  readonly changes: readonly string[];
  readonly losses: readonly Finding[];
  readonly system: System;
}

/** The model is good, but the stored data stands in its way. Nothing was changed. */
export class ModelRefused extends Error {
  override readonly name = 'ModelRefused';
  readonly findings: Findings;

  constructor(findings: Findings) {
    const { refusals, losses } = findings;
    const advice =
      'To keep the data of a name that changes, use @renamed(from: "…"). To lose it, run: doorlist model apply FILE --allow-data-loss';
    const lines = [...refusals, ...losses].map(({ message }) => message);
    super([...lines, ...(losses.length > 0 ? [advice] : []), 'Nothing was changed.'].join('\n'));
    this.findings = findings;
  }
}

/** A model that is stored must be one that every instance can serve. */
export function servableSystem(model: Model): System {
  const system = systemOf({ model, version: randomUUID() });
  assertValidSchema(system.schema);
  return system;
}

const MOST_AUDITED_CHANGES = 100;

function fingerprint({ text }: Model): string {
  return createHash('sha256').update(text).digest('hex');
}

function audit(writer: Writer, old: StoredModel, model: Model, { changes, losses }: Applied): void {
  const before = old.version === null ? null : { sha256: fingerprint(old.model) };
  const after = {
    sha256: fingerprint(model),
    changes: changes.slice(0, MOST_AUDITED_CHANGES),
    lost: losses.slice(0, MOST_AUDITED_CHANGES).map(({ message }) => message),
  };
  addAuditEntry(writer, { action: 'applyModel', before, after });
}

/** In a transaction that has the platform's turn. `system` is the model's, from `servableSystem`. */
export async function applyWithin(
  db: Transaction,
  model: Model,
  system: System,
  options: ApplyOptions = {},
): Promise<Applied> {
  const old = await loadStoredModel(db);
  if (old.model.text === model.text) return { changes: [], losses: [], system: systemOf(old) };

  const lineage = new Lineage(old.model, model);
  const { losses, refusals } = await findHarmAndFailures(db, lineage, old);
  const refused = { refusals, losses: options.allowDataLoss ? [] : losses };
  if (refusals.length + refused.losses.length > 0) throw new ModelRefused(refused);

  const { statements, locked } = migrationOf(lineage);
  await lockTables(db, locked);
  // A table with a check that is still put off cannot be altered.
  await db.$executeRawUnsafe('SET CONSTRAINTS ALL IMMEDIATE');
  for (const statement of statements) await db.$executeRawUnsafe(statement);
  await db.$executeRawUnsafe('SET CONSTRAINTS ALL DEFERRED');
  await db.$executeRawUnsafe(
    `INSERT INTO "StoredModel" VALUES ('model', $1, $2)
     ON CONFLICT (id) DO UPDATE SET version = excluded.version, text = excluded.text`,
    system.catalogue.tables.version,
    model.text,
  );

  const applied = { changes: changesOf(lineage), losses, system };
  await withWriter(db, async (writer) => {
    await discardUnheld(writer, system.catalogue.tables);
    if (!options.unaudited) audit(writer, old, model, applied);
    writer.publish(rightsChanged(null));
    writer.publish(ANYTHING_CHANGED);
  });
  return applied;
}

/** Changes tables and rules in one transaction, or throws `ModelRefused`. */
export function applyModel({ db }: Pick<Store, 'db'>, model: Model, options?: ApplyOptions): Promise<Applied> {
  const system = servableSystem(model);
  return db.$transaction(async (transaction) => {
    await transaction.$executeRawUnsafe('SET LOCAL statement_timeout = 0');
    await takeTurn(transaction, 'platform', null);
    return applyWithin(transaction, model, system, options);
  }, NO_TIMEOUT);
}
