import { expect, test } from 'vitest';
import { createBuilder } from '../../src/graphql/schema/builder.ts';
import { printSchemaWithGuards } from '../../src/graphql/schema/print.ts';
import { addType } from '../../src/tables/schema.ts';
import { table } from '../../src/tables/table.ts';
import { catalogue } from '../support/system.ts';

/** Builds a schema with Event and Organization, after `define` has added to it. */
function build(define) {
  const builder = createBuilder(catalogue);
  const name = (t) => ({ name: t.exposeString('name', { guard: 'inherited' }) });
  builder.prismaObject('Event', { fields: name });
  builder.prismaObject('Organization', { fields: name });
  builder.queryField('ping', (t) => t.boolean({ guard: 'public', resolve: () => true }));
  define(builder);
  return builder.toSchema();
}

const onEvent = (field) => (builder) => builder.prismaObjectField('Event', 'extra', field);
const onOrganization = (field) => (builder) => builder.prismaObjectField('Organization', 'extra', field);
const UNFILTERED = /extra reaches rows without their filter/;

test('one declaration gives the directive, the description and the nullability', () => {
  const schema = build(onEvent((t) => t.exposeString('name', { guard: 'event:manage', nullable: false })));
  expect(printSchemaWithGuards(schema)).toContain(
    [
      '"""Access: requires `event:view`."""',
      'type Event @permission(requires: "event:view") {',
      '  """Access: requires `event:manage`."""',
      '  extra: String @permission(requires: "event:manage")',
      '  name: String! @inherited',
      '}',
    ].join('\n'),
  );
});

test.each([
  [
    'a field with no rule',
    onEvent((t) => t.exposeString('notes', { nullable: true })),
    /Event.extra declares no guard/,
  ],
  [
    'a type with no rule',
    (builder) => builder.objectRef('Bare').implement({ fields: (t) => ({ x: t.exposeInt('x', { guard: 'public' }) }) }),
    /type Bare declares no guard/,
  ],
  [
    'a model that nobody is said to see',
    (builder) =>
      builder.prismaObject('TraitClause', { fields: (t) => ({ id: t.exposeID('id', { guard: 'public' }) }) }),
    /TraitClause has no rule for who sees it/,
  ],
  ["Pothos's own to-one relation", onEvent((t) => t.relation('organization', { guard: 'inherited' })), UNFILTERED],
  ["Pothos's own list relation", onOrganization((t) => t.relation('events', { guard: 'inherited' })), UNFILTERED],
  ["Pothos's own count", onOrganization((t) => t.relationCount('events', { guard: 'inherited' })), UNFILTERED],
  [
    "Pothos's own connection",
    onOrganization((t) => t.relatedConnection('events', { guard: 'inherited', cursor: 'id' })),
    UNFILTERED,
  ],
  [
    'a resolver that returns rows',
    (builder) =>
      builder.queryField('extra', (t) => t.prismaField({ type: ['Event'], guard: 'public', resolve: () => [] })),
    UNFILTERED,
  ],
  [
    'a root field that inherits',
    (builder) => builder.queryField('extra', (t) => t.int({ guard: 'inherited', resolve: () => 1 })),
    /Query.extra cannot inherit/,
  ],
  [
    'a mutation without the helper',
    (builder) =>
      builder.mutationType({
        guard: 'public',
        fields: (t) => ({ extra: t.int({ guard: 'authenticated', resolve: () => 1 }) }),
      }),
    /Mutation.extra must be made with the mutation or subscription helper/,
  ],
  [
    'a permission on the wrong type',
    onOrganization((t) => t.exposeString('name', { guard: 'event:manage' })),
    /event:manage is held on Event, and Organization has no single way there/,
  ],
  [
    'an order by a guarded field',
    (builder) =>
      builder.prismaObject('Series', {
        extensions: { doorlistListedBy: ['name'] },
        fields: (t) => ({ name: t.exposeString('name', { guard: 'series:update' }) }),
      }),
    /Series is filtered or ordered by name/,
  ],
])('%s fails the build', (_what, define, message) => {
  expect(() => build(define)).toThrow(message);
});

test.each([
  ['a column that is not there', { fields: (f) => ({ motto: f.text() }) }, /has motto, which its table lacks/],
  ['a kind that its column cannot hold', { fields: (f) => ({ name: f.time() }) }, /is a String, not a DateTime/],
  ['a filter that no field offers', { filters: ['nameFrom'] }, /offers the filter nameFrom/],
  ['an order by no field', { orders: ['description'] }, /offers an order by description/],
  ['a root list with no guard', { lists: { 'Query.series': {} } }, /Query.series cannot inherit/],
  ['a list of the viewer that names nobody', { lists: { 'Viewer.series': {} } }, /is narrowed by `of`/],
  ...['filters', 'orders'].map((listing) => [
    `${listing} by a guarded field`,
    { fields: (f) => ({ name: f.name({ read: 'series:update' }) }), [listing]: ['name'] },
    /Series is filtered or ordered by name/,
  ]),
])("a table's description with %s stops the build", (_name, options, message) => {
  const described = { description: 'A series.', fields: (f) => ({ name: f.name() }), ...options };
  expect(() => build((builder) => addType(builder, table('Series', described)))).toThrow(message);
});
