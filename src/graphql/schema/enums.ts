import type { EnumRef, InputType } from '@pothos/core';
import * as generated from '../../generated/prisma/enums.ts';
import { cached } from '../../support/cached.ts';
import type { Kind } from '../../values/kinds.ts';
import { type Builder, perSchema, type Types } from './builder.ts';
import { VALUE_SCALARS } from './scalars.ts';

// The API never shows a carried opt-out.
const { UNSUBSCRIBED: _, ...CarriedSanctionKind } = generated.CarriedSanctionKind;
const enums = { ...generated, CarriedSanctionKind };

export type EnumName = keyof typeof enums;
type ValueOf<Name extends EnumName> = keyof (typeof enums)[Name];

const refsOf = perSchema(() => new Map<EnumName, unknown>());

/** The GraphQL enum for a Prisma enum. */
export function enumOf<Name extends EnumName>(builder: Builder, name: Name): EnumRef<Types, ValueOf<Name>> {
  return cached(refsOf(builder), name, () =>
    builder.enumType(name as string, { values: Object.keys(enums[name]) }),
  ) as EnumRef<Types, ValueOf<Name>>;
}

/** The model's enums, by name. A type that is named by text is always Doorlist's. */
export const ownEnumsOf = perSchema(() => new Map<string, InputType<Types>>());

const scalarsOf = perSchema(() => new Map<string, InputType<Types>>());

/** An enum of Prisma's, `Date` and `Decimal` are added to the schema when first used. Any other type is there already. */
export function typeOfKind(builder: Builder, { prisma, graphql, ownEnum }: Kind): InputType<Types> {
  if (ownEnum) return ownEnumsOf(builder).get(graphql) as InputType<Types>;
  const scalar = VALUE_SCALARS[graphql];
  if (scalar) return cached(scalarsOf(builder), graphql, () => builder.scalarType(graphql as never, scalar as never));
  return Object.hasOwn(enums, prisma) ? enumOf(builder, prisma as EnumName) : (graphql as InputType<Types>);
}
