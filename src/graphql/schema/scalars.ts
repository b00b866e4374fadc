import {
  GraphQLError,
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
import { GraphQLDateTimeISO, GraphQLJSON } from 'graphql-scalars';
import type { Catalogue } from '../../access/rules/catalogue.ts';
import { parsePermission } from '../../access/rules/spellings.ts';
import type { Permission } from '../../access/vocabulary/permission.ts';
import { type Localized, say } from '../../messages/say.ts';
import { DoorlistError } from '../../support/errors.ts';
import { isMarkedNumber, numberOrMark, roundMarkedNumber } from '../../support/exact-numbers.ts';
import { DAY } from '../../support/time.ts';
import { decimalOf, MOST_DECIMAL_DIGITS } from '../../values/decimals.ts';
import { isDate } from '../../values/times.ts';

const MOST_REMEMBERED_DAYS = 5000;
const TWO_DIGITS = Array.from({ length: 60 }, (_, number) => String(number).padStart(2, '0'));

/** The text up to the T, by the day's number. */
const dates = new Map<number, string>();

/** Gives the same text as `toISOString` in a third of the time. That method took a tenth of a list's time. */
function isoText(time: Date): string {
  const day = Math.floor(time.getTime() / DAY);
  let date = dates.get(day);
  if (date === undefined) {
    if (dates.size >= MOST_REMEMBERED_DAYS) dates.clear();
    date = time.toISOString().slice(0, -'00:00:00.000Z'.length);
    dates.set(day, date);
  }
  const ms = (time.getTime() - day * DAY) | 0;
  const seconds = (ms / 1000) | 0;
  const clock = `${TWO_DIGITS[(seconds / 3600) | 0]}:${TWO_DIGITS[((seconds / 60) | 0) % 60]}:${TWO_DIGITS[seconds % 60]}`;
  return `${date}${clock}.${String(ms % 1000).padStart(3, '0')}Z`;
}

export const dateTimeScalar: GraphQLScalarType<Date, string> = new GraphQLScalarType({
  ...GraphQLDateTimeISO.toConfig(),
  description: 'An RFC 3339 time with an offset. Returned in UTC.',
  serialize: (time) => (time instanceof Date ? isoText(time) : GraphQLDateTimeISO.serialize(time)),
});

/** The bytes are private, so that the checks that walk through arguments do not walk through them. */
export class UploadedFile {
  readonly #bytes: Buffer;

  constructor(bytes: Buffer) {
    this.#bytes = bytes;
  }

  get bytes(): Buffer {
    return this.#bytes;
  }
}

export const fileScalar = {
  description: "A file's bytes in base64. To fit a large one into a request, compress it with gzip first.",
  serialize: (file: UploadedFile): string => file.bytes.toString('base64'),
  parseValue(value: unknown): UploadedFile {
    if (typeof value === 'string' && !/[^\w\s+/=-]/.test(value)) return new UploadedFile(Buffer.from(value, 'base64'));
    return refuse(say('expectedBase64'));
  },
};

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

interface ScalarOptions {
  readonly description: string;
  readonly serialize: (permission: Permission) => string;
  readonly parseValue: (value: unknown) => Permission;
}

export const permissionScalar = (catalogue: Catalogue): ScalarOptions => ({
  description:
    "A name from the catalogue, such as `event:update`. A staff flag's name and Django's spelling are read too.",
  serialize: (permission: Permission): string => permission,
  parseValue(value: unknown): Permission {
    try {
      return parsePermission(catalogue, typeof value === 'string' ? value : JSON.stringify(value));
    } catch (error) {
      if (!(error instanceof DoorlistError)) throw error;
      // Anything but a GraphQLError is taken for a bug in the scalar, and masked.
      throw new GraphQLError(error.message, {
        originalError: error,
        extensions: { code: error.code, ...error.details },
      });
    }
  },
});

interface TextScalar {
  readonly description: string;
  readonly serialize: (stored: unknown) => string;
  readonly parseValue: (given: unknown) => string;
  readonly parseLiteral?: (node: ValueNode) => string;
}

function refuse(message: Localized): never {
  const error = new DoorlistError('BAD_USER_INPUT', message);
  throw new GraphQLError(error.message, { originalError: error, extensions: { code: error.code } });
}

/** A number with a fraction, or a very large one, may have been rounded on its way here. */
function parseDecimal(given: unknown): string {
  const decimal = typeof given === 'string' || Number.isSafeInteger(given) ? decimalOf(String(given)) : undefined;
  return decimal ?? refuse(say('expectedDecimal', MOST_DECIMAL_DIGITS));
}

/**
 * The scalars that only a model's fields use. A schema gets each with its first use, since a client's code generator
 * may stop at a scalar that it has not been told of.
 */
export const VALUE_SCALARS: Readonly<Record<string, TextScalar>> = {
  Date: {
    description: 'A day, such as `2030-05-17`, with no time and no zone.',
    serialize: String,
    parseValue: (given) => (isDate(given) ? given : refuse(say('expectedDate'))),
  },
  Decimal: {
    description: `An exact number of up to ${MOST_DECIMAL_DIGITS} digits. Give a string or a whole number. Returned as a string with no trailing zeros.`,
    serialize: String,
    parseValue: parseDecimal,
    parseLiteral: (node) => parseDecimal(node.kind === Kind.STRING || node.kind === Kind.INT ? node.value : undefined),
  },
};
