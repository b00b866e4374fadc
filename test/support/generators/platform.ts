import { allPermissions } from '../../../src/access/catalogue.ts';
import '../../../src/domains/rules.ts';

const LEVELS = ['SUPERADMIN', 'ADMIN', 'MODERATOR'];
const ACCOUNTS = 12;

export default {
  // The bearers of world tokens come last. Like real, untidy data, other generators tie them to anything.
  users: (random) => [
    ...Array.from({ length: ACCOUNTS }, (_, index) => ({
      id: `user${index}`,
      name: random.maybe(random.text()),
      email: random.maybe(`User${index}@Example.org`, 0.8),
      level: LEVELS[index],
      active: index !== ACCOUNTS - 1,
      language: random.maybe(random.pick(['en', 'de', 'nb']), 0.3),
      permissions: random.maybe(random.some(allPermissions(), 0.1), 0.25),
    })),
    { id: 'bearer0', world: 'org0-world0', uid: 'ticket-1' },
    { id: 'bearer1', world: 'org1-world0', uid: 'ticket-1' },
  ],
};
