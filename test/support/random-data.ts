import { readdirSync } from 'node:fs';
import { Random } from './random.ts';

// Each file of generators/ exports, as its default, a map from collection to `(random, data) => rows`.
// Reading `data.events` generates that collection first, so the order of files does not matter.
const generators = {};
for (const file of readdirSync(new URL('./generators', import.meta.url)).sort()) {
  Object.assign(generators, (await import(`./generators/${file.replace(/\.ts$/, '')}.ts`)).default);
}

/** A small, dense data file that covers every domain. */
export function randomData(seed) {
  const rows = {};
  const data = {};
  for (const [name, generate] of Object.entries(generators)) {
    // Each collection has its own source, so that extending one generator leaves the others' rows as they were.
    const get = () => (rows[name] ??= generate(new Random(`${seed} ${name}`), data));
    Object.defineProperty(data, name, { get, enumerable: true });
  }
  return JSON.parse(JSON.stringify(data));
}
