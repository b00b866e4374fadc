import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

const READS = ["change.db.event.findMany({ where: { name: 'x' } })", "change.update('Event', event, { name: 'x' })"];

const WRITES = [
  "change.db.event.update({ where: { id: event.id }, data: { name: 'x' } })",
  'change.db.event.deleteMany()',
  "change.db.$executeRawUnsafe('')",
  'change.access.facts.db.event.deleteMany()',
  'context.store.db.event.deleteMany()',
  'withWriter(change.db, () => {})',
  "change.update('Event', event, { nam: 'x' })",
  "change.create('Event', { name: 'x' })",
];

test('the compiler refuses a mutation that writes past the writer, or writes a row that cannot be', () => {
  mkdirSync('node_modules/.cache', { recursive: true });
  const folder = mkdtempSync('node_modules/.cache/doorlist-types-');
  const head = [
    "import '../../../src/domains/built-in.ts';",
    "import { mutation } from '../../../src/graphql/writes/mutation.ts';",
    "import { withWriter } from '../../../src/store/writer.ts';",
    "mutation(null as never, 'updateEvent', { description: '', guard: 'event:update', target: { type: 'Event', arg: 'id' },",
    "returns: 'Boolean', async run(change, event, _args, _type, context) {",
  ];
  writeFileSync(join(folder, 'case.ts'), [...head, ...READS, ...WRITES, 'return true; } });'].join('\n'));
  const options = { noEmit: true, rootDir: '../../..' };
  const config = { extends: '../../../tsconfig.json', compilerOptions: options, include: [], files: ['case.ts'] };
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config));
  const { stdout } = spawnSync('npx', ['tsc', '--project', folder, '--pretty', 'false'], { encoding: 'utf8' });
  rmSync(folder, { recursive: true });

  const refused = new Set([...stdout.matchAll(/case\.ts\((\d+),/g)].map(([, line]) => Number(line)));
  expect([...refused], stdout).toEqual(WRITES.map((_, index) => head.length + READS.length + index + 1));
});
