import { Command } from 'commander';
import { formatId } from '../support/ids.ts';
import { readQuestion, TARGET_HELP } from './arguments.ts';
import { withStore } from './with-store.ts';

interface Report {
  readonly everyone: boolean;
  readonly signedIn: boolean;
  readonly traits: readonly string[];
  readonly users: readonly { readonly id: string; readonly name: string; readonly summary: string }[];
}

function inLines({ everyone, signedIn, traits, users }: Report): string[] {
  const width = users.reduce((widest, { id }) => Math.max(widest, id.length), 0);
  return [
    `Anonymous callers: ${everyone ? 'yes' : 'no'}`,
    `Signed-in strangers: ${signedIn ? 'yes' : 'no'}`,
    ...traits.map((combination) => `With the traits: ${combination}`),
    `Users: ${users.length}`,
    ...users.map(({ id, summary }) => `  ${id.padEnd(width)}  ${summary}`),
  ];
}

async function run(name: string, id: string | undefined, { json }: { readonly json?: boolean }): Promise<void> {
  const [{ Reader }, { Audience }, { traitCombinations, traitsInWords }] = await Promise.all([
    import('../access/explanations/reader.ts'),
    import('../engine-api/inspection/holders.ts'),
    import('../engine-api/inspection/trait-combinations.ts'),
  ]);
  const report = await withStore(async (store, config): Promise<Report> => {
    const { access, question } = await readQuestion(store, config, null, name, id);
    const audience = new Audience(access, new Reader(access.facts), question);
    const users: Report['users'][number][] = [];
    for await (const batch of audience.holders()) {
      const described = batch.map(async ({ user, explanation }) => ({
        id: formatId('User', user.id),
        name: user.name,
        summary: (await explanation()).summary,
      }));
      users.push(...(await Promise.all(described)));
    }
    const traits = (await traitCombinations(access, question)).map((combination) => traitsInWords(combination));
    return { everyone: await audience.everyone(), signedIn: await audience.signedIn(), traits, users };
  });
  console.log(json ? JSON.stringify(report, null, 2) : inLines(report).join('\n'));
}

export const whoCanCommand = new Command('who-can')
  .summary('list who holds a permission')
  .description(
    "Lists the active users who hold a permission, and why: those tied to the target's organization, and those " +
      'who hold it by their level or a direct permission.',
  )
  .argument('<permission>', 'such as event:update')
  .argument('[target]', TARGET_HELP)
  .option('--json', 'print JSON')
  .action(run);
