import type { EnumRef } from '@pothos/core';
import * as generated from '../../generated/prisma/enums.ts';
import { cached } from '../../support/cached.ts';
import type { Builder } from './builder.ts';
import { perSchema, type Types } from './builder.ts';

// The API never shows a carried opt-out.
const { UNSUBSCRIBED: _, ...CarriedSanctionKind } = generated.CarriedSanctionKind;
const enums = { ...generated, CarriedSanctionKind };

export type EnumName = keyof typeof enums;
type ValueOf<Name extends EnumName> = keyof (typeof enums)[Name];

const refsOf = perSchema(() => new Map<EnumName, unknown>());

/** In the order in which the database sorts them. Undefined if the name is not an enum's. */
export function enumValues(name: string): string[] | undefined {
  return Object.hasOwn(enums, name) ? Object.keys(enums[name as EnumName]) : undefined;
}

/** The GraphQL enum for a Prisma enum. */
export function enumOf<Name extends EnumName>(builder: Builder, name: Name): EnumRef<Types, ValueOf<Name>> {
  return cached(refsOf(builder), name, () =>
    builder.enumType(name as string, { values: Object.keys(enums[name]) }),
  ) as EnumRef<Types, ValueOf<Name>>;
}
