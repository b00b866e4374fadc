import { readFileSync } from 'node:fs';
import { PGlite } from '@electric-sql/pglite';
import { expect, test } from 'vitest';
import { migrate, shippedMigrations } from '../../src/store/migrate.ts';

const [ENCODED, PLAIN] = ['xn--bcher-kva.example', 'bücher.example'];

async function databaseBefore(first) {
  const pglite = await PGlite.create();
  await pglite.exec(`CREATE TABLE "_prisma_migrations" (
    id text, checksum text, migration_name text, finished_at timestamptz, applied_steps_count int)`);
  for (const name of shippedMigrations().filter((one) => one < first)) {
    await pglite.exec(readFileSync(`prisma/migrations/${name}/migration.sql`, 'utf8'));
    await pglite.query('INSERT INTO "_prisma_migrations" (migration_name, finished_at) VALUES ($1, now())', [name]);
  }
  return pglite;
}

test('an upgrade folds stored addresses, signs nobody out, and names what now shares an address', async () => {
  const pglite = await databaseBefore('0015');
  const twice = (address) => `'${address}', '${address}'`;
  await pglite.exec(`
    INSERT INTO "User" (id, name, email, "emailKey") VALUES ('jo', 'Jo', ${twice(`jo@${ENCODED}`)}),
      ('al1', 'Al', ${twice(`al@${ENCODED}`)}), ('al2', 'Al', ${twice(`al@${PLAIN}`)});
    INSERT INTO "SignInSession" (id, "userId", hash, "expiresAt") VALUES ('session', 'jo', 'a', now());
    INSERT INTO "SignInCode" (id, "userId", hash, email, "emailKey", "expiresAt")
      VALUES ('code', 'jo', 'a', ${twice(`jo@${ENCODED}`)}, now());
    INSERT INTO "Organization" (id, name, "ownerId") VALUES ('choir', 'Choir', 'al1');
    INSERT INTO "BlacklistEntry" (id, "organizationId", email, "emailKey", reason) VALUES
      ('one', 'choir', ${twice(`ben@${PLAIN}`)}, 'Loud'), ('two', 'choir', ${twice(`ben@${ENCODED}`)}, 'Late'),
      ('three', 'choir', ${twice(`bo@${ENCODED}`)}, NULL);
    INSERT INTO "EmailInvitation" (id, "organizationId", "authorId", hash, email, "emailKey", "expiresAt", "createdAt") VALUES
      ('after', 'choir', 'al1', 'a', ${twice(`jo@${ENCODED}`)}, now(), '2030-01-03'),
      ('before', 'choir', 'al1', 'b', ${twice(`jo@${ENCODED}`)}, now(), '2030-01-01');
    INSERT INTO "AuditEntry" (id, "organizationId", action, outcome, "subjectId", after, "createdAt")
      VALUES ('out', 'choir', 'removeMember', 'CHANGED', 'jo', '{"status": null}', '2030-01-02')`);

  const told = [];
  await migrate(pglite, { report: (line) => told.push(line) });
  const rows = async (columns, table) =>
    (await pglite.query(`SELECT ${columns} FROM "${table}" ORDER BY id`, [], { rowMode: 'array' })).rows;
  expect(await rows('email, "emailKey"', 'User')).toEqual([
    [`al@${ENCODED}`, `al@${PLAIN}`],
    [`al@${PLAIN}`, `al@${PLAIN}`],
    [`jo@${ENCODED}`, `jo@${PLAIN}`],
  ]);
  expect(await rows('"emailKey", reason', 'BlacklistEntry')).toEqual([
    [`ben@${PLAIN}`, 'Loud\nLate'],
    [`bo@${PLAIN}`, null],
  ]);
  expect(await rows('"emailKey", "closedAt" IS NOT NULL', 'EmailInvitation')).toEqual([
    [`jo@${PLAIN}`, false],
    [`jo@${PLAIN}`, true],
  ]);
  expect([await rows('id', 'SignInSession'), await rows('"emailKey"', 'SignInCode')]).toEqual([
    [['session']],
    [[`jo@${PLAIN}`]],
  ]);
  expect(told).toEqual([expect.stringContaining('entries one and two'), expect.stringContaining('users al1, al2')]);

  await pglite.exec(`UPDATE "User" SET "emailKey" = 'jo@example.org' WHERE id = 'jo'`);
  expect(await rows('id', 'SignInSession')).toEqual([]);
  await pglite.close();
});
