import { existsSync, readFileSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';

// The syntax that shells, Docker Compose and dotenv agree on. dotenv itself skips a line that it cannot read and ends
// a value at any #, and either would quietly choose another database or another secret.

type Variables = Readonly<Record<string, string | undefined>>;

const LINE =
  /^\s*(?:(?:export|set)\s+)?(?<name>[\w.-]+)[^\S\n]*[=:](?:[^\S\n]*(?<quoted>"(?:\\[\s\S]|[^"\\])*"|'[^']*'|`[^`]*`)[^\S\n]*(?:#.*)?(?=\n|$)|(?<bare>.*))/;
const FIRST_WORD = /^\s*(?:(?:export|set)\s+|\$env:)?["']?(\w+)/i;
const ESCAPES: Readonly<Record<string, string>> = { n: '\n', r: '\r', '"': '"', '\\': '\\', $: '$' };

function expand(text: string, escapes: boolean, known: Variables): string {
  return text.replace(/\\(.)|\$\{(\w+)(?::?-([^}]*))?\}/g, (whole, escaped?: string, name = '', fallback?: string) => {
    if (escaped !== undefined) return (escapes ? ESCAPES[escaped] : undefined) ?? whole;
    const value = (known[name] || fallback) ?? known[name];
    if (value === undefined) throw new Error(`uses \${${name}}, which is not set. In single quotes it is plain text`);
    return value;
  });
}

function readValue({ quoted, bare = '' }: Variables, known: Variables): string {
  if (quoted !== undefined) return quoted[0] === '"' ? expand(quoted.slice(1, -1), true, known) : quoted.slice(1, -1);
  const value = bare.replace(/\s#.*/, '').trim();
  if (/^["'`]/.test(value)) throw new Error('has a quote that is not closed, or text after it');
  if (/^[“”„‘’«]/.test(value)) throw new Error('has typographic quotes. Use plain ones, or none');
  return expand(value, false, known);
}

/**
 * The values that a `.env` gives to the variables in `wanted`. The file may be shared with other programs, so a line
 * about anything else is never an error. No message repeats a value.
 */
export function parseEnv(text: string, wanted: (name: string) => boolean, env: Variables): Record<string, string> {
  const values: Record<string, string> = {};
  const lines = text.split('\n');
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index] as string;
    const word = FIRST_WORD.exec(line)?.[1];
    if (word === undefined) continue;
    const place = `.env:${index + 1}: ${word}`;
    const match = lines.slice(index).join('\n').match(LINE);
    index += (match?.[0].split('\n').length ?? 1) - 1;
    const name = match?.groups?.name ?? word;
    try {
      if (!match?.groups) throw new Error('must be written as NAME=value');
      values[name] = readValue(match.groups, { ...values, ...env });
      if (values[name].includes('\ufffd')) throw new Error('is not valid UTF-8. Save the file as UTF-8');
    } catch (error) {
      if (wanted(name) && env[name] === undefined) throw new Error(`${place} ${(error as Error).message}.`);
    }
  }
  return Object.fromEntries(Object.entries(values).filter(([name]) => wanted(name)));
}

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
    // Bytes that are not UTF-8 do no harm in a comment. In a value, `parseEnv` refuses them and names the line.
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

/** Release 0.1.0 did not read `.env`, so refuse if that file would silently switch away from an embedded database. */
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
