import type { Db } from '../../store/rows.ts';
import { quote } from '../../support/suggest.ts';
import { counted } from '../../support/texts.ts';
import type { System } from '../../system/assemble.ts';
import { type Findings, findHarm } from '../migrate/findings.ts';
import type { Lineage } from '../migrate/lineage.ts';
import { supposedSystem } from '../plan/supposed-tables.ts';
import { type StoredModel, systemOf } from '../system.ts';

/** All that stands in a new model's way. A row that fails a check of the same name already is not counted. */
export async function findHarmAndFailures(db: Db, lineage: Lineage, old: StoredModel): Promise<Findings> {
  const findings = await findHarm(db, lineage);
  // Checks can only be asked of rows that fit the new fields.
  if (findings.refusals.length > 0 || lineage.next.checks.length === 0) return findings;
  const [before, after] = [systemOf(old), supposedSystem(lineage, old.version)];
  const on = ({ catalogue }: System) => ({ db, tables: catalogue.tables });
  const formerNames = new Map([...lineage.types].map(([type, was]) => [type.name, was.name]));
  const refusals = [];
  for (const check of after.checks) {
    const { table, name } = check;
    const failing = await check.failing(on(after));
    if (failing.length === 0) continue;
    const earlier = before.checks.find((one) => one.name === name && one.table === (formerNames.get(table) ?? table));
    const excused = new Set(await earlier?.failing(on(before)));
    const count = failing.filter((key) => !excused.has(key)).length;
    const message = `The check ${quote(name)} of ${table} is not met by ${counted(count, 'row')}. Change those rows first.`;
    if (count > 0) refusals.push({ subject: `${table}.${name}`, count, message });
  }
  return { ...findings, refusals };
}
