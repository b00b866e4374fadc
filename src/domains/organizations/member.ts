import { personNamed } from '../../graphql/lists/filters.ts';
import { table } from '../../tables/table.ts';

export const memberTable = table('Member', {
  description: "A person's membership of an organization.",
  collection: 'members',
  fields: (f) => ({
    organization: f.parent(),
    user: f.profile({ erasure: 'erased' }),
    status: f.choice(),
    tier: f.reference(),
    superuser: f.boolean({
      description: 'While ACTIVE, gives every permission in the organization that is not reserved.',
      read: 'staff:view',
    }),
    developer: f.boolean({ description: 'While ACTIVE, gives `access:inspect` and `audit:view`.', read: 'staff:view' }),
    createdAt: f.stamp(),
  }),
  filters: ['user', 'status', 'tier', { name: personNamed('user') }],
  orders: ['createdAt', 'status'],
  orderedByPerson: 'user',
  lists: {
    'Organization.members': {
      description: 'Without `member:manage`, only the ACTIVE and PAUSED ones.',
      read: 'member:view',
    },
    'Viewer.memberships': { of: 'userId' },
  },
  file: { identity: ['organization', 'user'] },
});
