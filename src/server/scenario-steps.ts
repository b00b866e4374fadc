import { randomBytes } from 'node:crypto';
import type { BanScope } from '../access/rules/rule.ts';
import { WITHOUT_BYTES } from '../data-file/attached-files.ts';
import { importParts } from '../data-file/import.ts';
import type { Failure } from '../data-file/run-scenario.ts';
import { ANONYMOUS_NAME } from '../data-file/scenario.ts';
import { judgeStep } from '../data-file/steps.ts';
import { formatOf, type ModelScenario } from '../model/data/scenarios.ts';
import type { Store } from '../store/store.ts';
import { mismatchesOf, registryOf } from './code/registry.ts';
import { CodeRunner } from './code/runner.ts';
import { readConfig } from './config.ts';
import { createHandler } from './handler.ts';
import type { DoorlistConfig } from './host/code.ts';
import { createLog } from './log.ts';
import { createServices } from './services.ts';

/**
 * Loads a scenario's data into an empty database, where it stays, and runs the steps as requests. It stops at the first
 * that fails, since the later ones build on it.
 */
export async function runSteps(
  store: Store,
  scenario: ModelScenario,
  banScope?: BanScope,
  code: DoorlistConfig = {},
): Promise<Failure[]> {
  const registry = registryOf(code);
  for (const mismatch of mismatchesOf(registry, scenario.system)) console.error(`Warning: ${mismatch}`);
  await importParts(store, formatOf(scenario), [scenario.data], { files: WITHOUT_BYTES });
  let now: Date | null = null;
  const services = createServices({
    system: scenario.system,
    store,
    // The environment is left out, so that no mail server or Redis of a real installation is reached.
    config: readConfig({}, { banScope }),
    secret: randomBytes(32).toString('hex'),
    log: createLog('error', process.stderr),
    clock: () => now ?? new Date(),
  });
  // A step may create a webhook, but nothing is sent to it.
  await services.webhooks.close();
  // An `afterWrite` changes no step's outcome, and would tell the world outside of rows that are made up.
  const hooks = new Map([...registry.hooks].map(([type, { onWrite }]) => [type, { onWrite }]));
  new CodeRunner(services).use({ ...registry, hooks });
  const handler = createHandler(services, [], code.plugins);
  try {
    for (const step of scenario.steps) {
      const { as, operation, variables, traits } = step;
      now = step.at;
      const result = await handler.execute(operation, { as: as === ANONYMOUS_NAME ? null : as, variables, traits });
      const failure = judgeStep(step, result);
      if (failure) return [{ check: step, ...failure }];
    }
    return [];
  } finally {
    await handler.drain();
    await services.close();
  }
}
