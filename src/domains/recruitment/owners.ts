import type { FieldBuilder, NamelessField } from '../../tables/fields.ts';
import type { List } from '../../tables/table.ts';

// What the rows that belong to one organization, gang or section have in common.

export type Owned = 'Position' | 'InterviewRoom' | 'CaseDocument';
type Owner = 'Organization' | 'Gang' | 'Section';

export const OWNERS: Readonly<Record<Owned, readonly Owner[]>> = {
  Position: ['Gang', 'Section'],
  InterviewRoom: ['Organization', 'Gang', 'Section'],
  CaseDocument: ['Organization', 'Gang', 'Section'],
};

export function ownerFields<M extends Owned>(f: FieldBuilder<M>): Record<string, NamelessField> {
  return {
    gang: f.parent({ description: 'The gang that owns it, or whose section does.' }),
    section: f.parent({ description: 'The section that owns it, if one does.', inherit: ['gangId' as never] }),
  };
}

/** The list in Organization, Gang and Section. */
export function underOwners(list: string): Record<string, List<never>> {
  const below = { description: 'Its own, and those of everything below it.' };
  return { [`Organization.${list}`]: below, [`Gang.${list}`]: below, [`Section.${list}`]: {} };
}
