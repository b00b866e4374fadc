import { Command } from 'commander';
import { emailColumns } from '../support/email.ts';
import { formatId } from '../support/ids.ts';
import { readKey, readUserKey } from './arguments.ts';
import { withStore } from './with-store.ts';

interface Options {
  readonly name?: string;
  readonly email?: string;
}

const NOT_EMPTY =
  'The database already has a SUPERADMIN. They can give the level with setUserLevel, and doorlist import can too.';

async function run(id: string, { name, email }: Options): Promise<void> {
  const data = {
    id,
    name: name?.trim() || id,
    level: 'SUPERADMIN',
    ...emailColumns(email ?? null, '--email'),
  } as const;
  const [{ addAuditEntry }, { takeTurn }, { inTransaction }, { reapplySanctions }] = await Promise.all([
    import('../store/audit.ts'),
    import('../store/turns.ts'),
    import('../store/writer.ts'),
    import('../identity/sanctions.ts'),
  ]);
  await withStore((store) =>
    inTransaction(store.db, async (writer) => {
      const { db } = writer;
      await takeTurn(db, 'platform', null);
      if (await db.user.findFirst({ where: { level: 'SUPERADMIN' } })) throw new Error(NOT_EMPTY);
      if (await db.user.findUnique({ where: { id } })) throw new Error(`The user ${id} exists. Choose a new key.`);
      await writer.create('User', data);
      await reapplySanctions(writer, [id]);
      const about = { subjectId: id, target: formatId('User', id), after: { level: data.level } };
      addAuditEntry(writer, { action: 'bootstrap', ...about });
    }),
  );
  console.log(`Created the SUPERADMIN ${id}. For a token, run: doorlist token ${id}`);
}

export const bootstrapCommand = new Command('bootstrap')
  .summary('create the first SUPERADMIN')
  .description('Creates the first SUPERADMIN. It refuses a database that has one.')
  .argument('<user>', 'a key for the new user, such as ada', readUserKey)
  .option('--name <name>', 'their name; without it, the key', readKey)
  .option('--email <address>', 'their e-mail address')
  .action(run);
