import { entitlements } from '../../access/decisions/cover.ts';
import { scopeOf } from '../../access/vocabulary/scopes.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { say } from '../../messages/say.ts';
import { countRows } from '../../store/select.ts';
import { conflict } from '../../support/errors.ts';
import { table } from '../../tables/table.ts';
import { requireCoverOfGrants } from './grant-checks.ts';
import { removeGrants } from './store-grant.ts';

/** A gang or section goes only once it owns nothing, and takes away no more rights than the caller holds. */
async function vacate(change: Change, where: { gangId: string } | { sectionId: string }): Promise<void> {
  await requireCoverOfGrants(change, where);
  for (const owned of ['Position', 'InterviewRoom', 'CaseDocument'] as const) {
    if ((await countRows(change, owned, where)) === 0) continue;
    // The same words for each kind, since the caller may not see them.
    throw conflict(say('stillOwnsRows'));
  }
  await removeGrants(change, where);
}

export const gangTable = table('Gang', {
  description: 'A working group of an organization. A role granted on it also covers its sections.',
  collection: 'gangs',
  fields: (f) => ({
    organization: f.parent(),
    name: f.name(),
    abbreviation: f.text(),
    description: f.text(),
    url: f.url(),
    sections: f.children(),
  }),
  filters: ['name', 'holding', 'organization'],
  orders: ['name'],
  lists: {
    'Organization.gangs': {},
    'Query.gangs': { description: 'The gangs that the caller sees.', read: 'public' },
  },
  create: { description: 'Creates a gang.', guard: 'gang:create' },
  update: { description: 'Edits a gang.', guard: 'gang:update' },
  delete: {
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
  },
});

export const sectionTable = table('Section', {
  description: 'A part of a gang.',
  collection: 'sections',
  fields: (f) => ({
    gang: f.parent(),
    name: f.name(),
    description: f.text(),
    organization: f.reference({ write: false, file: false }),
  }),
  filters: ['name', 'holding', 'gang', 'organization'],
  orders: ['name'],
  lists: { 'Query.sections': { description: 'The sections that the caller sees.', read: 'public' } },
  create: { description: 'Creates a section of a gang.', guard: 'section:create' },
  update: { description: 'Edits a section. Its gang changes through `moveSection`.', guard: 'section:update' },
  delete: {
    description:
      'Deletes a section and the grants on it, which the caller must cover. Refused while it owns positions, ' +
      'interview rooms or case documents.',
    guard: 'section:delete',
    audited: true,
    check: (change, section) => vacate(change, { sectionId: section.id }),
  },
});
