import { Facts } from '../access/decisions/facts.ts';
import type { Circumstances } from '../access/decisions/judge.ts';
import { webhooksBrokenBy } from '../domains/webhooks/selection.ts';
import type { Db } from '../store/rows.ts';
import { servableSystem } from './apply.ts';
import { findHarmAndFailures } from './checks/stored-rows.ts';
import { changesOf } from './migrate/changes.ts';
import type { Findings } from './migrate/findings.ts';
import { Lineage } from './migrate/lineage.ts';
import { migrationOf } from './migrate/statements.ts';
import type { Model } from './model.ts';
import { type AccessChanges, accessChanges } from './plan/access-changes.ts';
import { questionsOf } from './plan/questions.ts';
import { supposedSystem } from './plan/supposed-tables.ts';
import { loadStoredModel, systemOf } from './system.ts';

export interface Plan extends Findings {
  readonly changes: readonly string[];
  /** What Doorlist calls otherwise or leaves out, since the model has its name. */
  readonly names: readonly string[];
  /** The webhooks whose type or selection would no longer fit. */
  readonly webhooks: readonly string[];
  readonly sql: readonly string[];
  /** Null if stored rows do not fit, since the model then cannot be applied. */
  readonly access: AccessChanges | null;
}

/** What applying a model would do. It only reads, so it runs on a replica and holds up no request. */
export async function planModel(db: Db, model: Model, circumstances: Circumstances): Promise<Plan> {
  const system = servableSystem(model);
  const old = await loadStoredModel(db);
  const oldSystem = systemOf(old);
  const lineage = new Lineage(old.model, model);
  const { statements, disturbsRows } = migrationOf(lineage);
  const findings = await findHarmAndFailures(db, lineage, old);
  const facts = {
    before: new Facts(db, oldSystem.catalogue),
    after: new Facts(db, supposedSystem(lineage, old.version).catalogue),
  };
  const fits = findings.refusals.length === 0;
  return {
    changes: changesOf(lineage),
    names: system.yielded,
    webhooks: await webhooksBrokenBy(db, oldSystem, system),
    sql: statements,
    ...findings,
    access: fits ? await accessChanges(lineage, questionsOf(lineage, disturbsRows), facts, circumstances) : null,
  };
}
