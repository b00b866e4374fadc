import { explain } from '../access/explanations/explanation.ts';
import type { BanScope } from '../access/rules/rule.ts';
import type { DataFormat } from '../data-file/collection.ts';
import type { FormatSource } from '../data-file/import.ts';
import { type Failure, runScenarioIn, type ScenarioWorld } from '../data-file/run-scenario.ts';
import type { Scenario } from '../data-file/scenario.ts';
import type { Store } from '../store/store.ts';
import { moduleLevel } from './conventions/levels.ts';
import { adminPermission } from './conventions/rules.ts';

const levelOf: ScenarioWorld['levelOf'] = async (access, event, module) => {
  const { summary } = await explain(access, adminPermission(module), 'Event', event);
  const seats = access.caller.seats
    .filter((seat) => seat.eventId === event.id && seat.modules.includes(module))
    .map((seat) => `${seat.type} in Department:${seat.departmentId}`);
  const why = `Counted seats in its departments: ${seats.join(', ') || 'none'}. ${adminPermission(module)}: ${summary}`;
  return { level: await moduleLevel(access, event, module), why };
};

/** Runs a scenario and returns the checks that fail. `store` must be empty, and is left empty. */
export function runScenario(
  store: Pick<Store, 'db'>,
  { catalogue, collections, checks }: DataFormat,
  scenario: Scenario,
  banScope: BanScope = 'organization',
  format?: FormatSource,
): Promise<Failure[]> {
  return runScenarioIn(
    store,
    { catalogue, collections, checks, levelOf },
    scenario,
    { now: new Date(), banScope },
    format,
  );
}
