import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { expect, test } from 'vitest';
import { groupBy } from '../src/support/cached.ts';

// Each folder of src/ may import those after it. The browser's code is a line of its own.
const LAYERS = [
  [
    'cli',
    'index.ts',
    'server',
    'model',
    'domains',
    'engine-api',
    'system',
    'tables',
    'data-file',
    'graphql',
    'identity',
    'mail',
    'rosters',
    'files',
    'queue',
    'access',
    'store',
    'values',
    'support',
    'messages',
    'generated',
  ],
  ['link-pages', 'console', 'sdk'],
];

// The engine knows neither the API nor how it is served.
const NOT_IN_ACCESS = /^(graphql|@pothos\/|node:http)/;

const sources = readdirSync('src', { recursive: true })
  .filter((file) => /\.tsx?$/.test(file) && !file.split(sep).includes('generated'))
  .map((file) => ({ file, text: readFileSync(join('src', file), 'utf8') }));

const imports = sources.flatMap(({ file, text }) =>
  [...text.matchAll(/(?:from|import)\s*\(?'([^']+)'/g)].map(([whole, name]) => ({
    file,
    bare: whole.startsWith("import '"),
    name,
    from: file.split(sep)[0],
    to: name.startsWith('.') ? relative('src', join('src', dirname(file), name)).split(sep)[0] : undefined,
  })),
);

test('imports point one way', () => {
  const local = imports.filter(({ to }) => to !== undefined && to !== '..');
  const allowed = ({ from, to }) =>
    LAYERS.some((line) => line.includes(from) && line.indexOf(from) <= line.indexOf(to));
  expect(local.length).toBeGreaterThan(100);
  expect(local.filter((one) => !allowed(one))).toEqual([]);
});

test('the engine imports nothing of GraphQL or HTTP', () => {
  expect(imports.filter(({ from, name }) => from === 'access' && NOT_IN_ACCESS.test(name))).toEqual([]);
});

test('no file leads back to itself, not even through a type', () => {
  const graph = groupBy(
    imports.filter(({ name }) => name.startsWith('.')),
    ({ file }) => file,
  );
  const cleared = new Set();
  const circleFrom = (file, way) => {
    if (way.includes(file)) return [...way.slice(way.indexOf(file)), file];
    if (cleared.has(file)) return undefined;
    for (const { name } of graph.get(file) ?? []) {
      const circle = circleFrom(join(dirname(file), name), [...way, file]);
      if (circle) return circle;
    }
    cleared.add(file);
  };
  expect([...graph.keys()].map((file) => circleFrom(file, [])).find(Boolean)).toBeUndefined();
  expect(cleared.size).toBeGreaterThan(300);
});

test('no code is imported for its side effect', () => {
  expect(imports.filter(({ bare, name }) => bare && !name.endsWith('.css'))).toEqual([]);
});

test("nothing reads Pothos's private names", () => {
  expect(sources.filter(({ text }) => /\bpothos(?!Options\b)[A-Z]/.test(text)).map(({ file }) => file)).toEqual([]);
});
