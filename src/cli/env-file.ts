import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseEnv } from './env-syntax.ts';

type Variables = Readonly<Record<string, string | undefined>>;

const FILE = '.env';
const LARGEST_FILE = 256 * 1024;
const DEFAULT_DATA_DIR = '.doorlist';

async function readText(): Promise<string> {
  const { decode } = await import('../data-file/files.ts');
  const bytes = readFileSync(FILE);
  try {
    return decode(FILE, bytes);
  } catch (error) {
    if (bytes.includes(0)) throw error;
    // A comment in a code page does no harm. A value in one is refused by its line.
    return decode(FILE, Buffer.from(bytes.toString()));
  }
}

/** Adds Doorlist's settings from `.env` to the environment, where that has none. */
export async function loadEnvFile(): Promise<void> {
  const file = statSync(FILE, { throwIfNoEntry: false });
  // Python's virtual environments are often directories of this name.
  if (!file || file.isDirectory()) return;
  if (file.size > LARGEST_FILE) throw new Error(`${FILE} is larger than ${LARGEST_FILE / 1024} kB.`);
  const { SETTINGS } = await import('../server/config.ts');
  const variables = new Set<string>(Object.values(SETTINGS).map(([variable]) => variable));
  // `pg` reads PGPASSWORD and its like.
  const wanted = (name: string): boolean => variables.has(name) || /^PG[A-Z]+$/.test(name);
  for (const [name, value] of Object.entries(parseEnv(await readText(), wanted, process.env))) {
    process.env[name] ??= value;
  }
}

/** Release 0.1.0 did not read `.env`. Following it now must not leave somebody's data behind without a word. */
export function refuseLeavingEmbedded(real: Variables, withFile: Variables): void {
  if (real.DATABASE_URL) return;
  const [before, after] = [real, withFile].map((env) => resolve(env.DOORLIST_DATA_DIR || DEFAULT_DATA_DIR));
  const candidates = withFile.DATABASE_URL ? [before, after] : before === after ? [] : [before];
  const left = candidates.find((directory) => existsSync(join(directory as string, 'database')));
  if (left === undefined) return;
  const variable = withFile.DATABASE_URL ? 'DATABASE_URL' : 'DOORLIST_DATA_DIR';
  const exporting = `DATABASE_URL= DOORLIST_DATA_DIR=${JSON.stringify(left)} doorlist export > backup.yaml`;
  throw new Error(
    [
      `${variable} in ${FILE} names another database than the embedded one in ${left}, so nothing was opened.`,
      `To go on with the embedded one, remove ${variable} from ${FILE}.`,
      `To use the other, rename or delete that directory, or set ${variable} in the environment itself.`,
      `To take the data along, first run: ${exporting}`,
    ].join('\n'),
  );
}
