import SchemaBuilder from '@pothos/core';
import PrismaPlugin from '@pothos/plugin-prisma';
import RelayPlugin from '@pothos/plugin-relay';
import ScopeAuthPlugin from '@pothos/plugin-scope-auth';
import type { Catalogue } from '../../access/rules/catalogue.ts';
import type { Permission } from '../../access/vocabulary/permission.ts';
import type PrismaTypes from '../../generated/pothos.ts';
import { getDatamodel } from '../../generated/pothos.ts';
import type { Tables } from '../../store/tables.ts';
import { cached } from '../../support/cached.ts';
import { HOLDS_ROWS } from '../guards/declaration.ts';
import { guardPlugin } from '../guards/guard-plugin.ts';
import type { Context } from '../request/context.ts';
import { dateTimeScalar, fileScalar, jsonScalar, permissionScalar, type UploadedFile } from './scalars.ts';

interface Configuration {
  Context: Context;
  PrismaTypes: PrismaTypes;
  DefaultFieldNullability: false;
  AuthScopes: Record<never, never>;
  Scalars: {
    ID: { Input: string; Output: string };
    Permission: { Input: Permission; Output: Permission };
    DateTime: { Input: Date; Output: Date };
    Base64File: { Input: UploadedFile; Output: UploadedFile };
    JSON: { Input: unknown; Output: unknown };
  };
}

export type Types = PothosSchemaTypes.ExtendDefaultTypes<Configuration>;
export type Builder = PothosSchemaTypes.SchemaBuilder<Types>;

const inherited = { guard: 'inherited' } as const;
/** For an exposed property that can be a promise. */
const awaited = { ...inherited, extensions: { doorlistAwaited: true } } as const;

/** `prepare` gets the builder before it has any type. */
export function createBuilder(catalogue: Catalogue, prepare?: SchemaPart): Builder {
  const created = new SchemaBuilder<Configuration>({
    catalogue,
    plugins: [...guardPlugin(), ScopeAuthPlugin, PrismaPlugin, RelayPlugin],
    defaultFieldNullability: false,
    scopeAuth: { authScopes: () => ({}) },
    prisma: { client: (context) => context.store.db, dmmf: getDatamodel() },
    relay: {
      // The plugin's own look-ups load by id alone.
      nodeQueryOptions: false,
      nodesQueryOptions: false,
      nodeTypeOptions: { description: 'An object with an id of its own, `Type:key`, by which `node` finds it again.' },
      defaultConnectionTypeOptions: { ...inherited, extensions: HOLDS_ROWS },
      defaultEdgeTypeOptions: { ...inherited, extensions: HOLDS_ROWS },
      pageInfoTypeOptions: inherited,
      pageInfoFieldOptions: inherited,
      edgesFieldOptions: inherited,
      nodeFieldOptions: inherited,
      cursorFieldOptions: inherited,
      hasNextPageFieldOptions: awaited,
      hasPreviousPageFieldOptions: awaited,
      startCursorFieldOptions: inherited,
      endCursorFieldOptions: inherited,
    },
  });
  prepare?.(created);
  created.scalarType('Permission', permissionScalar(catalogue));
  created.scalarType('Base64File', fileScalar);
  created.addScalarType('DateTime', dateTimeScalar);
  created.addScalarType('JSON', jsonScalar, { description: 'Any JSON value.' });
  created.queryType({ guard: 'public' });
  return created;
}

export function catalogueOf(builder: Builder): Catalogue {
  return builder.options.catalogue;
}

export function tablesOf(builder: Builder): Tables {
  return catalogueOf(builder).tables;
}

/** Adds types, fields and mutations to one system's schema. */
export type SchemaPart = (builder: Builder) => void;

/** A value, such as a type that several files name, that is made once for each schema when it is first asked for. */
export function perSchema<Value>(create: (builder: Builder) => Value): (builder: Builder) => Value {
  const values = new WeakMap<Builder, Value>();
  return (builder) => cached(values, builder, () => create(builder));
}
