import {
  GraphQLScalarType,
  type GraphQLSchema,
  type GraphQLType,
  getNamedType,
  isInputObjectType,
  Kind,
  type OperationDefinitionNode,
  typeFromAST,
  type ValueNode,
  valueFromASTUntyped,
} from 'graphql';
import { GraphQLJSON } from 'graphql-scalars';
import { isMarkedNumber, numberOrMark, roundMarkedNumber } from '../../support/exact-numbers.ts';

type Values = Record<string, unknown>;

/** Arguments that are nested deeper than this are refused anyway. */
const DEEPEST = 80;

function parseLiteral(node: ValueNode, variables?: Readonly<Values> | null): unknown {
  if (node.kind === Kind.INT || node.kind === Kind.FLOAT) return numberOrMark(node.value);
  if (node.kind === Kind.LIST) return node.values.map((item) => parseLiteral(item, variables));
  if (node.kind !== Kind.OBJECT) return valueFromASTUntyped(node, variables);
  const entries = node.fields.map(({ name, value }) => [name.value, parseLiteral(value, variables)]);
  return Object.setPrototypeOf(Object.fromEntries(entries), null);
}

/** A number that would lose digits stays marked, and `checkArguments` refuses it with the path of its field. */
export const jsonScalar = new GraphQLScalarType({ ...GraphQLJSON.toConfig(), parseLiteral });

const EXACT = [jsonScalar.name, 'Decimal'];

/** Turns the marked numbers of a request's variables back into numbers, in place, but for a JSON value or a Decimal. */
export function roundFloats(schema: GraphQLSchema, operation: OperationDefinitionNode, variables: Values): void {
  function round(holder: Values, key: string, type: GraphQLType | undefined, depth: number): void {
    const named = getNamedType(type);
    if (!named || EXACT.includes(named.name) || depth > DEEPEST || !Object.hasOwn(holder, key)) return;
    const value = holder[key];
    if (isMarkedNumber(value)) holder[key] = roundMarkedNumber(value);
    else if (typeof value === 'object' && value !== null) {
      const fields = isInputObjectType(named) ? named.getFields() : undefined;
      for (const inner of Object.keys(value)) {
        round(value as Values, inner, Array.isArray(value) ? named : fields?.[inner]?.type, depth + 1);
      }
    }
  }
  for (const { variable, type } of operation.variableDefinitions ?? []) {
    round(variables, variable.name.value, typeFromAST(schema, type), 0);
  }
}
