import { keysIn } from '../random.ts';

function gangOrSection(random, { gangs, sections }, organization) {
  const gang = random.pick(keysIn(gangs, organization));
  return random.chance() ? { gang } : { section: random.pick(sections.filter((row) => row.gang === gang)).id };
}

function ownedRows(prefix) {
  return (random, data) =>
    random.under(data.organizations, prefix, 3, ({ id }, index) =>
      index === 0 ? { organization: id } : gangOrSection(random, data, id),
    );
}

export default {
  recruitments: (random, { organizations }) =>
    random.under(organizations, 'recruitment', 2, ({ id }, index) => ({ organization: id, published: index === 0 })),
  positions: (random, data) =>
    random.under(data.recruitments, 'position', 2, ({ id, organization }) => ({
      recruitment: id,
      ...gangOrSection(random, data, organization),
    })),
  applications: (random, { positions, users }) =>
    random.under(positions, 'application', 1, ({ id }) => ({ position: id, applicant: random.pick(users).id })),
  interviews: (random, { applications, interviewRooms }) =>
    random.under(applications, 'interview', 1, ({ id }) => {
      // A generated key starts with its organization's.
      const rooms = interviewRooms.filter((room) => room.id.split('-')[0] === id.split('-')[0]);
      return { application: id, room: random.maybe(random.pick(rooms).id, 0.7), notes: random.maybe(random.text()) };
    }),
  interviewRooms: ownedRows('interview-room'),
  caseDocuments: ownedRows('document'),
  venues: (random) => [{ id: 'venue0', name: random.text() }],
};
