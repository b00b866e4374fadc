import { type GraphQLObjectType, type GraphQLResolveInfo, Kind, type OperationDefinitionNode, visit } from 'graphql';
import { strangerRecord, toCaller } from '../access/caller.ts';
import { type Guard, permissionsOn, visibilityOf } from '../access/catalogue.ts';
import type { Condition } from '../access/condition.ts';
import { Judge } from '../access/judge.ts';
import { MODELS, type ModelName } from '../store/models.ts';
import { cached } from '../support/cached.ts';
import { declaredOn, isGuard } from './declaration.ts';

// Texts and times are most of a row, and a list leaves out those that nothing will read. The answer is the same for a
// whole operation, so lists at different places in it can still share their rows.

/** Set on a field whose resolver reads nothing of its row but keys, and what rules test. */
export const READS_KEYS_ONLY = { doorlistReadsKeysOnly: true } as const;

const spare = new WeakMap<GraphQLObjectType, readonly string[]>();
const unused = new WeakMap<OperationDefinitionNode, Map<ModelName, readonly string[]>>();

/** What it tests on the row itself. Related rows are loaded whole. */
function columnsIn(condition: Condition): string[] {
  if (condition.kind === 'column') return [condition.column];
  if ('conditions' in condition) return condition.conditions.flatMap(columnsIn);
  return condition.kind === 'not' || condition.kind === 'because' ? columnsIn(condition.condition) : [];
}

/** Before it is simplified, a stranger's condition has every test but those of grants, which are of keys. */
function spareColumns(type: GraphQLObjectType, model: ModelName): string[] {
  const judge = new Judge(toCaller(strangerRecord('')), { now: new Date(0), banScope: 'organization' });
  const ofFields = Object.values(type.getFields()).map((field) => declaredOn(field)?.declaration ?? 'inherited');
  const guards: Guard[] = [visibilityOf(model), ...permissionsOn(model), ...ofFields.filter(isGuard)];
  const tested = new Set(guards.flatMap((guard) => columnsIn(judge.condition(guard, model))));
  return [...MODELS[model].columns]
    .filter(
      ([name, column]) => ['String', 'DateTime'].includes(column.type) && !/^id$|Id$/.test(name) && !tested.has(name),
    )
    .map(([name]) => name);
}

function findUnused({ schema, operation, fragments }: GraphQLResolveInfo, model: ModelName): readonly string[] {
  const names = new Set<string>();
  for (const definition of [operation, ...Object.values(fragments)]) {
    visit(definition, { [Kind.FIELD]: ({ name }) => void names.add(name.value) });
  }
  const type = schema.getType(model) as GraphQLObjectType;
  const asked = Object.values(type.getFields()).filter(({ name }) => names.has(name));
  // Any other resolver may read any column.
  if (!asked.every(({ extensions }) => extensions.pothosExposedField || extensions.doorlistReadsKeysOnly)) return [];
  const exposed = new Set(asked.map(({ extensions }) => extensions.pothosExposedField));
  return cached(spare, type, () => spareColumns(type, model)).filter((column) => !exposed.has(column));
}

export function unusedColumns(info: GraphQLResolveInfo, model: ModelName): readonly string[] {
  const ofOperation = cached(unused, info.operation, () => new Map());
  return cached(ofOperation, model, () => findUnused(info, model));
}
