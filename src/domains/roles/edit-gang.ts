import type { InputFieldBuilder } from '@pothos/core';
import { entitlements } from '../../access/decisions/cover.ts';
import { scopeOf } from '../../access/vocabulary/scopes.ts';
import type { Builder, Types } from '../../graphql/schema/builder.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { createMutation, deleteMutation, updateMutation } from '../../graphql/writes/edit-mutations.ts';
import { say } from '../../messages/say.ts';
import { countRows } from '../../store/select.ts';
import { conflict } from '../../support/errors.ts';
import { requireCoverOfGrants } from './grant-checks.ts';
import { removeGrants } from './store-grant.ts';

const gangDetails = (t: InputFieldBuilder<Types, 'InputObject'>) => ({
  abbreviation: t.string(),
  description: t.string(),
  url: t.string(),
});

/** A gang or section goes only once it owns nothing, and takes away no more rights than the caller holds. */
async function vacate(change: Change, where: { gangId: string } | { sectionId: string }): Promise<void> {
  await requireCoverOfGrants(change, where);
  for (const model of ['Position', 'InterviewRoom', 'CaseDocument'] as const) {
    if ((await countRows(change, model, where)) === 0) continue;
    // The same words for each kind, since the caller may not see them.
    throw conflict(say('stillOwnsRows'));
  }
  await removeGrants(change, where);
}

export function editGangSchema(builder: Builder): void {
  createMutation(builder, 'Gang', {
    description: 'Creates a gang.',
    guard: 'gang:create',
    parent: 'organization',
    input: builder.inputType('CreateGangInput', {
      fields: (t) => ({ name: t.string({ required: true }), ...gangDetails(t) }),
    }),
  });

  updateMutation(builder, 'Gang', {
    description: 'Edits a gang.',
    guard: 'gang:update',
    input: builder.inputType('UpdateGangInput', { fields: (t) => ({ name: t.string(), ...gangDetails(t) }) }),
  });

  deleteMutation(builder, 'Gang', {
    description:
      'Deletes a gang, its sections (with `section:delete`) and the grants on them, which the caller must cover. ' +
      'Refused while they own positions, interview rooms or case documents.',
    guard: 'gang:delete',
    audited: true,
    async check(change, gang) {
      if ((await change.db.section.count({ where: { gangId: gang.id } })) > 0) {
        await change.requireCover(entitlements(['section:delete'], scopeOf('Gang', gang)));
      }
      await vacate(change, { gangId: gang.id });
    },
  });

  createMutation(builder, 'Section', {
    description: 'Creates a section of a gang.',
    guard: 'section:create',
    parent: 'gang',
    input: builder.inputType('CreateSectionInput', {
      fields: (t) => ({ name: t.string({ required: true }), description: t.string() }),
    }),
  });

  updateMutation(builder, 'Section', {
    description: 'Edits a section. Its gang changes through `moveSection`.',
    guard: 'section:update',
    input: builder.inputType('UpdateSectionInput', { fields: (t) => ({ name: t.string(), description: t.string() }) }),
  });

  deleteMutation(builder, 'Section', {
    description:
      'Deletes a section and the grants on it, which the caller must cover. Refused while it owns positions, ' +
      'interview rooms or case documents.',
    guard: 'section:delete',
    audited: true,
    check: (change, section) => vacate(change, { sectionId: section.id }),
  });
}
