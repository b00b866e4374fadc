import { existsSync } from 'node:fs';
import { appendFile, copyFile, mkdir, readFile } from 'node:fs/promises';
import { join } from 'node:path';
import { Command } from 'commander';
import type { Model } from '../model/model.ts';
import { counted } from '../support/texts.ts';
import { reportingBadFiles } from './failure.ts';
import { print } from './print.ts';
import { withStore } from './with-store.ts';

const STARTER = new URL('../../examples/model/', import.meta.url);
const STARTER_FILES = ['model.graphql', 'model.test.yaml'];
const STARTER_CONFIG = 'doorlist.config.mjs';
const FILE_HELP = 'the model, or - for standard input';

async function init(directory = '.', { code }: { readonly code?: boolean } = {}): Promise<void> {
  const [model, scenario] = STARTER_FILES.map((name) => join(directory, name)) as [string, string];
  const config = join(directory, STARTER_CONFIG);
  const taken = [model, scenario, ...(code ? [config, config.replace(/mjs$/, 'js')] : [])].find((path) =>
    existsSync(path),
  );
  if (taken) throw new Error(`${taken} exists, and nothing was written. Remove it, or name another directory.`);
  await mkdir(directory, { recursive: true });
  for (const name of STARTER_FILES) await copyFile(new URL(name, STARTER), join(directory, name));
  if (code) {
    await appendFile(model, await readFile(new URL('code/resolved.graphql', STARTER)));
    await copyFile(new URL(`code/${STARTER_CONFIG}`, STARTER), config);
  }
  console.log(`Wrote ${code ? `${config}, ` : ''}${model} and ${scenario}. Next:
  npx doorlist test ${scenario}
  npx doorlist model plan ${model}
  npx doorlist model apply ${model}`);
}

/** A bad model is refused before any database is opened, or created. */
async function withModel(path: string, action: (model: Model) => Promise<void>): Promise<void> {
  const [{ readModelFile }, { likelySlips, requiredByChecks, unrestrictedTypes }, { likelyLeaks }] = await Promise.all([
    import('../model/data/files.ts'),
    import('../model/check/slips.ts'),
    import('../model/checks/warnings.ts'),
  ]);
  await reportingBadFiles(async () => {
    const model = await readModelFile(path);
    for (const slip of [
      ...likelySlips(model),
      ...unrestrictedTypes(model),
      ...requiredByChecks(model),
      ...likelyLeaks(model),
    ])
      console.error(`Warning: ${slip}`);
    await action(model);
  });
}

function plan(path: string, { json }: { readonly json?: boolean }): Promise<void> {
  return withModel(path, async (model) => {
    const [{ planModel }, { printPlan }] = await Promise.all([
      import('../model/plan.ts'),
      import('../model/plan/print.ts'),
    ]);
    const made = await withStore(({ db }, { banScope }) => planModel(db, model, { now: new Date(), banScope }));
    await print(`${json ? JSON.stringify(made, null, 2) : printPlan(made)}\n`);
    if (made.refusals.length > 0) process.exitCode = 1;
  });
}

function apply(path: string, options: { readonly allowDataLoss?: boolean }): Promise<void> {
  return withModel(path, async (model) => {
    const { applyModel } = await import('../model/apply.ts');
    const { changes, losses } = await withStore((store) => applyModel(store, model, options));
    const end =
      changes.length > 0 ? `Applied ${counted(changes.length, 'change')}.` : 'No changes: this is the stored model.';
    await print(`${[...changes, ...losses.map(({ message }) => message), end].join('\n')}\n`);
  });
}

async function show(): Promise<void> {
  const { loadStoredText } = await import('../model/system.ts');
  const stored = await withStore(({ db }) => loadStoredText(db));
  if (stored) await print(stored.text);
  else console.error('No model is stored. Start one with: doorlist model init');
}

export const modelInitCommand = new Command('init')
  .description('Writes a starter model, model.graphql, and a scenario for it, model.test.yaml.')
  .argument('[directory]', 'where to write them; by default here')
  .option('--code', `also write ${STARTER_CONFIG}, with the resolver of a mutation that the model declares`)
  .action(init);

export const modelCommand = new Command('model')
  .summary('declare types and rules of your own')
  .description('A model is one GraphQL file with types of your own, and who may do what with them.')
  .addCommand(modelInitCommand)
  .addCommand(
    new Command('plan')
      .description(
        'Prints the changes, their SQL, what data would be lost, and who would gain or lose which permission. ' +
          'It changes nothing. Exits 1 if stored rows do not fit, and 2 on a bad model.',
      )
      .argument('<file>', FILE_HELP)
      .option('--json', 'print JSON')
      .action(plan),
  )
  .addCommand(
    new Command('apply')
      .description(
        'Changes tables and rules in one transaction. Running servers follow with their next request. ' +
          'Exits 1 if data would be lost or does not fit, and 2 on a bad model.',
      )
      .argument('<file>', FILE_HELP)
      .option('--allow-data-loss', 'drop types, fields, enum values and permissions that are in use')
      .action(apply),
  )
  .addCommand(new Command('show').description('Prints the stored model.').action(show));
