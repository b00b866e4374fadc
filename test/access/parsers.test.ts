import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parsePermission } from '../../src/access/rules/spellings.ts';
import { parseStaffMap, STAFF_FLAG_NAMES, writeStaffMap } from '../../src/access/vocabulary/staff-map.ts';
import { DataFileError } from '../../src/data-file/problems.ts';
import { parseSource } from '../../src/data-file/source.ts';
import { parseTraitList, writeTraitList } from '../../src/domains/worlds/trait-lists.ts';
import { DoorlistError } from '../../src/support/errors.ts';
import { formatId, isKey, parseId } from '../../src/support/ids.ts';
import { Invalid } from '../../src/values/invalid.ts';
import { readTime } from '../../src/values/times.ts';
import { catalogue } from '../support/system.ts';

const odd = fc.constantFrom('', '\0', '\ud800', ':', '__proto__', 'constructor', 'toString', 'x'.repeat(5000));
const text = fc.oneof(fc.string({ unit: 'binary' }), fc.string(), odd);
const glued = (...parts) =>
  fc.array(fc.constantFrom(...parts), { maxLength: 14, size: 'max' }).map((list) => list.join(''));

/** A parser either refuses with a short `Refusal` or gives a result that passes `check`, and the inputs cause both. */
function fuzz(inputs, parse, check, Refusal = DoorlistError) {
  const outcomes = new Set();
  const property = fc.property(inputs, (input) => {
    let result;
    try {
      result = parse(input);
    } catch (error) {
      expect(error).toBeInstanceOf(Refusal);
      expect(error.message).toMatch(/^[^\0\p{Cs}]{1,700}$/u);
      if (Refusal === DoorlistError) expect(error.code).toBe('BAD_USER_INPUT');
      outcomes.add('refused');
      return;
    }
    outcomes.add('read');
    check(result, input);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
  expect(outcomes.size).toBe(2);
}

test('ids', () => {
  const ids = fc.tuple(fc.oneof(fc.constantFrom(...catalogue.targetTypes), text), text).map((parts) => parts.join(':'));
  fuzz(
    fc.oneof(ids, text),
    (id) => parseId(id, catalogue.targetTypes, 'id'),
    ({ type, key }, id) => expect([formatId(type, key), isKey(key)]).toEqual([id, true]),
  );
});

test('permission spellings', () => {
  const models = [...catalogue.permissions.map((name) => name.split(':')[0].replaceAll('_', '')), 'constructor'];
  const django = fc
    .tuple(fc.constantFrom('view', 'add', 'change', 'delete', 'valueOf'), fc.constantFrom(...models))
    .map(([action, model]) => `app.${action}_${model}`);
  const names = fc.oneof(text, django, fc.constantFrom(...catalogue.permissions, ...STAFF_FLAG_NAMES));
  fuzz(
    names,
    (name) => parsePermission(catalogue, name),
    (permission, name) => {
      expect(catalogue.isPermission(permission)).toBe(true);
      if (name.includes(':')) expect(permission).toBe(name);
    },
  );
});

test.each([
  ['manage_members', 'member:manage'],
  ['any.add_recruitmentposition', 'position:create'],
  ['any.view_recruitmentapplication', 'application:view'],
  ['any.change_gangsection', 'section:update'],
  ['any.delete_eventseries', 'series:delete'],
  ['any.view_raceroomprofile', 'race_room_profile:view'],
])('%s is %s', (spelling, permission) => {
  expect(parsePermission(catalogue, spelling)).toBe(permission);
});

test('trait lists', () => {
  const lists = fc.oneof(fc.array(fc.oneof(text, fc.array(text, { maxLength: 3 })), { maxLength: 3 }), fc.jsonValue());
  fuzz(lists, parseTraitList, (clauses, list) => {
    expect(clauses).toEqual(list.map((item) => [...new Set([item].flat())]));
    expect(parseTraitList(writeTraitList(clauses))).toEqual(clauses);
  });
});

test('staff maps', () => {
  const mostly = (usual, unusual) => fc.oneof({ weight: 12, arbitrary: usual }, unusual);
  const flag = mostly(fc.constantFrom(...STAFF_FLAG_NAMES), text);
  const flags = mostly(fc.dictionary(flag, mostly(fc.boolean(), fc.jsonValue()), { maxKeys: 3 }), fc.jsonValue());
  const event = fc.oneof(text, glued('Event:', 'gala'));
  const maps = fc.record(
    { default: flags, event_overrides: fc.dictionary(event, flags, { maxKeys: 2 }) },
    { requiredKeys: [] },
  );
  fuzz(mostly(maps, fc.jsonValue()), parseStaffMap, (map, written) => {
    expect(map.flags).toEqual({ ...written.default });
    expect(map.overrides).toHaveLength(Object.keys(written.event_overrides ?? {}).length);
    expect(writeStaffMap(parseStaffMap(writeStaffMap(map)))).toEqual(writeStaffMap(map));
  });
});

test('times', () => {
  const range = { min: new Date('1000-01-01'), max: new Date('9999-01-01'), noInvalidDate: true };
  const spelled = fc.date(range).chain((time) => fc.constantFrom(time.toISOString(), time.toUTCString()));
  const debris = glued('2030', '05', '17', '-', '/', '.', ' ', ':', 'T', 'Z', '+', 'May', 'pm', '99');
  const check = (time, written) => {
    expect(readTime(time.toISOString())).toEqual(time);
    if (/\d{3}Z$|GMT$/.test(written) && written.length >= 24) expect(time).toEqual(new Date(written));
  };
  fuzz(fc.oneof(spelled, debris, text), readTime, check, Invalid);
});

test('the text of data files, whole and in pieces', () => {
  const rows = [
    'users:\n',
    'a:\n',
    '  - x\n',
    '  - y\n',
    '- z\n',
    '  - id: 007\n',
    '    b: |\n',
    '      - c\n',
    '# d\n',
  ];
  const debris = ['"', "'", '[', ']', '{', '}', ',', '&a ', '*a', '<<: ', '---\n', '\t', ': ', '\n', '!!binary ', '? '];
  const json = glued('{},', '{},', '{},', '{"b":1},', ',', '"a"', '],"b":[', '{}', '[]', '"\\","', ' ', '"', "'").map(
    (part) => `{"a":[${part}]}`,
  );
  const check = (source, written) => {
    expect(source.lineOf(['users', 1, 'id'])).toBeLessThanOrEqual(written.split('\n').length);
    expect(source.content).toEqual(parseSource('f', written).content);
  };
  const files = fc.oneof(glued(...rows), glued(...rows, ...rows, ...debris), json, text);
  fuzz(files, (written) => parseSource('f', written, 1), check, DataFileError);
});
