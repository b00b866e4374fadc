import { BUILT_IN, builtInSystem } from '../domains/built-in.ts';
import { inspection } from '../engine-api/inspection/domain.ts';
import { selectJson } from '../store/client.ts';
import type { ModelVersion } from '../store/model-version.ts';
import type { Db } from '../store/rows.ts';
import { assemble, type System } from '../system/assemble.ts';
import type { Domain } from '../system/domain.ts';
import { catalogueFor, makeRoom } from '../system/yielding.ts';
import { codeSchema } from './api/resolved.ts';
import { ownSchema } from './api/tables.ts';
import { check } from './check.ts';
import { checksOf, enforceChecks } from './checks/checks.ts';
import { guardTiers } from './checks/tiers.ts';
import { coordinateOf } from './code.ts';
import { lower } from './lower.ts';
import type { Model } from './model.ts';
import { namesOfModel } from './names.ts';
import { parse } from './parse.ts';
import type { Origin } from './problems.ts';

const EMPTY_MODEL: Model = {
  text: '',
  enums: [],
  types: [],
  extensions: [],
  permissions: [],
  ties: [],
  computed: [],
  checks: [],
  writeRules: [],
  code: { types: [], fields: [] },
};

export interface StoredModel {
  readonly model: Model;
  readonly version: ModelVersion;
}

/** Throws a `ModelError` with every mistake. */
export function readModel(text: string, origin?: Origin): Model {
  const parsed = parse(text, origin);
  const model = check(parsed, catalogueFor(BUILT_IN));
  const permissions = { platform: model.permissions.map(({ name }) => name) };
  const { domains } = makeRoom([
    ...BUILT_IN,
    { tables: [], schema: [], rules: { permissions }, names: namesOfModel(model) },
  ]);
  // It cannot ask for a permission of a domain that its own names have pushed out.
  const kept = domains.slice(0, -1);
  return kept.length === BUILT_IN.length ? model : check(parsed, catalogueFor(kept));
}

export function domainOf(model: Model): Domain {
  const schema = [ownSchema(model), codeSchema(model), enforceChecks(model), guardTiers(model)];
  return { ...lower(model), schema, names: namesOfModel(model), checks: (tables) => checksOf(model, tables) };
}

export function systemOf({ model, version }: StoredModel, own: Domain = domainOf(model)): System {
  const domains = BUILT_IN.flatMap((domain) => (domain === inspection ? [own, domain] : domain));
  return assemble(domains, { version, text: model.text, resolved: model.code.fields.map(coordinateOf) });
}

export async function loadStoredText(db: Db): Promise<{ text: string; version: string } | undefined> {
  const sql = `SELECT json_build_object('text', text, 'version', version)::text AS json FROM "StoredModel"`;
  return (await selectJson(db, sql, []))[0] as { text: string; version: string } | undefined;
}

/** With `known`, it is undefined if that is still the version. */
export async function loadStoredModel(db: Db): Promise<StoredModel>;
export async function loadStoredModel(db: Db, known: ModelVersion): Promise<StoredModel | undefined>;
export async function loadStoredModel(db: Db, known?: ModelVersion): Promise<StoredModel | undefined> {
  const stored = await loadStoredText(db);
  if ((stored?.version ?? null) === known) return undefined;
  if (!stored) return { model: EMPTY_MODEL, version: null };
  return { model: readModel(stored.text, { file: 'the stored model' }), version: stored.version };
}

/** The built-in domains, and the database's own types if it has any. */
export async function storedSystem(db: Db): Promise<System> {
  const stored = await loadStoredModel(db);
  return stored.version === null ? builtInSystem() : systemOf(stored);
}
