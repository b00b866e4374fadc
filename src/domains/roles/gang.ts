import { entitlements } from '../../access/decisions/cover.ts';
import { scopeOf } from '../../access/vocabulary/scopes.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { type PermissionCheck, requireCoverUntil } from '../../graphql/writes/delegation.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import { countRows } from '../../store/select.ts';
import { conflict } from '../../support/errors.ts';
import { table } from '../../tables/table.ts';
import { delegationsOfGrants, requireCoverOfGrants } from './grant-checks.ts';
import { removeGrants } from './store-grant.ts';

/** A gang or section goes only once it owns nothing, and takes away no more rights than the caller holds. */
async function prepareRemoval(change: Change, where: { gangId: string } | { sectionId: string }): Promise<void> {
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
      await prepareRemoval(change, { gangId: gang.id });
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
    check: (change, section) => prepareRemoval(change, { sectionId: section.id }),
  },
});

export function moveSectionSchema(builder: Builder): void {
  mutation(builder, 'moveSection', {
    description:
      'Moves a section, with its grants and all that it owns, to another gang. It needs `section:update` there too, ' +
      'and to cover on the section the roles that are granted on either gang: those of the new one until they end.',
    guard: 'section:update',
    target: { type: 'Section', arg: 'id' },
    args: (arg) => ({ gang: arg.id({ required: true }) }),
    returns: 'Section',
    async run(change, section, args) {
      const gang = await change.reference('Gang', args.gang, 'gang');
      if (gang.id === section.gangId) return section;
      const right: PermissionCheck = async (then) => {
        await then.require('section:update', 'Section', section);
        await then.requireCover(entitlements(['section:update'], scopeOf('Gang', gang)));
      };
      await right(change);
      const scope = scopeOf('Section', section);
      await requireCoverOfGrants(change, { gangId: { in: [section.gangId, gang.id] }, sectionId: null }, scope);
      await requireCoverUntil(
        change,
        await delegationsOfGrants(change, { gangId: gang.id, sectionId: null }, scope),
        right,
      );

      const data = { gangId: gang.id };
      // A row of a section also carries that section's gang.
      const { tables } = change;
      for (const table of tables.names.filter((name) => tables.of(name).columns.has('sectionId'))) {
        await change.updateMany(table as 'Position', { sectionId: section.id }, data);
      }
      const moved = await change.update('Section', section, data);
      change.auditChanged(section, moved, ['gangId']);
      return moved;
    },
  });
}
