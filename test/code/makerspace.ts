export const model = `
enum Size { SMALL LARGE }
input Slot { title: String!, size: Size = SMALL, at: DateTime }
type Report @result {
  count: Int! @inherited
  fee: Decimal @inherited
  bookings: [Booking!]! @inherited
  first: Booking! @inherited
  people: [Profile] @inherited
}

type Space @model(parent: "organization")
  @rule(permission: "space:view", allow: "caller.activeMember")
  @rule(permission: "space:audit")
  @check(name: "helped", that: "size(self.helpers) <= 1")
  @rule(permission: "booking:create", allow: "caller.activeMember", only: "!self.closed") {
  organization: Organization! @inherited
  name: String! @inherited
  closed: Boolean! @inherited @default(value: false) @writable(requires: "space:update")
  code: String @permission(requires: "space:update")
  keeper: Profile @permission(requires: "space:update")
  favourite: Booking @inherited
  helpers: [Profile!]! @inherited
  bookings: [Booking!]! @inherited @inverse(of: "space")
  probe: JSON @inherited @resolved
  guarded: String @permission(requires: "space:audit") @resolved
  report: Report @inherited @resolved
}

type Booking @model(parent: "space")
  @rule(permission: "booking:view", allow: "self.booker == caller")
  @rule(permission: "booking:update", allow: "self.booker == caller") {
  space: Space! @inherited
  booker: Profile! @inherited @creator
  title: String! @inherited @unique
  at: DateTime @inherited
}

extend type Event { probe: JSON @inherited @resolved }
extend type Query {
  probe(slot: Slot, times: Int! = 2): JSON @public @resolved
  audit(space: ID!): JSON @permission(requires: "space:audit", on: "space") @resolved
}
extend type Mutation {
  book(space: ID!): [Booking!] @permission(requires: "booking:create", on: "space") @resolved
}`;

export const data = {
  model,
  users: ['olga', 'mia', 'max', 'stranger'].map((id) => ({ id })),
  organizations: [
    { id: 'makers', owner: 'olga', visibility: 'PUBLIC' },
    { id: 'potters', owner: 'olga', notes: 'under the kiln' },
  ],
  members: [
    { organization: 'makers', user: 'mia' },
    { organization: 'makers', user: 'max' },
    { organization: 'potters', user: 'mia' },
  ],
  events: [{ id: 'fair', organization: 'makers', name: 'Fair', status: 'OPEN', visibility: 'PUBLIC' }],
  ticketTiers: [{ id: 'free', event: 'fair' }],
  worlds: [{ id: 'online', organization: 'makers' }],
  rooms: [{ id: 'lobby', world: 'online' }],
  spaces: [
    { id: 'lab', organization: 'makers', name: 'Lab', code: '4711', keeper: 'max', favourite: 'his' },
    { id: 'attic', organization: 'makers', name: 'Attic', closed: true },
    { id: 'kiln', organization: 'potters', name: 'Kiln', code: '0815' },
  ],
  bookings: [
    { id: 'hers', space: 'lab', booker: 'mia', title: 'Hers', at: '2030-05-17T18:00:00Z' },
    { id: 'his', space: 'lab', booker: 'max', title: 'His' },
    { id: 'far', space: 'kiln', booker: 'olga', title: 'Far' },
  ],
};

const CREATE = `mutation ($space: ID!, $title: String!) { createBooking(space: $space, input: { title: $title }) { id } }`;

/** `context` can be a resolver's, or its `trusted`. */
export async function create(context, title, space = 'Space:lab') {
  return (await context.execute(CREATE, { space, title })).createBooking.id;
}

export const BOOK = 'mutation { book(space: "Space:lab") { title } }';
export const ofLab = (selection) => `{ node(id: "Space:lab") { ... on Space { ${selection} } } }`;
