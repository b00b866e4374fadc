import { Command } from 'commander';
import type { Explanation } from '../access/explanations/explanation.ts';
import { findUser, readQuestion, readUserKey, TARGET_HELP, traitOption } from './arguments.ts';
import { withStore } from './with-store.ts';

interface Options {
  readonly trait?: readonly string[];
  readonly json?: boolean;
  readonly allSteps?: boolean;
}

function inLines({ summary, steps, nearMisses, remedies }: Explanation, allSteps = false): string[] {
  const stepLines = steps
    .filter(({ mattered }) => mattered || allSteps)
    .map(({ number, text, decided }) => `${String(number).padStart(4)}  ${decided ? 'yes' : 'no '}  ${text}`);
  const advice = remedies.length > 0 ? ['', 'Remedies:', ...remedies.map((remedy) => `  ${remedy.summary}`)] : [];
  const nearly = nearMisses.length > 0 ? ['', 'Nearly:', ...nearMisses.map((clause) => `  ${clause}`)] : [];
  return [summary, '', 'Steps:', ...stepLines, ...nearly, ...advice];
}

async function run(user: string, name: string, id: string | undefined, options: Options): Promise<void> {
  const { explain } = await import('../access/explanations/explanation.ts');
  const explanation = await withStore(async (store, config) => {
    const userId = user === 'anonymous' ? null : (await findUser(store.db, readUserKey(user))).id;
    const principal = userId === null ? null : { userId, traits: options.trait ?? [] };
    const { access, question } = await readQuestion(store, config, principal, name, id);
    return explain(access, question.permission, question.target, question.row);
  });
  console.log(options.json ? JSON.stringify(explanation, null, 2) : inLines(explanation, options.allSteps).join('\n'));
}

export const explainCommand = new Command('explain')
  .summary('print a decision and why')
  .description('Prints whether a user holds a permission, the steps that mattered, and what would lift a denial.')
  .argument('<user>', 'the user\'s key or id, or "anonymous"')
  .argument('<permission>', 'such as event:update')
  .argument('[target]', TARGET_HELP)
  .addOption(traitOption("a trait that the user's token carries"))
  .option('--all-steps', 'also print the steps that did not matter')
  .option('--json', 'print JSON')
  .action(run);
