import { readdirSync } from 'node:fs';
import { BUILT_IN } from '../../src/domains/built-in.ts';
import { checkUrl } from '../../src/values/kinds.ts';
import { Random } from './random.ts';

// Each file of generators/ exports, as its default, a map from collection to `(random, data) => rows`.
// Reading `data.events` generates that collection first, so the order of files does not matter.
const generators = {};
for (const file of readdirSync(new URL('./generators', import.meta.url)).sort()) {
  Object.assign(generators, (await import(`./generators/${file.replace(/\.ts$/, '')}.ts`)).default);
}

const tables = new Map(BUILT_IN.flatMap((domain) => domain.tables).map((table) => [table.collection, table]));

/** A random value would contradict another field, or hold the tests' requests back. */
const NOT_PLAIN = ['startsAt', 'endsAt', 'opensAt', 'pastTerm', 'rateLimit', 'permission', 'target'];

/** Undefined for a field whose text has rules of its own. */
function plainValue(random, { graphql, check, codec: { schema } }) {
  if (check === checkUrl) return `https://example.org/${random.integer(0, 99)}`;
  if (check && graphql === 'String') return undefined;
  if (schema.$ref === '#/definitions/text') return random.text();
  if (schema.type === 'integer') return random.integer(schema.minimum, Math.min(schema.maximum, schema.minimum + 50));
  if (schema.anyOf) return random.pick(schema.anyOf[0].enum);
  return { Boolean: random.chance(), Float: random.next(), DateTime: random.time(), JSON: [random.text()] }[graphql];
}

/** Gives values to the plain fields that a generator does not mention, so that a new field needs no edit of it. */
function withPlainFields(seed, name, generate, rows) {
  const { fields, columns } = tables.get(name);
  for (const { name: field, column, kind, file, write } of fields) {
    if (!kind || !file || write === false || NOT_PLAIN.includes(field)) continue;
    if (new RegExp(`\\b${field}\\b`).test(generate) || rows.some((row) => field in row)) continue;
    const { nullable, hasDefault, list } = columns.get(column);
    const random = new Random(`${seed} ${name} ${field}`);
    for (const row of rows) {
      const value = random.maybe(plainValue(random, kind), nullable || hasDefault || list ? 0.5 : 1);
      if (value !== undefined) row[field] = list ? [value] : value;
    }
  }
  return rows;
}

/** A small, dense data file that covers every domain. */
export function randomData(seed) {
  const rows = {};
  const data = {};
  for (const [name, generate] of Object.entries(generators)) {
    // Each collection has its own source, so that extending one generator leaves the others' rows as they were.
    const get = () =>
      (rows[name] ??= withPlainFields(seed, name, generate, generate(new Random(`${seed} ${name}`), data)));
    Object.defineProperty(data, name, { get, enumerable: true });
  }
  return JSON.parse(JSON.stringify(data));
}
