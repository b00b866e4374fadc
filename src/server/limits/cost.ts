import {
  type GraphQLSchema,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isListType,
  isObjectType,
  valueFromASTUntyped,
} from 'graphql';
import { DEFAULT_PAGE_SIZE, LARGEST_PAGE_SIZE } from '../../graphql/lists/page.ts';
import { RELATION_TESTS } from '../../graphql/lists/where.ts';
import type { Outline, Selected } from './outline.ts';

// A cost is about the number of values in the largest answer, with an object, which may be a row, counted as five.
const VALUE = 1;
const OBJECT = 5;
const LIST_OF_VALUES = 10;
/** A test of related rows, in a `where`. */
const RELATION_TEST = 100;
/** Lists that are not connections have no page size to go by. */
const ASSUMED_LIST_SIZE = 20;

const BESIDE_THE_PAGE: readonly string[] = ['totalCount', 'totals', 'groups', '__typename'];

const NO_ARGUMENTS: ReadonlyMap<string, unknown> = new Map();

type Variables = Readonly<Record<string, unknown>>;

/** Introspection's lists are as long as the schema makes them. For those of a type or a field, on average. */
function introspectionSizes(schema: GraphQLSchema): Readonly<Record<string, number>> {
  const types = Object.values(schema.getTypeMap());
  const fields = types.filter(isObjectType).flatMap((type) => Object.values(type.getFields()));
  const inputFields = types.filter(isInputObjectType).flatMap((type) => Object.keys(type.getFields()));
  return {
    types: types.length,
    directives: schema.getDirectives().length,
    fields: fields.length / types.length,
    inputFields: inputFields.length / types.length,
    enumValues: types.filter(isEnumType).flatMap((type) => type.getValues()).length / types.length,
    args: fields.flatMap((field) => field.args).length / fields.length,
    // Clients ask nine deep, and few types have more than one wrapper.
    ofType: 0.5,
  };
}

function pageSizeOf(first: unknown): number {
  // A size that is out of range is refused where it is used, with a message that says so.
  return typeof first === 'number' ? Math.min(Math.max(first, 0), LARGEST_PAGE_SIZE) : DEFAULT_PAGE_SIZE;
}

/** The items of every list in an argument. */
function itemsIn(value: unknown): number {
  let items = 0;
  const pending = [value];
  while (pending.length > 0) {
    const next = pending.pop();
    if (typeof next !== 'object' || next === null) continue;
    if (Array.isArray(next)) items += next.length;
    for (const inner of Object.values(next)) pending.push(inner);
  }
  return items;
}

/** Each object of a `where` becomes a part of the statement. */
function costOfWhere(where: unknown): number {
  let cost = 0;
  const pending = [where];
  while (pending.length > 0) {
    const next = pending.pop();
    if (typeof next !== 'object' || next === null) continue;
    if (!Array.isArray(next)) cost += OBJECT + RELATION_TEST * RELATION_TESTS.filter((test) => test in next).length;
    for (const inner of Object.values(next)) pending.push(inner);
  }
  return cost;
}

/** Gives the function that prices an operation with its variables, or Infinity once it is known to pass `ceiling`. */
export function costEstimator(schema: GraphQLSchema, ceiling: number): (outline: Outline, given: Variables) => number {
  const introspected = introspectionSizes(schema);

  return ({ definition, roots }, given) => {
    const variables: Record<string, unknown> = Object.create(null);
    for (const { variable, defaultValue } of definition.variableDefinitions ?? []) {
      const name = variable.name.value;
      variables[name] = Object.hasOwn(given, name) ? given[name] : defaultValue && valueFromASTUntyped(defaultValue);
    }
    // One large variable can be given to many fields, and even counting its items takes time.
    let itemsSeen = 0;

    function costOf({ node, field, parentType, children }: Selected, pageSize: number | undefined): number {
      if (itemsSeen > ceiling) return 0;
      const args = node.arguments?.length
        ? new Map(node.arguments.map(({ name, value }) => [name.value, valueFromASTUntyped(value, variables)]))
        : NO_ARGUMENTS;
      const listed = args.size > 0 ? itemsIn([...args.values()]) - args.size + costOfWhere(args.get('where')) : 0;
      itemsSeen += listed;
      const own = listed + ((field.extensions.doorlistWork as number | undefined) ?? 0);
      const isList = isListType(getNullableType(field.type));
      if (children.length === 0) return own + (isList ? LIST_OF_VALUES : VALUE);

      const first = field.args.find(({ name }) => name === 'first');
      const ownSize = first && pageSizeOf(args.get('first') ?? args.get('last') ?? first.defaultValue);
      const below = children.reduce((sum, child) => sum + costOf(child, isList ? undefined : ownSize), 0);
      if (field.extensions.doorlistLive) return below;
      if (parentType.name.startsWith('__')) return (introspected[field.name] ?? 1) * (VALUE + below);
      // A connection reads its page even if only `pageInfo` is asked for.
      const readsPage = children.some((child) => !BESIDE_THE_PAGE.includes(child.field.name));
      if (!isList) return own + OBJECT + (readsPage ? (ownSize ?? 0) : 0) + below;
      if (pageSize !== undefined && (field.name === 'nodes' || field.name === 'edges'))
        return pageSize * (OBJECT + below);
      const assumed = field.extensions.doorlistItems as number | undefined;
      // A list that is given a list, as `check` is, answers item for item.
      const asked = [...args.values()].find(Array.isArray);
      return own + (assumed ?? ownSize ?? asked?.length ?? ASSUMED_LIST_SIZE) * (OBJECT + below);
    }

    const cost = roots.reduce((sum, root) => sum + costOf(root, undefined), 0);
    return itemsSeen > ceiling ? Infinity : Math.ceil(cost);
  };
}
