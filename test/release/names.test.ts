import { readFileSync } from 'node:fs';
import { buildSchema, parse, validate } from 'graphql';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { withRenamed } from '../../src/console/api/renamed.ts';
import * as consoleOperations from '../../src/console/generated/operations.ts';
import { BUILT_IN } from '../../src/domains/built-in.ts';
import { rowFields } from '../../src/graphql/fields/row-type.ts';
import { printSchemaWithGuards } from '../../src/graphql/schema/print.ts';
import { freeName } from '../../src/graphql/schema/yielding.ts';
import { mutation } from '../../src/graphql/writes/mutation.ts';
import { servableSystem } from '../../src/model/apply.ts';
import { OWN_SCOPES } from '../../src/model/model.ts';
import { printPlan } from '../../src/model/plan/print.ts';
import { planModel } from '../../src/model/plan.ts';
import * as reserved from '../../src/model/reserved-names.ts';
import { readModel } from '../../src/model/system.ts';
import { createLog } from '../../src/server/log.ts';
import { PRISMA_TABLES } from '../../src/store/rows.ts';
import { table } from '../../src/tables/table.ts';
import { exported, importFile } from '../model/tables/support.ts';
import { useServer } from '../support/api.ts';
import { dropModel } from '../support/own-tables.ts';
import { catalogue, schema } from '../support/system.ts';
import { pinned } from './pinned.ts';

const releasedSchema = (name) => buildSchema(pinned('0.2.0', `${name}.graphql`).toString());
const HOME = 'organization: Organization! @inherited';

/** Each type, value, field and argument, with its type. */
function partsOf(schema) {
  return Object.values(schema.getTypeMap()).flatMap((type) => [
    `${type[Symbol.toStringTag]} ${type}`,
    ...(type.getValues?.() ?? []).map(({ name }) => `${type}.${name}`),
    ...Object.values(type.getFields?.() ?? {}).flatMap(({ name, type: of, args = [] }) => [
      `${type}.${name}: ${of}`,
      ...args.map((arg) => `${type}.${name}(${arg.name}: ${arg.type})`),
    ]),
  ]);
}

function lostFrom(released, today) {
  const kept = new Set(partsOf(today));
  return partsOf(released).filter((part) => !kept.has(part));
}

const mistakesIn = (document, schema) => validate(schema, parse(document)).map(({ message }) => message);

describe('a model that release 0.2.0 accepted', () => {
  it('keeps the API that it had then, with all the names of later features in it', () => {
    const today = servableSystem(readModel(readFileSync('test/release/later-names.graphql', 'utf8')));
    // What is built in is held to the release elsewhere, where an input may become optional.
    const builtIn = new Set(partsOf(releasedSchema('schema')));
    expect(lostFrom(releasedSchema('later-schema'), today.schema).filter((part) => !builtIn.has(part))).toEqual([]);
    expect(today.catalogue.entryOf('webhook:manage').targets).toEqual(['Webhook']);
    expect(today.collections.files.table).toBe('File');
  });

  // These models are made from what Doorlist has today, so they cover a new name as soon as it is added.
  const later = (names, released) =>
    names.filter((name) => !released.some((one) => one.toLowerCase() === name.toLowerCase()));
  const fieldsOf = (type) => Object.keys(schema.getType(type).getFields());
  const types = later(Object.keys(schema.getTypeMap()), reserved.RESERVED_TYPES);
  const asEnums = (names) => [...new Set(names)].map((name) => `enum ${name} { ONE }`);

  it("can have every name that the schema has gained, and the console's documents still fit", () => {
    const lists = later(fieldsOf('Query'), [...reserved.RESERVED_ROOT_FIELDS, ...reserved.RESERVED_COLLECTIONS]);
    const text = [
      ...asEnums(types.filter((name) => !catalogue.tables.has(name))),
      ...lists.map((list, at) => `type Own${at} @model(parent: "organization", plural: "${list}") { ${HOME} }`),
      ...OWN_SCOPES.flatMap((scope) => [
        `type In${scope} @model(parent: "home") { home: ${scope}! @inherited }`,
        ...later(fieldsOf(scope), reserved.RESERVED_FIELDS[scope]).map(
          (name) => `extend type ${scope} { ${name}: [In${scope}!]! @authenticated @inverse(of: "home") }`,
        ),
      ]),
    ];
    const today = servableSystem(readModel(text.join('\n'))).schema;
    const renamed = today.getType('Viewer').getFields().renamed.extensions.pothosOptions.resolve();
    const documents = Object.entries(consoleOperations).filter(([name]) => name.endsWith('Document'));
    expect(documents.length).toBeGreaterThan(100);
    for (const [name, document] of documents)
      expect(mistakesIn(withRenamed(String(document), renamed), today), name).toEqual([]);
  });

  it('can have every later table and permission, and then nothing that was released is left out', () => {
    const rules = later(catalogue.permissions, reserved.RESERVED_PERMISSIONS).map(
      (name) => `extend type Organization @rule(permission: "${name}")`,
    );
    const text = [...asEnums([...types, ...later(catalogue.tables.names, reserved.RESERVED_TYPES)]), ...rules];
    const today = servableSystem(readModel(text.join('\n')));
    const namesIn = (schema) => partsOf(schema).map((part) => part.replace(/: .*/, ''));
    const kept = new Set(namesIn(today.schema));
    expect(namesIn(releasedSchema('schema')).filter((name) => !kept.has(name))).toEqual([]);
    expect(reserved.RESERVED_COLLECTIONS.filter((name) => !today.collections[name])).toEqual(['model']);
    // The console opens with these, and sends the first two before it knows of any renaming.
    for (const name of ['MeDocument', 'VocabularyDocument', 'OrganizationDocument', 'OrganizationsDocument'])
      expect(mistakesIn(String({ ...consoleOperations }[name]), today.schema), name).toEqual([]);
  });
});

describe('a later release that wants the names of a stored model', () => {
  const MODEL = `
    enum Shade { DARK LIGHT }
    enum CrateSieve { FINE }
    type Crate @model(parent: "organization") @rule(permission: "parcel:send", allow: "caller.member") {
      ${HOME}
      shade: Shade @inherited
      shadeSteps: Int @inherited
    }
    type Crate_ @model(parent: "token") { token: Organization! @inherited }
    type Errand @model(parent: "organization") { ${HOME} runner: Profile @inherited }
    extend type Organization { crates: [Crate!]! @inherited @inverse(of: "organization") }`;

  const open = { guard: 'public' };
  const stored = (from) => ({
    columns: PRISMA_TABLES.MailOptOut.columns,
    relations: new Map([['user', { ...PRISMA_TABLES.MailOptOut.relations.get('user'), from }]]),
  });
  const crates = {
    // Prisma's schema has gained Errand, which has no rules, and a relation on Organization.
    tables: [
      table('MailOptOut', { collection: 'crates' }),
      table('Errand', { collection: 'chores' }, stored('Errand')),
      table(
        'Organization',
        {},
        {
          columns: new Map(),
          relations: new Map([['crates', { ...PRISMA_TABLES.Organization.relations.get('gangs'), name: 'crates' }]]),
        },
      ),
    ],
    schema: [
      (builder) => {
        builder.scalarType('Shade', { serialize: (value) => `#${value}`, parseValue: (value) => value.slice(1) });
        const sieve = builder.inputType('CrateSieve', { fields: (t) => ({ shade: t.field({ type: 'Shade' }) }) });
        const crate = builder.objectRef('Crate').implement({
          ...open,
          fields: (t) => ({ shade: t.expose('shade', { ...open, type: 'Shade' }) }),
        });
        builder.queryField('crates', (t) =>
          t.field({
            ...open,
            type: [crate],
            args: { sieve: t.arg({ type: sieve }) },
            resolve: (_, args) => [args.sieve],
          }),
        );
        rowFields(builder, 'Organization', (_t, related) => ({ crates: related.children('crates', open) }));
        rowFields(builder, 'Crate', (t) => ({
          shadeSteps: t.string({ ...open, resolve: (row) => `from ${row.shade}` }),
        }));
        mutation(builder, 'createCrate', {
          description: '',
          guard: 'authenticated',
          returns: 'Boolean',
          run: async () => true,
        });
        freeName(builder, 'token', 'Mutation.createCrate_');
      },
    ],
  };
  const parcels = {
    tables: [table('Parcel', {}, stored('Parcel'))],
    rules: {
      permissions: { Organization: ['parcel:send', 'parcel:track'] },
      visibility: { Parcel: 'parcel:track' },
    },
    schema: [(builder) => builder.queryField('parcels', (t) => t.int({ ...open, resolve: () => 1 }))],
  };
  const NOTES = [
    "The model has the collection crates, so Doorlist's own is called crates_ here.",
    "The model has Errand, so Doorlist's collection chores is left out of data files and exports.",
    "The model has parcel:send, so Doorlist's feature with Parcel, parcel:send, parcel:track is left out of the API and of exports.",
    "The model has Crate, so Doorlist's own is called Crate__ here.",
    "The model has Crate.shadeSteps, so Doorlist's own is called shadeSteps_ here.",
    "The model has CrateSieve, so Doorlist's own is called CrateSieve_ here.",
    "The model has Mutation.createCrate, so Doorlist's own is called createCrate__ here.",
    "The model has Mutation.createCrate_.token, so Doorlist's own is called token_ here.",
    "The model has Organization.crates, so Doorlist's own is called crates_ here.",
    "The model has Query.crates, so Doorlist's own is called crates_ here.",
    "The model has Shade, so Doorlist's own is called Shade_ here.",
  ];

  const logged = [];
  const api = useServer({}, { log: createLog('warn', { write: (line) => logged.push(JSON.parse(line)) }) });
  const ask = (query, as = 'olga') => api.request(query, { as });
  let before;

  beforeAll(async () => {
    await importFile(api.store, {
      model: MODEL,
      users: [{ id: 'olga' }, { id: 'mia' }],
      organizations: [{ id: 'club', owner: 'olga' }],
      members: [{ organization: 'club', user: 'mia' }],
      gangs: [{ id: 'bar', organization: 'club' }],
      crates: [{ id: 'one', organization: 'club', shade: 'DARK', shadeSteps: 3 }],
      errands: [{ id: 'milk', organization: 'club', runner: 'mia' }],
    });
    before = servableSystem(readModel(MODEL));
    BUILT_IN.push(crates, parcels);
    PRISMA_TABLES.Errand = stored('Errand');
  });
  afterAll(async () => {
    BUILT_IN.splice(-2);
    delete PRISMA_TABLES.Errand;
    await dropModel(api.store);
  });

  it("leaves the model's names their meaning, and serves its own under others", async () => {
    expect(before.yielded).toEqual([]);
    const { data, errors } = await ask(`{
      crates(filter: { shade: [DARK] }) { nodes { __typename id shade shadeSteps shadeSteps_ } }
      crates_(sieve: { shade: "#0af" }) { __typename shade }
      node(id: "Organization:club") { ... on Organization { crates { nodes { id } } crates_ { nodes { id } } } }
    }`);
    expect(errors).toBeUndefined();
    expect(data).toEqual({
      crates: {
        nodes: [{ __typename: 'Crate', id: 'Crate:one', shade: 'DARK', shadeSteps: 3, shadeSteps_: 'from DARK' }],
      },
      crates_: [{ __typename: 'Crate__', shade: '#0af' }],
      node: { crates: { nodes: [{ id: 'Crate:one' }] }, crates_: { nodes: [{ id: 'Gang:bar' }] } },
    });
    expect(
      await ask(
        'mutation { createCrate(organization: "Organization:club", input: { shade: LIGHT }) { shade } createCrate__ }',
      ),
    ).toEqual({ data: { createCrate: { shade: 'LIGHT' }, createCrate__: true } });
    expect(lostFrom(before.schema, api.services.systems.current.schema)).toEqual([]);
    expect(printSchemaWithGuards(api.services.systems.current.schema)).toContain('input CrateSieve_ {');
  });

  it('leaves out a feature whose permission or table the model has, and no other', async () => {
    const held = '{ check(checks: [{ permission: "parcel:send", on: "Crate:one" }]) { allowed } }';
    expect(await ask(held, 'mia')).toEqual({ data: { check: [{ allowed: true }] } });
    expect((await ask('{ parcels }')).errors[0].message).toMatch(/Cannot query field "parcels"/);
    expect(api.services.systems.current.catalogue.entryOf('parcel:send').targets).toEqual(['Crate']);

    const tracking = `type Crate @model(parent: "organization") { ${HOME} code: Int @permission(requires: "parcel:track") }`;
    expect(servableSystem(readModel(tracking)).schema.getQueryType().getFields()).toHaveProperty('parcels');
    expect(() => readModel(`${tracking} enum Parcel { BIG }`)).toThrow(/Unknown permission "parcel:track"/);
  });

  it('says so in the plan, also of the stored model, and in the log', async () => {
    const plan = (text) => planModel(api.store.db, readModel(text), { now: new Date(), banScope: 'organization' });
    const section = ['Names:', ...NOTES.map((note) => `  ${note}`)].join('\n');
    expect(printPlan(await plan(MODEL))).toBe(`No changes: this is the stored model.\n\n${section}`);
    expect(printPlan(await plan(`${MODEL} enum Other { ONE }`))).toContain(section);
    await ask('{ __typename }');
    expect(logged.map(({ msg, message }) => msg ?? message)).toEqual(NOTES);
  });

  it("answers a document of the console's as a server with no model would", async () => {
    const { renamed } = (await ask('{ viewer { renamed } }')).data.viewer;
    const document = `
      query Crates($sieve: CrateSieve = { shade: "#fff" }) {
        crates(sieve: $sieve) { ...Shaded }
        again: crates(sieve: { shade: "#(}" }) { ... on Crate { shade } }
        node(id: "Organization:club") { ... on Organization { crates { nodes { id } } } }
      }
      fragment Shaded on Crate { shade }`;
    expect(await ask(withRenamed(document, renamed))).toEqual({
      data: {
        crates: [{ shade: '#fff' }],
        again: [{ shade: '#(}' }],
        node: { crates: { nodes: [{ id: 'Gang:bar' }] } },
      },
    });
  });

  it("exports the model's collections, and keeps its rows through an erasure", async () => {
    expect(await ask('mutation { deleteAccount }', 'mia')).toEqual({ data: { deleteAccount: true } });
    const file = await exported(api.store);
    expect(file.crates).toContainEqual(expect.objectContaining({ id: 'one', shade: 'DARK' }));
    expect(file.errands).toEqual([expect.objectContaining({ id: 'milk' })]);
    const { collections } = api.services.systems.current;
    expect([collections.crates_.table, collections.chores]).toEqual(['MailOptOut', undefined]);
  });
});
