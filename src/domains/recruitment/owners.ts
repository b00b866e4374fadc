import type { FieldMap, InputObjectRef } from '@pothos/core';
import type { PermissionOn } from '../../access/vocabulary/permission.ts';
import { scopeOf } from '../../access/vocabulary/scopes.ts';
import { modelFields } from '../../graphql/fields/model-type.ts';
import type { RelationFields } from '../../graphql/fields/relation-fields.ts';
import { belongsTo, type Filter } from '../../graphql/lists/filters.ts';
import type { Builder, Types } from '../../graphql/schema/builder.ts';
import { mutation } from '../../graphql/writes/mutation.ts';

// What the rows that belong to one organization, gang or section have in common.

export type Owned = 'Position' | 'InterviewRoom' | 'CaseDocument';
type Owner = 'Organization' | 'Gang' | 'Section';

export const OWNERS: Readonly<Record<Owned, readonly Owner[]>> = {
  Position: ['Gang', 'Section'],
  InterviewRoom: ['Organization', 'Gang', 'Section'],
  CaseDocument: ['Organization', 'Gang', 'Section'],
};

export function ownerFilters<M extends Owned>(): Record<string, Filter<M>> {
  return {
    organization: belongsTo<Owned>('organization'),
    gang: belongsTo<Owned>('gang'),
    section: belongsTo<Owned>('section'),
  };
}

export function ownerFields<M extends Owned>(fields: RelationFields<M>): FieldMap {
  const related = fields as unknown as RelationFields<Owned>;
  return {
    organization: related.parent('organization', { guard: 'inherited' }),
    gang: related.parent('gang', { description: 'The gang that owns it, or whose section does.', guard: 'inherited' }),
    section: related.parent('section', { description: 'The section that owns it, if one does.', guard: 'inherited' }),
  };
}

/** Adds the list to Organization, Gang and Section. */
export function listUnderOwners(builder: Builder, list: 'interviewRooms' | 'caseDocuments'): void {
  const options = { description: 'Its own, and those of everything below it.', guard: 'inherited' } as const;
  modelFields(builder, 'Organization', (_t, related) => ({ [list]: related.children(list, options) }));
  modelFields(builder, 'Gang', (_t, related) => ({ [list]: related.children(list, options) }));
  modelFields(builder, 'Section', (_t, related) => ({ [list]: related.children(list, { guard: 'inherited' }) }));
}

interface Creation {
  readonly description: string;
  readonly guard: PermissionOn<'Section'>;
  // biome-ignore lint/suspicious/noExplicitAny: InputObjectRef is invariant in its shape
  readonly input: InputObjectRef<Types, any>;
}

/** `create<Model>(owner: ID!, input:)`. */
export function createOwnedMutation(builder: Builder, model: Owned, { input, ...basics }: Creation): void {
  mutation(builder, `create${model}`, {
    ...basics,
    target: { type: OWNERS[model], arg: 'owner' },
    feature: 'RECRUITMENT',
    args: (arg) => ({ input: arg({ type: input, required: true }) }),
    returns: model,
    async run(change, owner, args, type) {
      const { organizationId, gangId, sectionId } = scopeOf(type, owner);
      const data = { ...(await change.values(model, args.input)), organizationId, gangId, sectionId };
      return change.create<Owned>(model, data as never);
    },
  });
}
