import { Command, Option } from 'commander';
import { quote } from '../support/suggest.ts';
import { findUser, readDuration, readUserKey, traitOption } from './arguments.ts';
import { withStore } from './with-store.ts';

interface Options {
  readonly expiresIn: number;
  readonly trait?: readonly string[];
}

async function run(key: string, { expiresIn, trait: traits }: Options): Promise<void> {
  const [{ signLocalToken }, { localSecret }] = await Promise.all([
    import('../identity/local-token.ts'),
    import('../identity/secret.ts'),
  ]);
  const token = await withStore(async (store, config) => {
    const user = await findUser(store.db, key);
    if (!user.active) throw new Error(`The user ${quote(key)} is inactive, so their token would be refused.`);
    return signLocalToken(await localSecret(store, config), user.id, { expiresIn, traits });
  });
  console.log(token);
}

export const tokenCommand = new Command('token')
  .summary('print a token for a user')
  .description('Prints a local token, to send as "Authorization: Bearer TOKEN". It works while the server runs.')
  .argument('<user>', "the user's key or id", readUserKey)
  .addOption(
    new Option('--expires-in <duration>', 'such as 15m, 12h or 30d').argParser(readDuration).default(43_200, '12h'),
  )
  .addOption(traitOption('a trait for the token to carry'))
  .action(run);
