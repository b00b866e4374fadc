import { Command } from 'commander';
import { formatPlace } from '../data-file/problems.ts';
import type { Failure } from '../data-file/run-scenario.ts';
import type { Scenario } from '../data-file/scenario.ts';
import type { ModelScenario } from '../model/data/scenarios.ts';
import type { EmbeddedStore } from '../store/embedded.ts';
import { counted } from '../support/texts.ts';
import { configOption, findConfig, loadConfig } from './config-file.ts';
import { EXIT_BAD_FILE, reportingBadFiles } from './failure.ts';

function report(
  { name, data, checks, steps }: Scenario,
  ofChecks: readonly Failure[],
  ofSteps: readonly Failure[],
): void {
  const failures = [...ofChecks, ...ofSteps];
  const title = name === data.source.name ? name : `${data.source.name}: ${name}`;
  const share = (failed: readonly Failure[], count: number, noun: string): string[] =>
    count > 0 ? [`${failed.length > 0 ? `${failed.length} of ` : ''}${counted(count, noun)}`] : [];
  const shares = [...share(ofChecks, checks.length, 'check'), ...share(ofSteps, steps.length, 'step')];
  console.log(`${failures.length > 0 ? 'FAIL' : 'ok  '} ${title} (${shares.join(', ')})`);
  for (const { check, expected, explanation } of failures) {
    console.log(`  ${formatPlace(check)}: ${expected}\n    ${explanation}`);
  }
}

async function run(paths: string[], options: { readonly config?: string }): Promise<void> {
  const code = await loadConfig(findConfig(options.config));
  const [{ readConfig }, { filesAt }, { readModelScenario, runModelScenario }, { openEmbedded }] = await Promise.all([
    import('../server/config.ts'),
    import('../data-file/files.ts'),
    import('../model/data/scenarios.ts'),
    import('../store/embedded.ts'),
  ]);
  const { maxFileBytes, banScope } = readConfig();
  const totals = { passed: 0, failed: 0, bad: 0 };
  const attempt = async (action: () => Promise<unknown>): Promise<void> => {
    if (await reportingBadFiles(action)) totals.bad++;
  };

  const files: string[] = [];
  for (const path of paths) await attempt(async () => files.push(...(await filesAt(path))));
  const scenarios: ModelScenario[] = [];
  for (const file of files) await attempt(async () => scenarios.push(await readModelScenario(file, maxFileBytes)));

  let scratch: EmbeddedStore | undefined;
  let snapshot: Blob | undefined;
  try {
    for (const scenario of scenarios) {
      await attempt(async () => {
        scratch ??= await openEmbedded({ ...(snapshot && { snapshot }) });
        // A copy of the empty database opens several times faster than a new one is made.
        if (scenario.steps.length > 0 && scenario !== scenarios.at(-1)) snapshot ??= await scratch.dump();
        const ofChecks = await runModelScenario(scratch, scenario, banScope);
        let ofSteps: Failure[] = [];
        if (scenario.steps.length > 0) {
          const { runSteps } = await import('../server/scenario-steps.ts');
          // Steps commit what they write, so the next scenario gets a new database.
          const used = scratch;
          scratch = undefined;
          ofSteps = await runSteps(used, scenario, banScope, code).finally(() => used.close());
        }
        totals[ofChecks.length + ofSteps.length > 0 ? 'failed' : 'passed']++;
        report(scenario, ofChecks, ofSteps);
      });
    }
  } finally {
    await scratch?.close();
  }
  const bad = totals.bad > 0 ? `, ${counted(totals.bad, 'bad file')}` : '';
  console.log(`${totals.passed} passed, ${totals.failed} failed${bad}.`);
  process.exitCode = totals.bad > 0 ? EXIT_BAD_FILE : totals.failed > 0 ? 1 : 0;
}

export const testCommand = new Command('test')
  .summary('run scenario files')
  .description(
    'Runs scenario files on a scratch database in memory, never the configured one. ' +
      'Exits 1 on a failed expectation, and 2 on a bad file.',
  )
  .argument('<file...>', 'scenario files, or directories of them')
  .addOption(configOption())
  .action(run);
