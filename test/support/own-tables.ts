/** Leaves the database as if no model had been applied. */
export async function dropModel({ db }) {
  const tables = await db.$queryRaw`SELECT tablename::text AS name FROM pg_tables WHERE tablename LIKE 'own%'`;
  if (tables.length > 0) await db.$executeRawUnsafe(`DROP TABLE ${tables.map(({ name }) => `"${name}"`)}`);
  await db.$executeRawUnsafe('DELETE FROM "StoredModel"');
}
