import { readdirSync, readFileSync } from 'node:fs';
import { buildSchema, validateSchema } from 'graphql';
import { describe, expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { BUILT_IN } from '../../src/domains/built-in.ts';
import { likelySlips, requiredByChecks } from '../../src/model/check/slips.ts';
import { MODEL_DEFINITIONS } from '../../src/model/directives.ts';
import { lower } from '../../src/model/lower.ts';
import { parse } from '../../src/model/parse.ts';
import { ModelError } from '../../src/model/problems.ts';
import { readModel as read } from '../../src/model/system.ts';
import { assemble } from '../../src/system/assemble.ts';
import { Random } from '../support/random.ts';
import { randomModel } from './rules/random-model.ts';
import { accessOf } from './rules/support.ts';

const GOOD = readdirSync('test/scenarios/own-types').map(
  (file) => parseYaml(readFileSync(`test/scenarios/own-types/${file}`, 'utf8')).data.model,
);

const readModel = (text) => read(text, { file: 'model.graphql' });

function problemsOf(text) {
  try {
    readModel(text);
    return [];
  } catch (error) {
    if (!(error instanceof ModelError)) throw error;
    return error.problems;
  }
}

/** Each ¦ marks where a problem is expected, and there must be no others. */
function expectProblems(marked, ...messages) {
  const places = [...marked.matchAll(/¦/g)].map(({ index }) => {
    const lines = marked
      .slice(0, index)
      .replaceAll('¦', '')
      .split(/\r\n?|\n/);
    return `${lines.length}:${lines.at(-1).length + 1}`;
  });
  const found = problemsOf(marked.replaceAll('¦', ''));
  expect(found.map(({ line, column, message }) => `${line}:${column} ${message}`)).toEqual(
    places.map((place, index) => expect.stringMatching(new RegExp(`^${place} .*${messages[index].source}`))),
  );
}

const HOME = 'organization: Organization! @inherited';
const W = '@writable(requires: "doc:update")';
const doc = (directives = '', fields = '', rest = '') =>
  `type Doc @model(parent: "organization") ${directives} {\n  ${HOME}\n  ${fields}\n}\n${rest}`;
const FIELDS = `
  owner: Profile! @inherited @creator
  editors: [Profile!]! @inherited ${W}
  within: Doc @inherited ${W}
  related: [Doc!]! @inherited ${W}
  event: Event @inherited ${W}
  state: State @inherited ${W}
  title: String @inherited ${W}
  pages: Int @inherited ${W}
  due: DateTime @inherited ${W}
  extra: JSON @inherited ${W}
  locked: Boolean @inherited ${W}`;
const STATE = 'enum State { DRAFT FINAL }';
const rule = (allow, more = '') => doc(`@rule(permission: "doc:view", allow: "${allow}") ${more}`, FIELDS, STATE);
const tie = (name, when) => `@tie(name: "${name}", when: "${when}")`;
const typeNamed = (name, model = '') => `type ${name} @model(parent: "organization"${model}) { ${HOME} }\n`;

describe('a mistake is reported once, at its place, with its fix', () => {
  test.each([
    [`${doc()}¦typ Note { a: Int }`, /starts with `type`/],
    [doc(`@rule(permission: ¦'doc:view')`), /Single quotes are for text inside/],
    [doc('', 'name: String @default(value: ¦"a\\u0000")'), /cannot be stored/],
    [`${doc()}¦extend input Note { a: Int }`, /no input object type extension\. Write the fields/],
    [`${doc()}¦{ viewer }`, /no operation definition/],
    [`${doc()}type ¦Doc { a: Int }`, /already defined on line 1/],
    [`type ¦Event { a: Int }`, /extend type Event/],
    [`extend type ¦Series @rule(permission: "a:b")`, /Only Organization, Gang, Section and Event/],
    [`extend type Gang ¦@model(parent: "organization")`, /An extension adds only/],
    [`extend type Gang { ¦motto: String @inherited }`, /An extension stores nothing/],
    [`type Doc implements ¦Node @model(parent: "organization") { ${HOME} }`, /Remove `implements`/],
    ['enum ¦State', /has no values/],
    ['enum State { A ¦A }', /twice/],
    [doc('¦@rul(permission: "doc:view")'), /Did you mean @rule\?/],
    [doc('¦@public'), /view permission says who sees/],
    [doc('@rule(permission: "doc:view", ¦alow: "true")'), /Did you mean allow\?/],
    [doc('@rule(permission: "doc:view", allow: ¦true)'), /must be text/],
    [doc('¦@rule(allow: "true")'), /lacks its argument permission/],
    [doc('@rule(permission: "doc:view", anonymous: ¦true)'), /this rule has none/],
    [`type ¦Doc { ${HOME} }`, /Add @model\(parent: "organization"\)/],
    [`type Doc @model(parent: ¦"organisation") { ${HOME} }`, /Did you mean organization\?/],
    ['type Doc @model(parent: "gang") { gang: ¦Gang @inherited }', /Write Gang!/],
    ['type Doc @model(parent: ¦"series") { series: Series! @inherited }', /cannot be the parent/],
    ['type Doc @model(parent: "up") { up: ¦Doc! @inherited }', /belongs to itself: Doc → Doc/],
    [doc('', 'other: ¦Organization @inherited'), /Only a parent may be an Organization/],
    [doc('', '¦name: String'), /does not say who reads it/],
    [doc('', 'name: String @inherited ¦@public'), /says once who reads it/],
    [doc('', '¦id: ID! @inherited'), /Every row has id/],
    [doc('', 'name(¦first: Int): String @inherited'), /no arguments/],
    [doc('', 'name: ¦Strng @inherited'), /Did you mean String\?/],
    [doc('', 'who: ¦User @inherited'), /Write Profile/],
    [doc('', 'what: ¦Giraffe @inherited'), /Define it, or use/],
    [doc('', 'sizes: ¦[Int!]! @inherited'), /cannot hold Int values/],
    [doc('', 'editors: ¦[Profile] @inherited'), /Write \[Profile!\]!/],
    [doc('', 'name: String @permission(requires: ¦"event:manage")'), /held on Event, which Doc does not belong to/],
    [doc('', 'name: String @permission(requires: ¦"doc:updte")'), /Did you mean doc:update\?/],
    [doc('', 'name: String @permission(requires: ¦"doc:lend")'), /To make it one, add @rule/],
    [doc('', 'name: String @permission(requires: "doc:update") ¦@unique'), /would give its value away/],
    [doc('', 'owner: Profile @inherited ¦@creator'), /Profile!/],
    [doc('', `owner: Profile! @inherited @creator ¦${W}`), /never changes/],
    [doc('', 'who: Profile @inherited @writable(requires: "doc:update", ofValue: ¦"doc:view")'), /Remove ofValue/],
    [doc('', 'event: Event @inherited @writable(requires: "doc:update", ofValue: ¦"doc:view")'), /held on Doc/],
    [doc('', 'pages: Int @inherited @default(value: ¦2147483648)'), /whole number between/],
    [doc('', 'state: State @inherited @default(value: ¦"DRAFT")', STATE), /DRAFT without quotes/],
    [doc('', 'due: DateTime @inherited @default(value: ¦"2030-02-30T00:00:00Z")'), /a time with its offset/],
    [doc('', 'within: Doc @inherited ¦@default(value: "a")'), /Only a scalar or enum/],
    [doc('', 'within: Doc @inherited all: [Doc!]! @inherited @inverse(of: ¦"withn")'), /Did you mean within\?/],
    [doc('', 'all: [Doc!]! @inherited @inverse(of: ¦"organization")'), /neither a reference to Doc/],
    [doc('@rule(permission: "doc:view", ¦deny: "true")', ''), /only: "!\(…\)"/],
    [doc('', 'a: Int @inherited @default(¦5)'), /has a name: @default\(value: 5\)/],
    [doc('', 'a: Int ¦\u200b@inherited'), /cannot be seen/],
    [doc('', 'a: Int ¦\u001b@inherited'), /control character/],
    [doc('¦implements Node', ''), /a Node by itself/],
    [doc('', 'a: Int @inherited b: Int @inherited @renamed(from: ¦"a")'), /still in use/],
    ['enum S { A @renamed(from: "X") B @renamed(from: ¦"X") }', /A already keeps the data of X/],
    [typeNamed('¦Ticket'), /Doorlist already has the type Ticket\./],
    [typeNamed('¦TICKET'), /letter case does not tell names apart/],
    [typeNamed('¦Record', ', plural: "discs"'), /needs the permission record:view/],
    [typeNamed('¦platform'), /no target/],
    [typeNamed('¦TraitClause'), /already has the type/],
    [typeNamed('Doc', ', plural: ¦"Events"'), /root field events/],
    [typeNamed('Doc', ', plural: ¦"model"'), /data file's key model/],
    [typeNamed('Doc', ', plural: ¦"my docs"'), /cannot name a list/],
    [typeNamed('Doc') + typeNamed('¦DocFilter'), /Doc on line 1 already has the type DocFilter/],
    [typeNamed('HTTPLog') + typeNamed('¦Http_log', ', plural: "logs"'), /needs the permission http_log:view/],
    [`${doc()}extend type Organization { ¦Events: [Doc!]! @inherited @inverse(of: "organization") }`, /field events/],
    [doc('', 'dueAt: Int @inherited ¦due_at: Int @inherited'), /sort order DUE_AT/],
    ['type Doc @model(parent: "input") { ¦input: Gang! @inherited }', /first argument of createDoc/],
    ['extend type Event @rule(permission: ¦"event:view", allow: "true")', /cannot change it/],
    [doc('@rule(permission: ¦"Event:View")'), /letter case/],
    [doc('@rule(permission: ¦"doc:create", allow: "true")'), /Move this @rule to `extend type Organization`/],
    [doc('@rule(permission: ¦"approve")'), /like doc:approve/],
    [doc('@tie(name: ¦"holds", when: "true")'), /cannot name a tie/],
    [doc(`${tie('a', 'true')} @tie(name: ¦"a", when: "true")`), /already has the tie a/],
    [rule('¦'), /is empty/],
    [rule('self.owner ¦= caller'), /Compare with ==/],
    [rule('self.locked ¦and caller.staff'), /Write &&/],
    [rule('(self.locked¦'), /Add the missing \)/],
    [rule("self.title == ¦'a"), /not closed/],
    [rule('self.¦ownr == caller'), /Did you mean owner\?/],
    [rule('self.¦giraffe'), /It has createdAt, organization/],
    [rule('¦locked'), /Write self\.locked/],
    [rule('¦self.title'), /not a Boolean/],
    [rule('self.¦updatedAt < now'), /cannot be read/],
    [rule('self.owner.¦name == 1'), /Profile, which has no fields/],
    [rule("self.event.¦name == 'a'"), /cannot read name of the built-in type Event/],
    [rule('self.related.¦locked'), /a list, not one row/],
    [rule("self.state == ¦'FINL'"), /Did you mean FINAL\?/],
    [rule('self.state == ¦FINAL'), /single quotes: 'FINAL'/],
    [rule("self.state in ['DRAFT', ¦null]"), /== null/],
    [rule("self.pages == ¦'1'"), /of the type Int/],
    [rule("¦self.title < 'a'"), /Only numbers, times and dates/],
    [rule('self.extra == ¦1'), /JSON can only be compared with null/],
    [rule("self.due < ¦'2030-01-01'"), /compared with a time.*date\('2030-05-17'\)/],
    [rule("self.due < now - duration(¦'7d')"), /write '168h'/],
    [rule("self.due < ¦now + duration('99999999h')"), /1000 years/],
    [rule('self.owner == ¦self.within.title'), /Compare two of one type/],
    [rule('¦self.editors == caller'), /Write caller in self\.editors/],
    [rule('caller in ¦self.owner'), /Write self\.owner == caller/],
    [rule('¦caller != null'), /anonymous: true/],
    [rule('¦self.editors.exists(e, true)'), /one of people/],
    [rule('self.related.exists(¦1, true)'), /./],
    [rule('self.related.exists(d, ¦self.locked)'), /d is the only row in reach/],
    [rule('size(¦self.due) > 0'), /has no size/],
    [rule('0 == ¦self.editors.filter(one, true).size()'), /Write caller in self\.editors/],
    [rule('self.editors.¦contains(caller)'), /Write caller in self\.editors/],
    [rule('¦!caller in self.editors'), /Write !\(caller in self\.editors\)/],
    [rule("caller.¦role == 'admin'"), /For a role, ask for one of its permissions with holds/],
    [rule('¦caller.member == true'), /a test by itself/],
    [rule('self.within.¦boss', tie('boss', 'true')), /a tie, not a field\. Write boss\(self\.within\)/],
    [rule('self.related.¦size() '), /size after a dot is not supported as a test/],
    [rule('¦self.locked ? true : false'), /no \? and :/],
    [rule('caller.¦membr'), /Did you mean member\?/],
    [rule('¦editor(self)'), /Define it with @tie/],
    [rule('¦editor(self.event)', tie('editor', 'true')), /Event has no tie editor/],
    [rule("holds('event:manage', ¦self)"), /Write self\.event/],
    [rule("holds(¦'platform:admin', self)"), /on the platform/],
    [rule("holds(¦'event:manag', self.event)"), /Did you mean event:manage\?/],
    [rule(`¦${'true || '.repeat(250)}true`), /2004 characters, and the limit is 2000/],
    [rule(`${'('.repeat(32)}¦(true${')'.repeat(33)}`), /32 levels/],
    [rule(`${'!'.repeat(33)}¦true`), /32 levels/],
    [
      doc(tie('a', 'self.keeper == caller'), '¦keeper: Profile @inherited'),
      /does not say who writes it\. Add @writable/,
    ],
    [
      doc(
        tie('a', 'self.all.exists(d, true)'),
        `¦within: Doc @inherited ${W} all: [Doc!]! @inherited @inverse(of: "within")`,
      ),
      /attach a row of theirs with it\. Add ofValue: "doc:update"/,
    ],
    [rule('!¦caller.officer'), /caller\.officer may not stand under !/],
    [rule("!!¦caller.hasTrait('a')"), /may not stand under !/],
    [rule("!self.related.all(d, ¦holds('doc:update', d))"), /holds may not stand under !/],
    [
      rule('!¦a(self)', tie('a', 'b(self.within)') + tie('b', 'a(self) || caller.insider')),
      /tie a uses caller\.insider/,
    ],
    [rule('true', tie('a', '!¦a(self.within)')), /may not stand under !, or it could/],
    [rule('true', tie('a', 'self.related.all(d, ¦b(d))') + tie('b', 'a(self)')), /inside all/],
    [rule('true', tie('a', 'a(self.within) && self.related.exists(d, ¦a(d))')), /both sides of one &&/],
    [
      rule('true', `@rule(permission: "doc:view", only: "¦a(self)") ${tie('a', "holds('doc:view', self.within)")}`),
      /in only/,
    ],
  ])('%#: $1', (marked, message) => expectProblems(marked, message));

  test('all at once, in the order of the file', () => {
    const directives = '@rule(permission: ¦"view", allow: "self.¦nme == 1 || caller.¦boss")';
    expectProblems(doc(directives, '¦name: ¦Text'), /resource:action/, /nme/, /boss/, /who reads it/, /Write String/);
    expectProblems('type A { a ¦Int }\ntype B { b: Int }\nenum C { X¦; }', /Expected ":"/, /Remove it/);
  });

  test('inside escapes and block strings, whatever ends the lines', () => {
    expectProblems(rule('self.title == \\"\\u00e9\\u{1F39F}\\uD83C\\uDF9F🎟\\"\\n\\t|| self.¦x'), /no field x/);
    const block = '"""\n\n      self.title == \\"""a\\""" // why\n        || self.¦x\n      || ¦y\n  """';
    const marked = doc(`@tie(name: "a", when: ${block})`, FIELDS, STATE);
    for (const end of ['\n', '\r\n', '\r']) expectProblems(marked.replaceAll('\n', end), /no field x/, /name y/);
    expect(problemsOf('\ufeffenum S')[0]).toMatchObject({ line: 1, column: 6 });
    expect(() => parse('\nenum {', { file: 'data.yaml', line: 7, indent: 4 })).toThrow(/^data\.yaml:8:10: /);
  });
});

describe('limits', () => {
  const many = (count, make) => Array.from({ length: count }, (_, n) => make(n)).join('\n');
  const fields = (count) =>
    doc(
      '',
      many(count - 1, (n) => `f${n}: Int @inherited`),
    );
  const types = (count) => many(count, (n) => typeNamed(`T${n}`));
  const ties = (count, when) =>
    rule('t0(self)', many(count, (n) => tie(`t${n}`, when(`t${n + 1}`))) + tie(`t${count}`, 'self.locked'));
  const doubling = (count) => ties(count, (next) => `${next}(self) || ${next}(self.within)`);
  const padded = (bytes) => `#${'é'.repeat(bytes / 2 - 1)}\n`;

  test.each([
    [fields(100), fields(101), /more than 100 fields/],
    [types(200), types(201), /201 types/],
    [padded(2 ** 20), padded(2 ** 20 + 2), /larger than 1 MB/],
    [doubling(8), doubling(9), /written out, t0 has \d+ tests, and the limit is 2000/],
    [ties(198, (next) => `${next}(self)`), ties(199, (next) => `${next}(self)`), /201 levels deep/],
  ])('%#: $2', (within, beyond, message) => {
    expect(problemsOf(within)).toEqual([]);
    expect(problemsOf(beyond).map((problem) => problem.message)).toEqual([expect.stringMatching(message)]);
  });

  test('text that would overflow a stack, or is all mistakes, gets located errors', () => {
    expect(problemsOf(doc('', `a: ${'['.repeat(200_000)}`))[0].message).toMatch(/nested more than 64/);
    expect(problemsOf(ties(12_000, (next) => `${next}(self)`))[0].message).toMatch(/levels deep/);
    expect(problemsOf(doubling(300))[0].message).toMatch(/tests, and the limit/);
    expect(problemsOf(rule(`self.pages < ${'-'.repeat(1900)}1`))).toHaveLength(1);
    expect(problemsOf(doc(many(5000, (n) => tie(`t${n}`, `u${n}(self)`))))).toHaveLength(500);
  });
});

describe('a checked model', () => {
  test('keeps a mere reference out of the columns that say which roles cover a row', () => {
    const text = `type HTTPLog @model(parent: "club") {
      club: Section! @inherited  event: Event @inherited  gangId: String @inherited
      who: Profile @inherited  whoId: Int @inherited  ${'a'.repeat(70)}1: Int @inherited  ${'a'.repeat(70)}2: Int @inherited }`;
    const [type] = readModel(text).types;
    expect(type).toMatchObject({
      resource: 'http_log',
      plural: 'hTTPLogs',
      scopes: ['Organization', 'Gang', 'Section'],
    });
    const columns = type.fields.map(({ column }) => column);
    expect(columns.slice(0, 5)).toEqual(['sectionId', 'eventId_', 'gangId_', 'whoId', 'whoId_']);
    expect([...new Set(columns.slice(5))].map((column) => column.length)).toEqual([63, 63]);
  });

  test('says which fields decide access, and takes other spellings of a permission', () => {
    const more = 'note: String @permission(requires: "edit_organization")';
    const model = readModel(doc(tie('a', "self.locked && holds('app.change_doc', self)"), FIELDS + more, STATE));
    const { fields } = model.types[0];
    expect(fields.filter(({ decides }) => decides).map(({ name }) => name)).toEqual(['locked']);
    expect(fields.at(-1).read).toEqual({ kind: 'permission', requires: 'organization:update' });
    expect(model.ties[0].expression.parts[1]).toEqual({ kind: 'holds', permission: 'doc:update' });
  });

  test('can be any that the docs show, whose errors are those shown', () => {
    const page = readFileSync('docs/reference/model.md', 'utf8');
    const examples = [...page.matchAll(/```graphql\n(.*?)```/gs)].map(([, text]) => text);
    expect(examples.map(problemsOf)).toEqual([[], []]);
    const broken = examples[0]
      .replace('self.keeper', 'self.keper')
      .replace(' @writable(requires: "equipment:update")', '');
    expect(() => readModel(broken)).toThrow(/```text\n(.*?)\n```/s.exec(page)[1]);
  });

  test('is valid GraphQL beside the definitions that the package ships for editors', () => {
    expect(readFileSync('schemas/model.graphql', 'utf8')).toBe(MODEL_DEFINITIONS);
    for (const text of GOOD) expect(validateSchema(buildSchema(MODEL_DEFINITIONS + text))).toEqual([]);
  });
});

test('whatever is made of a good model, the answer is a model that can decide, or located errors', async () => {
  const random = new Random('mutations');
  const texts = [...GOOD, randomModel(random).text.replaceAll('x'.repeat(70), 'x')].map((text) =>
    text.match(/\w+|\s+|./gs),
  );
  const strays = [
    '"""',
    '\\',
    '\0',
    '\ud800',
    '__proto__',
    'constructor',
    'toString',
    '1e999',
    '0x',
    'b"a"',
    '1u',
    'has(',
    '?',
    '{}',
  ];
  const outcomes = { models: 0, errors: 0 };
  for (let round = 0; round < Number(process.env.DOORLIST_TEST_SEEDS ?? 4) * 200; round++) {
    const tokens = [...random.pick(texts)];
    for (let edits = random.pick([1, 1, 1, 2, 5]); edits > 0; edits--) {
      const at = random.integer(0, tokens.length - 1);
      const alike = tokens.filter((token) => /\w/.test(token) === /\w/.test(tokens[at]));
      const added = random.pick([[], [random.pick(alike)], [random.pick(alike)], [random.pick(strays)]]);
      tokens.splice(at, random.pick([0, 1, 1, 1, 4]), ...added);
    }
    const text = tokens.join('');
    const problems = problemsOf(text);
    outcomes[problems.length > 0 ? 'errors' : 'models']++;
    for (const { line, column, message } of problems) {
      expect(column, text).toBeLessThanOrEqual(text.split('\n')[line - 1].length + 1);
      expect(message, text).toMatch(/^[^\n]+[.?] [^\n]+[.?]$/);
    }
    if (problems.length > 0) continue;
    const model = readModel(text);
    const access = await accessOf({}, assemble([...BUILT_IN, { ...lower(model), schema: [] }]), null);
    for (const { name, target } of model.permissions) access.condition(name, target);
  }
  expect(Math.min(outcomes.models, outcomes.errors)).toBeGreaterThan(20);
}, 60_000);

describe('a mistake in what may be written has its place, cause and fix', () => {
  const moving = (moves, field = 'state: State! @inherited @default(value: DRAFT)') =>
    doc('', `${field} ${moves}`, STATE);
  const move = (from, to = 'FINAL', requires = '"doc:update"') =>
    `@transition(from: ${from}, to: ${to}, requires: ${requires})`;
  const unique = (names) =>
    doc(
      '',
      `a: Int @inherited @unique(with: ${names}) title: String @inherited
    tags: [String!]! @inherited cost: Int @permission(requires: "doc:update")`,
    );
  const personal = (rest) => doc('', 'about: Profile! @inherited @personal', rest);
  const page = (more = '') => `type Page @model(parent: "doc"${more}) { doc: Doc! @inherited }`;
  test.each([
    [moving(move('¦DRAF')), /no value of State. Did you mean DRAFT/],
    [moving(move('DRAFT', '¦"FINAL"')), /Write FINAL without quotes/],
    [moving(move('DRAFT', '¦[FINAL]')), /Write a @transition for each/],
    [moving(move('¦[]')), /starts nowhere/],
    [moving(`${move('DRAFT')} ${move('[¦DRAFT]')}`), /from DRAFT to FINAL is already listed on line 3/],
    [moving(move('DRAFT', 'FINAL', '¦"doc:updat"')), /Did you mean doc:update/],
    [moving('¦@transition(from: DRAFT, requires: "doc:update")'), /Add to: VALUE/],
    [moving(`${move('DRAFT')} ¦${W}`), /Remove @writable/],
    [moving(move('DRAFT'), '¦state: State! @inherited'), /Add @default\(value: DRAFT\)/],
    [moving(move('DRAFT'), 'state: ¦State @inherited @default(value: DRAFT)'), /Write State!/],
    [moving(`¦${move('DRAFT')}`, 'state: String! @inherited'), /Give it an enum/],
    [doc('@rule(permission: "doc:view", allow: "true", message: ¦"No.")'), /this rule has none. Add only/],
    [unique('¦"titel"'), /Did you mean title/],
    [unique('[¦title]'), /double quotes/],
    [unique('["title", ¦"title"]'), /listed twice/],
    [unique('¦"a"'), /List only the others/],
    [unique('¦"tags"'), /not supported in with/],
    [unique('¦"cost"'), /give its value away/],
    [doc('', 'people: [Profile!]! @inherited ¦@personal'), /stands on a field of the type Profile/],
    [personal(page(', onParentDelete: ¦RESTRICT')), /Doc.about is @personal, and RESTRICT could stop that/],
    [
      personal(`${page()} type Link @model(parent: "organization") { ${HOME} to: ¦Page! @inherited }`),
      /Make it optional/,
    ],
    [doc('', '', page(', onParentDelete: ¦"RESTRICT"')), /without quotes/],
    [doc('', '', page(', onParentDelete: ¦RESTRICTED')), /Did you mean RESTRICT/],
  ])('mistake %#', (marked, message) => expectProblems(marked, message));
});

test('a rule whose name looks like a slip is warned of, and no other', () => {
  const withRule = (name) =>
    readModel(`type Doc @model(parent: "organization") @rule(permission: "${name}", only: "caller.member") {
      organization: Organization! @inherited
    }`);
  expect(likelySlips(withRule('doc:veiw'))).toEqual([expect.stringMatching(/^doc:veiw is a new .* about doc:view\./)]);
  expect(likelySlips(withRule('doc:share'))).toEqual([]);
  expect(GOOD.flatMap((text) => likelySlips(readModel(text)))).toEqual([]);
});

const withCheck = (that) => `type Lease @model(parent: "organization") @check(name: "sound", that: "${that}") {
  organization: Organization! @inherited tenant: Profile! @inherited
  from: Date! @inherited until: Date @inherited rent: Int @inherited
}`;

test.each([
  ['self.until > self.from', ['until']],
  ['self.rent >= 0 && self.from < self.until', ['until', 'rent']],
  ['self.rent + 1 < 5 || self.rent > 9', ['rent']],
  ['self.until == null || self.until > self.from', []],
  ['self.rent != null && self.rent > 0', []],
  ['!(self.rent < 0)', []],
  ['self.rent != 5', []],
  ['self.rent > 0 || self.until > self.from', []],
])('the check %s is warned of as requiring %j', (that, fields) => {
  const warning = (field) =>
    `Lease.${field} is optional, but the check "sound" refuses every row where it is empty. ` +
    `Write its test as (self.${field} == null || …), or make the field required.`;
  expect(requiredByChecks(readModel(withCheck(that)))).toEqual(fields.map(warning));
});

test("a check that looks for a person's rows is told how to count them, and not to name the caller", () => {
  expect(problemsOf(withCheck('size(self.tenant.leases) <= 2')).map(({ message }) => message)).toEqual([
    "self.tenant is a Profile, which has no fields here and is no row. To count a person's rows, filter a list of " +
      'the parent by row.tenant == self.tenant.',
  ]);
});
