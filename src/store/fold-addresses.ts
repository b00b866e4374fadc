import { foldEmail } from '../support/email.ts';

// The part of migration 0015 that SQL cannot do: until then, `emailKey` kept a domain's `xn--` labels as they were typed.

type Query = <Row>(sql: string, parameters?: unknown[]) => Promise<Row[]>;
type Report = (message: string) => void;

async function keysToFold(query: Query, table: string): Promise<{ id: string; key: string }[]> {
  const rows = await query<{ id: string; key: string }>(
    `SELECT id, "emailKey" AS key FROM "${table}" WHERE "emailKey" LIKE '%xn--%' ORDER BY id`,
  );
  return rows.flatMap(({ id, key }) => (foldEmail(key) === key ? [] : { id, key: foldEmail(key) }));
}

/** An organization lists an address once, so an entry that it has in the other spelling takes this one's reason. */
async function joinEntries(query: Query, id: string, key: string, report: Report): Promise<void> {
  const [kept] = await query<{ id: string }>(
    `UPDATE "BlacklistEntry" kept SET reason = nullif(concat_ws(chr(10), kept.reason, nullif(twin.reason, kept.reason)), '')
     FROM "BlacklistEntry" twin
     WHERE twin.id = $1 AND kept."organizationId" = twin."organizationId" AND kept."emailKey" = $2 RETURNING kept.id`,
    [id, key],
  );
  if (!kept) return;
  await query('DELETE FROM "BlacklistEntry" WHERE id = $1', [id]);
  report(`the blacklist entries ${kept.id} and ${id} were one address in two spellings, and are now the first`);
}

export async function foldAddresses(query: Query, report: Report): Promise<void> {
  const users = await keysToFold(query, 'User');
  // Nobody's address changes, so nobody is signed out.
  await query('ALTER TABLE "User" DISABLE TRIGGER end_sign_ins');
  for (const table of ['User', 'BlacklistEntry', 'EmailInvitation', 'SignInCode']) {
    for (const { id, key } of await keysToFold(query, table)) {
      if (table === 'BlacklistEntry') await joinEntries(query, id, key, report);
      await query(`UPDATE "${table}" SET "emailKey" = $2 WHERE id = $1`, [id, key]);
    }
  }
  await query('ALTER TABLE "User" ENABLE TRIGGER end_sign_ins');

  for (const key of new Set(users.map((user) => user.key))) {
    const holders = await query<{ id: string }>('SELECT id FROM "User" WHERE "emailKey" = $1 ORDER BY id', [key]);
    if (holders.length === 1) continue;
    const ids = holders.map(({ id }) => id).join(', ');
    report(`the users ${ids} have one address: none can sign in by mail until setUserEmail leaves it to one of them`);
  }
}
