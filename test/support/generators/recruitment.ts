import { ApplicationStatus } from '../../../src/generated/prisma/enums.ts';
import { keysIn } from '../random.ts';

function gangOrSection(random, { gangs, sections }, organization) {
  const gang = random.pick(keysIn(gangs, organization));
  return random.chance() ? { gang } : { section: random.pick(sections.filter((row) => row.gang === gang)).id };
}

function texts(random, ...fields) {
  return Object.fromEntries(fields.map((field) => [field, random.maybe(random.text())]));
}

function ownedRows(prefix, ...fields) {
  return (random, data) =>
    random.under(data.organizations, prefix, 3, ({ id }, index) => ({
      ...(index === 0 ? { organization: id } : gangOrSection(random, data, id)),
      ...texts(random, ...fields),
    }));
}

export default {
  recruitments: (random, { organizations }) =>
    random.under(organizations, 'recruitment', 2, ({ id }, index) => ({
      organization: id,
      published: index === 0,
      deadline: random.maybe(random.time()),
      maxApplications: random.maybe(random.integer(1, 3)),
      ...texts(random, 'description'),
    })),
  positions: (random, data) =>
    random.under(data.recruitments, 'position', 2, ({ id, organization }) => ({
      recruitment: id,
      ...gangOrSection(random, data, organization),
      openings: random.maybe(random.integer(1, 5)),
      ...texts(random, 'description'),
    })),
  applications: (random, { positions, users }) =>
    random.under(positions, 'application', 1, ({ id }) => ({
      position: id,
      applicant: random.pick(users).id,
      status: random.pick(ApplicationStatus),
      createdAt: random.time(),
      ...texts(random, 'text'),
    })),
  interviews: (random, { applications, interviewRooms }) =>
    random.under(applications, 'interview', 1, ({ id }) => {
      // A generated key starts with its organization's.
      const rooms = interviewRooms.filter((room) => room.id.split('-')[0] === id.split('-')[0]);
      return {
        application: id,
        room: random.maybe(random.pick(rooms).id, 0.7),
        startsAt: random.maybe(random.time()),
        endsAt: random.maybe(random.time()),
        ...texts(random, 'notes'),
      };
    }),
  interviewRooms: ownedRows('interview-room', 'description', 'place'),
  caseDocuments: ownedRows('document', 'category', 'text'),
  venues: (random) => [
    {
      id: 'venue0',
      name: random.text(),
      capacity: 80,
      url: 'https://example.org/hall',
      ...texts(random, 'description', 'address'),
    },
  ],
};
