// Writes prisma/migrations/NAME/migration.sql: what changed in prisma/schema since the last migration
// before NAME was committed. Usage: npm run migration -- 0005_what_changed
import { execFileSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const MIGRATIONS = 'prisma/migrations';

function output(command: string, ...args: string[]): string {
  return execFileSync(command, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'] });
}

function copySchemaAsOf(migrations: readonly string[], directory: string): void {
  const commit = output('git', 'log', '-1', '--format=%H', '--', ...migrations).trim();
  if (!commit) throw new Error('Commit the earlier migrations first: a new one starts from the schema at that commit.');
  for (const file of output('git', 'ls-tree', '--name-only', `${commit}:prisma/schema`).trim().split('\n')) {
    writeFileSync(join(directory, file), output('git', 'show', `${commit}:prisma/schema/${file}`));
  }
}

/** Prisma would null every column of a composite key, `organizationId` included. */
function nullOnlyTheReference(sql: string): string {
  return sql.replace(/(FOREIGN KEY \("organizationId", ("\w+")\) REFERENCES .* ON DELETE SET NULL)/g, '$1 ($2)');
}

/** Prisma knows no collations, and every text column has "C". */
function collateTexts(sql: string): string {
  return sql.replace(/("\w+" (?:SET DATA TYPE )?TEXT)(?=[ ,;\n])/g, '$1 COLLATE "C"');
}

const name = process.argv[2];
if (!name || !/^\d{4}_\w+$/.test(name)) throw new Error('Name the migration, as in 0005_what_changed.');

const earlier = readdirSync(MIGRATIONS)
  .filter((other) => /^\d/.test(other) && other < name)
  .map((other) => join(MIGRATIONS, other));
const scratch = mkdtempSync(join(tmpdir(), 'doorlist-schema-'));
try {
  if (earlier.length > 0) copySchemaAsOf(earlier, scratch);
  const from = earlier.length > 0 ? ['--from-schema', scratch] : ['--from-empty'];
  const sql = output('npx', 'prisma', 'migrate', 'diff', ...from, '--to-schema', 'prisma/schema', '--script');
  mkdirSync(join(MIGRATIONS, name), { recursive: true });
  writeFileSync(join(MIGRATIONS, name, 'migration.sql'), collateTexts(nullOnlyTheReference(sql)));
} finally {
  rmSync(scratch, { recursive: true });
}
