import { notEnded, type Term } from '../access/callers/terms.ts';
import type { Filter } from '../graphql/lists/filters.ts';
import type { TableName } from '../store/rows.ts';
import { Invalid } from '../values/invalid.ts';
import type { FieldBuilder, NamelessField } from './fields.ts';

// What the descriptions of tables whose rows have a term of office share.

export function termFields<M extends 'Grant' | 'Staff'>(f: FieldBuilder<M>): Record<string, NamelessField> {
  return {
    startsAt: f.time({ description: 'The first instant of its term.' }),
    endsAt: f.time({ description: 'The first instant after its term.' }),
    // It is part of a row's identity, so that past terms are kept apart from the current one.
    pastTerm: f.integer({ min: 1, read: false }),
  };
}

export const ended: Filter<TableName> = {
  field: 'endsAt',
  description: 'True lists those whose term has ended, and no others. Otherwise they are left out.',
  type: () => 'Boolean',
  absent: false,
  where: (ended: boolean, { access: { circumstances } }) =>
    ended ? { endsAt: { lte: circumstances.now } } : notEnded(circumstances.now),
};

export function checkTerm({ startsAt, endsAt, pastTerm }: Partial<Term & { pastTerm: number | null }>): void {
  if (pastTerm && !endsAt) throw new Invalid('A past term needs endsAt.', 'pastTerm');
  if (!startsAt || !endsAt || endsAt > startsAt) return;
  throw new Invalid(`endsAt (${endsAt.toISOString()}) must be after startsAt (${startsAt.toISOString()}).`, 'endsAt');
}
