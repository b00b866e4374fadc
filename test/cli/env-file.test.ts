import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeEach, describe, expect, test } from 'vitest';
import { parseEnv } from '../../src/cli/env-file.ts';
import { describeDatabase } from '../../src/store/open.ts';
import { useProcesses } from '../support/processes.ts';
import { freePort } from '../support/services.ts';

describe('a line of .env', () => {
  const read = (text, env = {}) => parseEnv(text, (name) => name === 'A', env).A;

  test.each([
    ['A=b', 'b'],
    ['  export A = b  # why', 'b'],
    ['set A=b', 'b'],
    ['A: b', 'b'],
    ['A=p#ss=$word', 'p#ss=$word'],
    ['A="b # c" # why', 'b # c'],
    ['A="say \\"b\\""', 'say "b"'],
    ['A=C:\\new\\data', 'C:\\new\\data'],
    ["A='two\nlines'", 'two\nlines'],
    ['A= # none', ''],
    ['A=first\nA=last', 'last'],
    ['# A=b', undefined],
    ['KEY="one\nA=inside\n"', undefined],
    ['theirs "is" broken\nB="so\nA=b', 'b'],
    [`B=x\nA=\${B}-\${C:-y}`, 'x-y'],
    [`A='\${B}'`, `\${B}`],
  ])('%j gives %j', (text, value) => expect(read(text)).toBe(value));

  test.each([
    ['\nA secret', '.env:2: A must be written as NAME=value.'],
    ['$env:A = "secret"', '.env:1: A must be written as NAME=value.'],
    ['A="secret', '.env:1: A has a quote that is not closed, or text after it.'],
    ['A=“secret”', '.env:1: A has typographic quotes. Use plain ones, or none.'],
    [`A=\${B}`, `.env:1: A uses \${B}, which is not set. In single quotes it is plain text.`],
  ])('%j is refused, unless the environment has the variable', (text, message) => {
    expect(() => read(text)).toThrow(new Error(message));
    expect(read(text, { A: 'real' })).toBeUndefined();
  });
});

test.each(['u:secret@db:5432/d', 'u:se/cr@et@db:5432/d?sslmode=require', 'db:5432/d?password=secret'])(
  'the database at %s is named without its password',
  (rest) => expect(describeDatabase({ databaseUrl: `postgresql://${rest}` })).toBe('PostgreSQL at db:5432/d'),
);

describe('a command', async () => {
  const { directory, run } = useProcesses();
  // Nothing listens there, so a command names the database and ends.
  const place = `127.0.0.1:${await freePort()}`;
  const line = `DATABASE_URL="postgresql://u:secret@${place}/from_file"`;
  const save = (content) => writeFileSync(join(directory, '.env'), content);
  const firstLine = async (env) => (await run(['bootstrap', 'ada'], env)).stderr.split('\n')[0];
  beforeEach(() => rmSync(join(directory, '.doorlist'), { recursive: true, force: true }));

  test.each([
    ['with a byte-order mark and CRLF', `\ufeff${line}\r\n`],
    ['as UTF-16', Buffer.from(`\ufeff${line}\r\n`, 'utf16le')],
    ['with a comment in a code page', Buffer.from(`# Größe\n${line}`, 'latin1')],
  ])('reads a .env that was saved %s', async (_, content) => {
    save(content);
    expect(await firstLine()).toBe(`doorlist: using PostgreSQL at ${place}/from_file`);
    expect(existsSync(join(directory, '.doorlist'))).toBe(false);
  });

  test.each([line, 'DOORLIST_DATA_DIR=elsewhere'])('stops where %s would leave an embedded database', async (text) => {
    save(text);
    mkdirSync(join(directory, '.doorlist/database'), { recursive: true });
    expect(await firstLine()).toMatch(/ in \.env names another database than the embedded one in .*\.doorlist, so/);
    expect(await firstLine({ DATABASE_URL: `postgresql://${place}/real` })).toContain(`${place}/real`);
  });
});
