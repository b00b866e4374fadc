import { expect, test } from 'vitest';
import { createDoorlist } from '../../src/index.ts';
import { changesOf } from '../../src/model/migrate/changes.ts';
import { Lineage } from '../../src/model/migrate/lineage.ts';
import { readModel } from '../../src/model/system.ts';

const doc = (fields = '') =>
  `type Doc @model(parent: "organization") { organization: Organization! @inherited ${fields} }\n`;
const query = (field) => `${doc()}extend type Query { ${field} }`;
const mutation = (field) => `${doc()}extend type Mutation { ${field} }`;

test.each([
  [doc('a: Int @resolved'), /Doc.a does not say who gets it/],
  [doc('a: Int @resolved @public @inherited'), /says once who gets it/],
  [doc('a: Int @resolved @inherited @unique'), /Remove @unique/],
  [doc('a: Int @inherited a: Int @resolved @inherited'), /already has the field a/],
  [doc('id: ID @resolved @inherited'), /already has the field id/],
  [doc('a: Int @permission(requires: "doc:update", on: "id")'), /only a @resolved field/],
  [doc('a: Int @resolved @permission(requires: "event:update")'), /does not belong to/],
  [doc('a: Int @inherited @resolved b: Int @inherited @computed(as: "self.a")'), /a is @resolved, and an expression/],
  [query('a: Int @public'), /Add @resolved/],
  [query('a: Int @inherited @resolved'), /does not say who gets it/],
  [query('docs: Int @public @resolved'), /already has the root field docs/],
  [query('a: Int @permission(requires: "doc:view") @resolved'), /Add on:/],
  [query('a(doc: Doc): Int @public @resolved'), /Take its ID/],
  [query('a(n: Int = "x"): Int @public @resolved'), /This default is no Int/],
  [query('a: [[Int]] @public @resolved'), /A list is flat/],
  [query('a: Dok @public @resolved'), /Did you mean Doc/],
  [mutation('a: Int @authenticated @resolved'), /A mutation needs a permission on a target/],
  [mutation('a(doc: ID): Int @permission(requires: "doc:view", on: "doc") @resolved'), /no argument of the type ID!/],
  ['input A { a: Int @permission(requires: "event:update") }', /Remove @permission/],
  ['input A { a: B! } input B { a: A! }', /requires itself/],
  ['type A @result { a: Int @public }', /Remove @public/],
  ['type Event @result { a: Int @inherited }', /already has the type Event/],
  [`type A @result { a: Int @inherited } ${doc('a: A @inherited')}`, /A is not stored/],
])('%s is refused', (text, message) => {
  expect(() => readModel(text)).toThrow(message);
});

test('a plan names what changes for code', () => {
  const guarded = mutation('sign(doc: ID!): Int @permission(requires: "doc:update", on: "doc") @resolved');
  const lineage = new Lineage(readModel(guarded), readModel(guarded.replace('doc:update', 'doc:view')));
  expect(changesOf(lineage)).toEqual([
    expect.stringMatching(/^Change the field Mutation.sign from: .*update.*to: .*view/),
  ]);
});

test.each([
  [{}, 'Doc.label is @resolved, and has no resolver.'],
  [{ resolvers: { Doc: { label() {}, lable() {} } } }, 'resolver for Doc.lable'],
  [{ resolvers: { Doc: { label: 'text' } } }, 'resolvers.Doc.label must be a function.'],
  [{ hooks: { Dok: { onWrite() {} } } }, 'hooks for Dok'],
  [{ hooks: { Doc: { beforeWrite() {} } } }, 'the hooks are onWrite and afterWrite'],
])('a server does not start with the code %j', async (code, message) => {
  const model = doc('label: String @inherited @resolved');
  await expect(createDoorlist({ env: {}, model, ...code })).rejects.toThrow(message);
});
