import { entitlements } from '../../access/decisions/cover.ts';
import { scopeOf } from '../../access/vocabulary/scopes.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { type PermissionCheck, requireCoverUntil } from '../../graphql/writes/delegation.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { delegationsOfGrants, requireCoverOfGrants } from './grant-checks.ts';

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
