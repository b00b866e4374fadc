import { type GraphQLObjectType, type GraphQLResolveInfo, Kind, type OperationDefinitionNode, visit } from 'graphql';
import { STRANGER, toCaller } from '../../access/callers/caller.ts';
import type { Condition, Operand } from '../../access/conditions/condition.ts';
import { Judge } from '../../access/decisions/judge.ts';
import type { Catalogue } from '../../access/rules/catalogue.ts';
import type { Guard } from '../../access/rules/rule.ts';
import type { TableName } from '../../store/rows.ts';
import { cached } from '../../support/cached.ts';
import { declaredOn, isGuard } from '../guards/declaration.ts';
import type { Context } from '../request/context.ts';

// A list leaves out the columns that nothing will read. The answer is the same for a whole request, so lists at
// different places in it can still share their rows.

/** Set on a field whose resolver reads nothing of its row but keys. `permissions` also reads what they test. */
export const READS_KEYS_ONLY = { doorlistReadsKeysOnly: true } as const;

/** A column that the operation reads only to judge or to show something. */
interface OptionalColumn {
  readonly column: string;
  /** The table's rule tests it. */
  readonly filters: boolean;
  /** The guards of the fields that show it. */
  readonly guards: readonly Guard[];
}

type ByTable = Map<TableName, readonly OptionalColumn[]>;

/** A parsed operation outlives a change of the model. */
const optionalColumns = new WeakMap<Catalogue, WeakMap<OperationDefinitionNode, ByTable>>();

/** The columns that a condition tests on the row itself. Related rows are loaded whole. */
export function columnsIn(condition: Condition): string[] {
  if (condition.kind === 'column') return [condition.column];
  if (condition.kind === 'compare') return condition.operands.flatMap(columnsOfOperand);
  if (condition.kind === 'chain') {
    const { ends, guards } = condition.cycle;
    return condition.column === 'id' ? [...ends, ...guards].flatMap(columnsIn) : [condition.column];
  }
  if ('conditions' in condition) return condition.conditions.flatMap(columnsIn);
  return condition.kind === 'not' || condition.kind === 'because' ? columnsIn(condition.condition) : [];
}

function columnsOfOperand(operand: Operand): string[] {
  if ('column' in operand) return [operand.column];
  const tested = operand.kind === 'if' ? columnsIn(operand.condition) : [];
  return 'operands' in operand ? [...tested, ...operand.operands.flatMap(columnsOfOperand)] : [];
}

/** This caller's unsimplified conditions name every column, keys aside, that any caller's do. A test checks it. */
const STRANGER_WITH_ADDRESS = toCaller({ ...STRANGER.record, emailKey: '\n' });

function testedBy(catalogue: Catalogue, guards: readonly Guard[], table: TableName): string[] {
  const judge = new Judge(catalogue, STRANGER_WITH_ADDRESS, { now: new Date(0), banScope: 'organization' });
  return guards.flatMap((guard) => columnsIn(judge.condition(guard, table)));
}

function findOptionalColumns(
  catalogue: Catalogue,
  info: GraphQLResolveInfo,
  table: TableName,
): readonly OptionalColumn[] {
  const names = namedFields(info);
  const type = info.schema.getType(table) as GraphQLObjectType;
  const asked = Object.values(type.getFields()).filter(({ name }) => names.has(name));
  // Any other resolver may read any column.
  if (!asked.every(({ extensions }) => extensions.doorlistColumn || extensions.doorlistReadsKeysOnly)) return [];
  const guardsOf = (fields: typeof asked): Guard[] =>
    fields.map((field) => declaredOn(field)?.declaration ?? 'inherited').filter(isGuard);
  const guards = [...(names.has('permissions') ? catalogue.permissionsOn(table) : []), ...guardsOf(asked)];
  const { columns, relations } = catalogue.tables.of(table);
  const needed = new Set([
    ...[...relations.values()].flatMap(({ many, key }) => (many ? [] : [key])),
    ...asked.filter((field) => guardsOf([field]).length === 0).map(({ extensions }) => extensions.doorlistColumn),
    ...testedBy(catalogue, guards, table),
  ]);
  const filtering = testedBy(catalogue, [catalogue.visibilityOf(table)], table);
  return [...columns.keys()]
    .filter((column) => !/^id$|Id$/.test(column) && !needed.has(column))
    .map((column) => ({
      column,
      filters: filtering.includes(column),
      guards: guardsOf(asked.filter(({ extensions }) => extensions.doorlistColumn === column)),
    }));
}

/** The columns that a list need not read, including those that the caller may see on no row. */
export function unusedColumns(
  { access, settings }: Pick<Context, 'access' | 'settings'>,
  info: GraphQLResolveInfo,
  table: TableName,
): readonly string[] {
  // While viewing as somebody, a rule also tests the columns that say what the viewer may read.
  if (access.circumstances.toldTo) return [];
  const ofModel = cached(optionalColumns, access.catalogue, () => new WeakMap());
  const ofOperation = cached(ofModel, info.operation, (): ByTable => new Map());
  // Outside a query, rights can be loaded anew between a list and its backstop.
  const judgedAgain = settings.recheckRows || info.operation.operation !== 'query';
  const isDenied = (guard: Guard): boolean => access.passesNowhere(guard, table);
  const unused: string[] = [];
  for (const { column, filters, guards } of cached(ofOperation, table, () =>
    findOptionalColumns(access.catalogue, info, table),
  ))
    if (judgedAgain ? !filters && guards.length === 0 : guards.every(isDenied)) unused.push(column);
  return unused;
}

const named = new WeakMap<OperationDefinitionNode, ReadonlySet<string>>();

/** The names of all fields anywhere in the operation, whatever their type. */
export function namedFields({ operation, fragments }: GraphQLResolveInfo): ReadonlySet<string> {
  return cached(named, operation, () => {
    const names = new Set<string>();
    for (const definition of [operation, ...Object.values(fragments)])
      visit(definition, { [Kind.FIELD]: ({ name }) => void names.add(name.value) });
    return names;
  });
}
