import { GraphQLError, Kind, type ValueNode } from 'graphql';
import { type Localized, say } from '../../messages/say.ts';
import { DoorlistError } from '../../support/errors.ts';
import { decimalOf, MOST_DECIMAL_DIGITS } from '../../values/decimals.ts';
import { isDate } from '../../values/times.ts';

// The scalars that only a model's fields use. A schema gets each with its first use, since a client's code generator
// may stop at a scalar that it has not been told of.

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
