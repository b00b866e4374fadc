import { STAFF_FLAG_NAMES } from '../../../src/access/vocabulary/staff-map.ts';
import { AuditOutcome, Visibility } from '../../../src/generated/prisma/enums.ts';
import { keysIn, withTerms } from '../random.ts';

const STATUSES = ['ACTIVE', 'ACTIVE', 'ACTIVE', 'ACTIVE', 'ACTIVE', 'PAUSED', 'CANCELLED', 'BANNED'];

function flags(random, share) {
  return Object.fromEntries(random.some(STAFF_FLAG_NAMES, share).map((flag) => [flag, random.chance()]));
}

export default {
  organizations: (random, { users }) =>
    ['PUBLIC', 'STAFF_ONLY', random.pick(Visibility)].map((visibility, index) => ({
      id: `org${index}`,
      owner: random.pick(users.filter((user) => !user.world)).id,
      name: random.maybe(random.text()),
      description: random.maybe(random.text()),
      visibility,
      notes: random.maybe(random.text()),
      paymentAccount: random.maybe(random.text()),
    })),
  membershipTiers: (random, { organizations }) =>
    random.under(organizations, 'tier', 2, ({ id }) => ({
      organization: id,
      description: random.maybe(random.text()),
    })),
  members: (random, { organizations, users, membershipTiers }) =>
    random.pairs(organizations, users, 0.6, ({ id }, user) => ({
      organization: id,
      user: user.id,
      status: random.pick(STATUSES),
      tier: random.maybe(random.pick(keysIn(membershipTiers, id)), 0.7),
      superuser: random.chance(0.15),
      developer: random.chance(0.15),
    })),
  membershipInvitations: (random, { organizations, users, membershipTiers }) =>
    random.pairs(organizations, users, 0.2, ({ id }, user) => ({
      organization: id,
      user: user.id,
      tier: random.maybe(random.pick(keysIn(membershipTiers, id))),
    })),
  membershipRequests: (random, { organizations, users }) =>
    random.pairs(organizations, users, 0.2, ({ id }, user) => ({
      organization: id,
      user: user.id,
      message: random.maybe(random.text()),
    })),
  membershipRequestAnswers: (_random, { organizations, users }) =>
    organizations.map(({ id }, index) => ({ organization: id, user: users[0].id, approved: index > 0, note: 'Sorry' })),
  staff: (random, { organizations, users, events }) =>
    withTerms(
      random.pairs(organizations, users, 0.2, ({ id }, user) => ({
        organization: id,
        user: user.id,
        permissions: {
          default: flags(random, 0.5),
          event_overrides: Object.fromEntries(
            random.some(keysIn(events, id), 0.4).map((event) => [event, flags(random, random.pick([0, 0.3, 0.6]))]),
          ),
        },
      })),
    ),
  blacklist: (random, { organizations, users }) =>
    random.pairs(organizations, users, 0.15, ({ id }, user) => ({
      organization: id,
      ...(user.email && random.chance(0.7) ? { email: user.email.toUpperCase() } : { user: user.id }),
      reason: random.maybe(random.text()),
    })),
  announcements: (random, { organizations, users }) =>
    random.under(organizations, 'announcement', 1, ({ id }) => ({
      organization: id,
      author: random.pick(users).id,
      title: random.text(),
      text: random.text(),
    })),
  auditEntries: (random, { organizations, users }) =>
    random.under([...organizations, { id: 'platform' }], 'entry', 1, ({ id }) => ({
      organization: id === 'platform' ? undefined : id,
      actor: random.pick(users).id,
      action: 'updateMember',
      outcome: random.pick(AuditOutcome),
      before: random.maybe({ status: random.text(), flags: [1.5, true, null] }),
      after: random.maybe(random.text()),
    })),
};
