import { mkdirSync, mkdtempSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, describe, expect, test } from 'vitest';
import { stringify } from 'yaml';
import { cutIntoChunks } from '../../src/data-file/chunks.ts';
import { decode, readSources } from '../../src/data-file/files.ts';
import { parseSource } from '../../src/data-file/source.ts';
import { readBoolean, readInteger, readJson, readKey, readText } from '../../src/values/readers.ts';
import { readTime } from '../../src/values/times.ts';
import { randomData } from '../support/random-data.ts';

const read = (bytes) => parseSource('f', decode('f', Buffer.from(bytes)));
const scalar = (text) => read(`x: ${text}`).content.x;

describe('encodings', () => {
  const text = 'users:\n  - id: ølga\n    name: |\n      Größe\n      🎟️\n';
  const utf16 = (content) => Buffer.from(content, 'utf16le');

  test.each([
    ['a byte-order mark', `\ufeff${text}`],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['CR', text.replaceAll('\n', '\r')],
    ['UTF-16 LE', utf16(`\ufeff${text}`)],
    ['UTF-16 BE', utf16(`\ufeff${text}`).swap16()],
    ['UTF-16 LE with no mark', utf16(text)],
    ['UTF-16 BE with no mark', utf16(text).swap16()],
  ])('%s reads as the clean file does', (_, bytes) => {
    const source = read(bytes);
    expect(source.content).toEqual({ users: [{ id: 'ølga', name: 'Größe\n🎟️\n' }] });
    expect(source.lineOf(['users', 0, 'name'])).toBe(3);
  });

  test.each([
    [Buffer.from('users:\n  - id: ølga', 'latin1'), /^f:2: This line is not valid UTF-8.*code page/],
    [utf16('\ufeffa: \ud800 '), /^f: The file starts as UTF-16, but is cut off or has a lone surrogate/],
    [[0xff, 0xfe, 0, 0, 0x61, 0, 0, 0], /^f: The file is UTF-32/],
    ['# Nothing yet\n', /^f: The file is empty/],
    ['a: 1\n---\nb: 2', /^f: The file has several YAML documents/],
    ['a: 1\nb: 2\na: 3', /^f:3: .*duplicated mapping key/],
    ['{\n"a": 1,\n"a": 2\n}', /^f:3: .*duplicated mapping key/],
    ['{ "users": [{ "id": "ada" }', /^f:1: This is not valid YAML or JSON/],
    ['users:\n\t- id: ada', /^f:2: .*tab characters/],
    ['users:\n  - id:\u00a0ada\n    name: Ada', /^f:2: .*no-break space/],
    ['```yaml\nusers: []\n```', /^f:1: .*Markdown fence/],
    ['// People\n{\n"users": []\n}', /^f:1: .*a comment starts with #/],
    ['a: b\0c', /^f:1: This is not valid YAML or JSON/],
    ['['.repeat(100_000), /^f:1: .*nesting/],
    ['a: &a [*a]', /^f: Its aliases make the file more than 20 times larger, or endless/],
  ])('a file that cannot be read gets its cause (%#)', (bytes, message) => {
    expect(() => read(bytes)).toThrow(message);
  });
});

test('aliases and merge keys work, but a bomb of them is refused', () => {
  expect(read('a: [&x { b: 1, c: 2 }, { <<: *x, c: 3 }]').content.a[1]).toEqual({ b: 1, c: 3 });
  const levels = Array.from({ length: 30 }, (_, n) => `l${n + 1}: &l${n + 1} [${Array(9).fill(`*l${n}`).join(', ')}]`);
  expect(() => read(`l0: &l0 [x]\n${levels.join('\n')}`)).toThrow('Its aliases make the file');
});

test.each([
  '007',
  'no',
  '1e3',
  '0x1F',
  '0o17',
  '1.50',
  '+1',
  '-0',
  'True',
  '.inf',
  '2030-01-01',
  '12:30',
  '9'.repeat(30),
])('%s stays as written, as a key and as the key of a map', (text) => {
  expect(readKey(scalar(text))).toBe(text);
  expect(Object.keys(scalar(`{ ${text} : 1, Null: 2, __proto__: 3 }`))).toEqual([text, 'Null', '__proto__']);
});

test('JSON reads as JSON.parse reads it', () => {
  const text = fc.string({ unit: 'binary' }).filter((one) => !one.includes('\0'));
  const value = fc.dictionary(text, fc.oneof(text, fc.array(text), fc.integer(), fc.boolean(), fc.constant(null)));
  const agree = (content, indent) => {
    const json = JSON.stringify({ content, edge: '\x7f\x85\u2028\ufeff\uffff', number: 1.5e-7 }, null, indent);
    expect(JSON.stringify(readJson(read(json).content))).toBe(JSON.stringify(JSON.parse(json)));
  };
  fc.assert(fc.property(value, fc.constantFrom(0, 2, '\t'), agree), { seed: 1 });
  expect(read('{"a":"\\ud83c\\udf9f\\/"}').content).toEqual({ a: '🎟/' });
});

test.each([
  [readBoolean, 'TRUE', true],
  [readBoolean, 'No', false],
  [readInteger, '010', 10],
  [readInteger, '"12"', 12],
  [readInteger, '1e3', 1000],
  [readInteger, '5.0', 5],
  [readJson, '[True, 1.50, no, ~]', [true, 1.5, 'no', null]],
])('%o reads %s', (reader, text, value) => {
  expect(reader(scalar(text))).toEqual(value);
});

test.each([
  [readBoolean, 'maybe', 'Expected true or false, but found "maybe".'],
  [readInteger, '1.000', '"1.000" could have thousands or decimals.'],
  [readInteger, '1,200', '"1,200" could have thousands or decimals.'],
  [readInteger, '2147483648', 'Expected a whole number from 0 to 2147483647'],
  [readInteger, '1e999', 'Expected a whole number'],
  [readInteger, '-1', 'Expected a whole number'],
  [readInteger, '2.5', 'Expected a whole number'],
  [readJson, '9007199254740993', 'a number that can be stored exactly'],
  [readJson, '0.1234567890123456789', 'a number that can be stored exactly'],
  [readJson, '.nan', 'a number that can be stored exactly'],
  [readJson, '{ "\\0": 1 }', 'NUL'],
  [readText, '"a\\0"', 'NUL'],
  [readText, '"\\ud800"', 'lone surrogate'],
  [readText, '[a]', 'Expected text, but found a list.'],
  [readKey, 'null', 'For a key that reads null, use quotes.'],
  [readKey, '""', 'Expected a key of 1 to 200 characters'],
])('%o refuses %s', (reader, text, message) => {
  expect(() => reader(scalar(text))).toThrow(message);
});

describe('times', () => {
  test.each([
    '2030-05-17T19:30:00Z',
    '2030-05-17t19:30:00.000000z',
    '2030-05-17 19:30 UTC',
    '2030-05-17 21:30:00 +02:00',
    '2030-05-17 21:30:00+02',
    '2030-05-18T01:00+0530',
    '2030-5-17 14:30:00 -5',
    '20300517T193000Z',
    '2030/05/17 19:30Z',
    '17.05.2030, 21:30 GMT+2',
    '17/05/2030 19:30Z',
    '5/17/2030 7:30 PM UTC',
    'Fri, 17 May 2030 19:30:00 GMT',
    'May 17th, 2030 at 7:30pm UTC',
  ])('%s', (text) => {
    expect(readTime(scalar(text)).toISOString()).toBe('2030-05-17T19:30:00.000Z');
  });

  test.each([
    ['2030-09-01', '2030-09-01T00:00:00.000Z'],
    ['1 Sept 2030', '2030-09-01T00:00:00.000Z'],
    ['03/03/2030 12:05 am Z', '2030-03-03T00:05:00.000Z'],
    ['2028-02-29T00:00:00.5Z', '2028-02-29T00:00:00.500Z'],
  ])('%s is %s', (text, time) => {
    expect(readTime(text).toISOString()).toBe(time);
  });

  test.each([
    ['01/02/2030', 'the day or the month could be first'],
    ['2030-05-17 19:30', 'it has no time zone'],
    ['2030-02-29', 'not a day of the calendar'],
    ['17 Foo 2030', 'not a day of the calendar'],
    ['2030-05-17T25:00Z', 'Expected a time'],
    ['2030-05-17 19:30 CST', 'Expected a time'],
    ['17.05.30', 'a year of four digits'],
    ['1905276600', 'Expected a time'],
    ['tomorrow', 'Expected a time'],
  ])('%s is refused', (text, cause) => {
    expect(() => readTime(text)).toThrow(cause);
  });
});

describe('a large file is parsed in pieces', () => {
  const { users, organizations, staff, worlds } = randomData(1);
  const data = { users, empty: [], organizations, staff, worlds };

  test.each([
    ['indented YAML', `# People\n---\n${stringify(data, { aliasDuplicateObjects: false })}`],
    ['YAML with dashes at the margin', stringify(data, { indentSeq: false, aliasDuplicateObjects: false })],
    ['JSON', JSON.stringify(data, null, 1)],
  ])('%s has the same rows on the same lines', (_, text) => {
    const whole = parseSource('f', text);
    const paths = Object.entries(data).flatMap(([name, rows]) => [
      [name],
      ...rows.flatMap((row, index) => Object.keys(row).map((field) => [name, index, field])),
    ]);
    for (const size of [1, 300]) {
      expect(cutIntoChunks(text, size).length).toBeGreaterThan(5);
      const pieced = parseSource('f', text, size);
      expect(pieced.content).toEqual(whole.content);
      expect(paths.map((path) => pieced.lineOf(path))).toEqual(paths.map((path) => whole.lineOf(path)));
    }
  });

  test.each([
    'a:\n  - &x { b: 1 }\n  - c\n  - *x',
    'a:\n  - &x.y { b: 1 }\n  - c\n  - *x.y',
    'a: |\n  - b\n  - c\n  - d',
    'data:\n  a:\n  - b\n  - c\n  d:\n  - e\n  - f',
    'a:\n  - b\n  - c\n---\n',
    '--- |\na:\n  - b\n  - c',
    '{"a": [{"b": "\\"}, {"}, {}, {"c": \'}, {\'}]}',
    '{"a": [{}, {}, ], "\\u0062": [{}, {}], "c": [{"d": x"y, "e": "}, {"}]}',
  ])('%j is not cut where that would change it', (text) => {
    expect(parseSource('f', text, 1).content).toEqual(parseSource('f', text).content);
  });

  test.each([
    ['a:\n  - b\n  - c\n  - d: e: f\n', /^f:4: This is not valid YAML/],
    ['a:\n  - b\nd:\n  - c\n  - e\na:\n  - f', /^f:6: The collection "a" is given twice/],
    ['a:\n  - b\n  - c\n---\nd:\n  - e\n  - f', /^f: The file has several YAML documents/],
  ])('%j is refused all the same', (text, message) => {
    expect(() => parseSource('f', text, 1)).toThrow(message);
  });
});

describe('files', () => {
  const directory = mkdtempSync(join(tmpdir(), 'doorlist-files-'));
  afterAll(() => rmSync(directory, { recursive: true }));

  test('a directory stands for its data files, in name order', async () => {
    const path = join(directory, 'demo');
    mkdirSync(path);
    await expect(readSources([path])).rejects.toThrow('The directory has no .yaml, .yml or .json file.');
    for (const name of ['2.json', '1.YML', 'README.md', '.#1.yaml']) writeFileSync(join(path, name), '{}');
    expect((await readSources([path])).map(({ name }) => name)).toEqual([join(path, '1.YML'), join(path, '2.json')]);
  });

  test('a file past the limit is refused by its size', async () => {
    const path = join(directory, 'large.yaml');
    writeFileSync(path, 'users: []');
    expect(await readSources([path], 9)).toHaveLength(1);
    truncateSync(path, 2 ** 31);
    await expect(readSources([path], 9)).rejects.toThrow('larger than DOORLIST_MAX_FILE_BYTES, which is 9.');
  });
});
