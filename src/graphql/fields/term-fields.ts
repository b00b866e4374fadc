import type { FieldMap } from '@pothos/core';
import type { Term } from '../../access/callers/terms.ts';
import type { Types } from '../schema/builder.ts';

/** `startsAt` and `endsAt`, for a row that has a term. */
export function termFields<Termed extends Term>(fields: PothosSchemaTypes.ObjectFieldBuilder<Types, Termed>): FieldMap {
  const t = fields as unknown as PothosSchemaTypes.ObjectFieldBuilder<Types, Term>;
  const instant = { type: 'DateTime', guard: 'inherited', nullable: true } as const;
  return {
    startsAt: t.expose('startsAt', { ...instant, description: 'The first instant of its term.' }),
    endsAt: t.expose('endsAt', { ...instant, description: 'The first instant after its term.' }),
  };
}
