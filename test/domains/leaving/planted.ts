import { randomData } from '../../support/random-data.ts';

export const WORD = 'quokka';

const theirs = (column) => `"${column}" = '${WORD}'`;
const below = (key, table, column) => `"${key}" IN (SELECT id FROM "${table}" WHERE ${theirs(column)})`;

/** What a person writes, and what others note on it: the table, the rows that are theirs, and the columns. */
const WRITTEN = [
  ['ApiToken', theirs('userId'), 'name'],
  ['OpenIdLink', theirs('userId'), 'subject'],
  ['RaceTimeAccount', theirs('userId'), 'name', 'raceTimeId'],
  ['OrganizationRequest', theirs('requesterId'), 'name', 'description', 'message', 'reviewNote'],
  ['BotRestartRequest', theirs('requesterId'), 'reason', 'report'],
  ['MembershipRequest', theirs('userId'), 'message'],
  ['BlacklistEntry', theirs('userId'), 'reason'],
  ['EmailInvitation', theirs('authorId'), 'name'],
  ['MailText', theirs('authorId'), 'subject', 'body'],
  ['Submission', theirs('userId'), 'notes'],
  ['Answer', below('submissionId', 'Submission', 'userId'), 'text'],
  ['Application', theirs('applicantId'), 'text'],
  ['Interview', below('applicationId', 'Application', 'applicantId'), 'notes'],
  ['Message', theirs('authorId'), 'text'],
  ['DirectMessage', theirs('senderId'), 'text'],
  ['Race', theirs('runnerId'), 'comment', 'vodUrl', 'reviewNote'],
  ['CrewSignup', theirs('userId'), 'message'],
  ['RacerVerification', theirs('userId'), 'note'],
];

/** From PostgreSQL's catalogue, which knows nothing of how Doorlist finds them. */
export function columnsNamingUsers(db) {
  return db.$queryRawUnsafe(`
    SELECT t.relname::text AS table, a.attname::text AS column FROM pg_constraint c
    JOIN pg_class t ON t.oid = c.conrelid JOIN pg_attribute a ON a.attrelid = t.oid AND a.attnum = c.conkey[1]
    WHERE c.confrelid = '"User"'::regclass ORDER BY 1, 2`);
}

export async function tablesWith(db, word) {
  const tables = await db.$queryRawUnsafe(
    'SELECT tablename::text AS name FROM pg_tables WHERE schemaname = current_schema()',
  );
  const tests = tables.map(({ name }) => `SELECT '${name}' AS name FROM "${name}" t WHERE t::text ILIKE '%${word}%'`);
  return (await db.$queryRawUnsafe(`${tests.join(' UNION ')} ORDER BY 1`)).map(({ name }) => name);
}

/** Rows of every domain, with a person whose key, name and address have the word. */
export function worldWithPerson() {
  const data = randomData(1);
  const [{ id: organization }] = data.organizations;
  const email = `${WORD.toUpperCase()}@example.org`;
  data.users.push({ id: WORD, name: `Ms. "${WORD.toUpperCase()}" (Åse)`, email });
  data.emailInvitations.push({ ...data.emailInvitations[0], id: 'to-them', email, hash: 'ab'.repeat(32) });
  data.auditEntries.push({
    organization,
    action: 'byHand',
    outcome: 'CHANGED',
    subject: WORD,
    before: { people: [{ who: WORD }] },
    after: { note: `Wrote to ${data.users.at(-1).name} at ${email.toLowerCase()}.` },
  });
  const after = { owner: `User:${WORD}`, userId: WORD, note: `Asked User:${WORD} at ${email}.` };
  data.auditEntries.push({ organization, action: 'aboutSomebodyElse', outcome: 'CHANGED', after });
  return data;
}

/** Makes one row of every column that can name a user name them, and puts the word into all that is theirs. */
export async function plant(db) {
  const { id: organizationId, ownerId } = await db.organization.findFirst();
  const text = await db.mailText.create({ data: { organizationId, authorId: ownerId, subject: '', body: '' } });
  const sendAt = new Date('2999-01-01');
  await db.outgoingMail.create({ data: { kind: 'ANNOUNCEMENT', textId: text.id, language: 'en', sendAt } });
  await db.hookCall.create({ data: { organizationId, type: 'Gang', rowKey: 'gone', kind: 'DELETED', sendAt } });
  const email = `${WORD}@example.org`;
  await db.signInCode.createMany({
    data: ['a', 'b'].map((hash) => ({ hash, email, emailKey: email, expiresAt: sendAt })),
  });
  const file = await db.storedFile.create({ data: { size: 0, sha256: '' } });
  await db.looseFile.create({ data: { fileId: file.id, name: `${WORD}.png`, sendAt } });
  await db.hookCall.create({ data: { type: 'Gang', rowKey: 'gone', kind: 'delete', changed: [], sendAt } });

  const run = async (sql) => {
    if ((await db.$executeRawUnsafe(sql)) === 0) throw new Error(`There is no row for ${sql}`);
  };
  const needs = {
    Submission: 'id IN (SELECT "submissionId" FROM "Answer")',
    Application: 'id IN (SELECT "applicationId" FROM "Interview")',
    BlacklistEntry: '"userId" IS NOT NULL',
  };
  const taken = new Map();
  for (const { table, column } of await columnsNamingUsers(db)) {
    if (table === 'Organization') continue;
    // Two columns of one table get a row each.
    const skip = taken.set(table, (taken.get(table) ?? -1) + 1).get(table);
    const row = `SELECT id FROM "${table}" WHERE ${needs[table] ?? 'TRUE'} ORDER BY id OFFSET ${skip} LIMIT 1`;
    await run(`UPDATE "${table}" SET ${theirs(column)} WHERE id = (${row})`);
  }
  for (const [table, rows, ...columns] of WRITTEN) {
    await run(
      `UPDATE "${table}" SET ${columns.map((column) => `"${column}" = '${WORD} in ${table}.${column}'`)} WHERE ${rows}`,
    );
  }
}
