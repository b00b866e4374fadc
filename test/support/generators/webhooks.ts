// Nothing is ever sent for these: an imported webhook is paused, and these have no secret either.
export default {
  webhooks: (random, { organizations, users, apiTokens }) =>
    random.under(organizations, 'webhook', 2, ({ id, owner }, index) => {
      const author = index === 0 ? owner : random.pick(users).id;
      return {
        organization: id,
        author,
        apiToken: random.maybe(apiTokens.find(({ user }) => user === author)?.id),
        url: 'https://receiver.invalid/',
        type: random.pick(['Event', 'Ticket']),
        on: random.some(['CREATED', 'UPDATED', 'DELETED']),
        selection: '{ id }',
        paused: random.maybe('BY_MANAGER'),
      };
    }),
};
