import { createServer } from 'node:http';
import SchemaBuilder, { type ObjectRef } from '@pothos/core';
import DataLoader from 'dataloader';
import { type DocumentNode, type ExecutionArgs, isObjectType } from 'graphql';
import { type CompiledQuery, compileQuery } from 'graphql-jit';
import { createYoga, type Plugin } from 'graphql-yoga';
import { builtInSystem } from '../../src/domains/built-in.ts';
import { dateTimeScalar } from '../../src/graphql/schema/scalars.ts';
import { tuneHeap } from '../../src/server/v8.ts';
import { createPool } from '../../src/store/pool.ts';
import { postgresClient } from '../../src/store/postgres.ts';
import type { AnyRow, TableName } from '../../src/store/rows.ts';
import { cached } from '../../src/support/cached.ts';
import { directReads } from './reads.ts';
import { userOf } from './verify.ts';

// Yoga, Pothos, graphql-jit and Doorlist's pool, with no caller, no rules and no filters. It still verifies the token.

tuneHeap('postgres');
const db = postgresClient(createPool({ connectionString: process.env.DATABASE_URL }, {}));
const reads = directReads(db);

interface Context {
  readonly loaders: Map<string, DataLoader<string, unknown>>;
}

function batch<T>(
  { loaders }: Context,
  name: string,
  key: unknown,
  load: (keys: readonly string[]) => Promise<T[]>,
): Promise<T> {
  return cached(loaders, name, () => new DataLoader(load)).load(key as string) as Promise<T>;
}

function rowOf(context: Context, table: TableName, key: unknown): Promise<AnyRow | null> {
  return batch(context, table, key, (keys) => reads.rows(table, keys));
}

const builder = new SchemaBuilder<{ Context: Context; Scalars: { DateTime: { Input: Date; Output: Date } } }>(
  // Doorlist's plugins add required options to the builder's type, and none of them is used here.
  {} as never,
);
builder.addScalarType('DateTime', dateTimeScalar);
type Types = typeof builder.$inferSchemaTypes;

function rowType(name: string, texts: readonly string[]): ObjectRef<Types, AnyRow> {
  return builder.objectRef<AnyRow>(name).implement({
    fields: (t) => ({
      id: t.id({ resolve: (row) => `${name}:${row.id}` }),
      ...Object.fromEntries(texts.map((text) => [text, t.exposeString(text as never, {} as never)])),
    }),
  });
}

interface Page {
  nodes(): Promise<AnyRow[]>;
  count?(): Promise<number>;
}

function pageType(type: ObjectRef<Types, AnyRow>): ObjectRef<Types, Page> {
  return builder.objectRef<Page>(`${type.name}Connection`).implement({
    fields: (t) => ({
      nodes: t.field({ type: [type], resolve: (page) => page.nodes() }),
      totalCount: t.int({ resolve: (page) => page.count?.() }),
    }),
  });
}

const Organization = rowType('Organization', ['name', 'notes', 'paymentAccount']);
const Event = rowType('Event', ['name', 'status', 'notes']);
const Member = rowType('Member', ['status']);
const User = rowType('User', ['name']);
const pages = { Organization: pageType(Organization), Event: pageType(Event), Member: pageType(Member) };

builder.objectFields(Event, (t) => ({
  startsAt: t.expose('startsAt' as never, { type: 'DateTime', nullable: true }),
  // Most callers hold two permissions on a public event, so this sends as many.
  permissions: t.stringList({ resolve: () => builtInSystem().catalogue.permissionsOn('Event').slice(0, 2) }),
}));
builder.objectField(Member, 'user', (t) =>
  t.field({ type: User, resolve: (row, _, context) => rowOf(context, 'User', row.userId) }),
);

for (const [name, table] of [
  ['events', 'Event'],
  ['members', 'Member'],
] as const) {
  builder.objectField(Organization, name, (t) =>
    t.field({
      type: pages[table],
      args: { first: t.arg.int({ required: true }) },
      resolve: ({ id }, { first }, context) => ({
        nodes: () => batch(context, name, id, (ids) => reads.children(name, ids, first)),
        count: () => reads.count(name, id),
      }),
    }),
  );
}

const Node = builder.unionType('Node', {
  types: [Organization, Event],
  resolveType: (row) => ('ownerId' in row ? Organization : Event),
});

builder.queryType({
  fields: (t) => {
    const list = (table: 'Organization' | 'Event') =>
      t.field({
        type: pages[table],
        args: { first: t.arg.int({ required: true }) },
        resolve: (_, { first }) => ({ nodes: () => reads.page(table, first) }),
      });
    return {
      organizations: list('Organization'),
      events: list('Event'),
      node: t.field({
        type: Node,
        args: { id: t.arg.id({ required: true }) },
        resolve: (_, { id }, context) => rowOf(context, ...(id.split(':') as [TableName, string])),
      }),
    };
  },
});

const compiled = new WeakMap<DocumentNode, CompiledQuery>();
const jit: Plugin = {
  onExecute: ({ setExecuteFn }) =>
    setExecuteFn(({ schema, document, contextValue, variableValues }: ExecutionArgs) =>
      cached(compiled, document, () => compileQuery(schema, document) as CompiledQuery).query(
        null,
        contextValue,
        variableValues,
      ),
    ),
};

// As in Doorlist, a plain column has no resolver.
const schema = builder.toSchema();
for (const type of Object.values(schema.getTypeMap()).filter(isObjectType)) {
  for (const field of Object.values(type.getFields()))
    if (field.extensions.pothosExposedField) field.resolve = undefined;
}

async function contextFor(authorization: string | null | undefined): Promise<Context & { user: string }> {
  return { user: await userOf(authorization), loaders: new Map() };
}

const yoga = createYoga({
  schema,
  plugins: [jit],
  context: ({ request }) => contextFor(request.headers.get('authorization')),
  cors: false,
  graphiql: false,
  landingPage: false,
  logging: false,
  // As in Doorlist. Yoga's own count of a body's bytes would double the time of a small request.
  maxRequestBodySize: false,
});
createServer(yoga).listen(Number(process.env.PORT), '127.0.0.1');
