import { hashOf } from '../../../src/support/codes.ts';
import { keysIn } from '../random.ts';

/** What links and e-mail invitations have in common. */
function offers(random, { organizations, users, events, membershipTiers }, prefix, more) {
  return random.under(organizations, prefix, 3, ({ id }, index) => ({
    organization: id,
    ...(index === 0
      ? { event: random.pick(keysIn(events, id)) }
      : { tier: random.maybe(random.pick(keysIn(membershipTiers, id))) }),
    author: random.pick(users).id,
    formerAuthor: index === 1 ? users[0].id : undefined,
    hash: hashOf(`${id} ${prefix} ${index}`),
    expiresAt: random.time(),
    ...more(index),
  }));
}

export default {
  invitationLinks: (random, data) =>
    offers(random, data, 'link', () => ({
      maxUses: random.maybe(random.integer(1, 3)),
      uses: random.integer(0, 3),
      revokedAt: random.maybe(random.time(), 0.2),
    })),
  emailInvitations: (random, data) =>
    offers(random, data, 'addressed', (index) => ({
      closedAt: index === 2 ? '2020-01-01T00:00:00.000Z' : undefined,
      email: random.pick(data.users).email?.toUpperCase() ?? 'nobody@example.org',
      name: random.maybe(random.text()),
      waitsUntil: random.maybe(random.time(), 0.2),
    })),
  invitationUses: (random, { invitationLinks, users }) =>
    random.pairs(invitationLinks, users, 0.1, ({ organization, event, hash }, user) => ({
      organization,
      event,
      hash,
      user: user.id,
    })),
  mailOptOuts: (random, { organizations, users }) =>
    random.pairs(organizations, users, 0.15, ({ id }, user) => ({ organization: id, user: user.id })),
  signInSessions: (random, { users }) =>
    random
      .some(users, 0.3)
      .map(({ id }) => ({ id: `${id}-session`, user: id, hash: hashOf(`session ${id}`), expiresAt: random.time() })),
};
