import { DAYS, DECIMALS, FRACTIONS, HOURS, NUMBERS, STATES, TEXTS, TIERS } from './random-model.ts';

export const NOW = new Date('2030-05-17T12:00:00Z');

/** On each bound that an expression can name, and a millisecond to either side. */
const TIMES = HOURS.flatMap((hours) =>
  [-1, 0, 1].map((ms) => new Date(NOW.getTime() + hours * 3_600_000 + ms).toISOString()),
);
export const VALUES = {
  Decimal: DECIMALS,
  Date: DAYS,
  Boolean: [true, false],
  Int: NUMBERS,
  Float: FRACTIONS,
  String: TEXTS,
  State: STATES,
  DateTime: TIMES,
  JSON: [{ a: 1 }, false, 0],
};

export const pluralOf = (type) => (type === 'Series' ? 'series' : `${type[0].toLowerCase()}${type.slice(1)}s`);

/** A data file for a random model. References and lists are filled at random, so cycles are common. */
export function randomRows(random, { types, groups, text }) {
  const permissions = ['gang:update', 'event:view', ...groups.flat().flatMap(({ permission }) => permission ?? [])];
  const people = ['ada', 'bo', 'cy', 'di', 'ed', 'outsider'];
  const users = [
    ...people.map((id) => ({ id, active: random.chance(0.95), permissions: random.some(permissions, 0.03) })),
    { id: 'admin', level: 'ADMIN', active: true, permissions: [] },
  ];
  const insiders = users.slice(0, 5);
  const organizations = ['north', 'south'].map((id) => ({
    id,
    owner: random.pick(insiders).id,
    visibility: random.pick(['PUBLIC', 'PRIVATE', 'STAFF_ONLY']),
  }));
  const gangs = random.under(organizations, 'gang', 2, ({ id }) => ({ organization: id }));
  const events = random.under(organizations, 'event', 2, ({ id }) => ({
    organization: id,
    series: random.maybe(`${id}-series0`),
    visibility: random.pick(['PUBLIC', 'MEMBERS_ONLY', 'PRIVATE']),
    status: random.pick(['DRAFT', 'OPEN', 'OPEN']),
    potluckOpen: random.chance(),
    capacity: random.maybe(random.pick([0, 2, 7])),
    startsAt: random.maybe(random.pick(TIMES)),
  }));
  const data = {
    model: text,
    users,
    organizations,
    gangs,
    events,
    sections: random.under(gangs, 'section', 1, ({ id }) => ({ gang: id })),
    series: random.under(organizations, 'series', 1, ({ id }) => ({ organization: id })),
    invitations: random.pairs(events, users, 0.15, (event, user) => ({ event: event.id, user: user.id })),
    rsvps: random.pairs(events, insiders, 0.25, (event, user) => ({
      event: event.id,
      user: user.id,
      status: random.pick(['YES', 'YES', 'NO']),
    })),
    membershipTiers: organizations.flatMap(({ id }) =>
      TIERS.map((name) => ({ id: `${id}-${name[1]}`, organization: id, name })),
    ),
    members: random.pairs(organizations, insiders, 0.75, ({ id, owner }, user) => ({
      organization: id,
      user: user.id,
      tier: random.maybe(`${id}-${random.pick(TIERS)[1]}`),
      superuser: random.chance(0.05),
      status: user.id === owner ? 'ACTIVE' : random.pick(['ACTIVE', 'ACTIVE', 'ACTIVE', 'PAUSED', 'BANNED']),
    })),
    staff: random.pairs(organizations, insiders, 0.12, ({ id }, user) => ({ organization: id, user: user.id })),
    roles: organizations.map(({ id }) => ({
      organization: id,
      name: 'Clerk',
      permissions: random.some(permissions, 0.4),
    })),
  };
  data.grants = ['Organization', 'Gang', 'Section', 'Event'].flatMap((type) =>
    random.pairs(data[pluralOf(type)], insiders, 0.08, ({ id }, user) => ({
      user: user.id,
      role: random.pick(['Clerk', 'Clerk', 'ADMIN']),
      on: `${type}:${id}`,
    })),
  );

  // A key starts with that of its organization.
  const own = Object.values(types).filter((type) => type.own);
  for (const { name } of own) {
    data[pluralOf(name)] = organizations.flatMap(({ id }, index) =>
      Array.from({ length: index === 0 ? 6 : 2 }, (_, n) => ({
        id: `${id}-${name[0]}${n}`,
        name: `«${id}-${name[0]}${n}»`,
      })),
    );
  }
  for (const { name, fields } of own) {
    for (const row of data[pluralOf(name)]) {
      for (const { name: field, kind, type, parent } of fields.filter(
        (one) => one.kind !== 'inverse' && !one.formula,
      )) {
        const keys =
          types[type] && data[pluralOf(type)].map(({ id }) => id).filter((id) => id.startsWith(row.id.slice(0, 5)));
        const choices = keys ?? VALUES[type] ?? people;
        row[field] =
          kind === 'list' || kind === 'values'
            ? random.some(choices, 0.18)
            : random.maybe(random.pick(choices), parent ? 1 : 0.7);
      }
    }
  }
  return data;
}
