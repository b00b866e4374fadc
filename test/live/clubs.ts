export const MODEL = `
type Team @model(parent: "organization")
  @tie(name: "belongs", when: "caller in self.people || self.subteams.exists(team, belongs(team))")
  @rule(permission: "team:view", allow: "belongs(self)") {
  organization: Organization! @inherited
  people: [Profile!]! @inherited @writable(requires: "team:update")
  subteams: [Team!]! @inherited @writable(requires: "team:update")
  sheets: [Sheet!]! @inherited @inverse(of: "team")
}
type Sheet @model(parent: "team")
  @rule(permission: "sheet:view", allow: "belongs(self.team)") {
  team: Team! @inherited
  title: String @inherited
}
type Claim @model(parent: "gang")
  @rule(permission: "claim:view", allow: "self.claimant == caller") {
  gang: Gang! @inherited
  claimant: Profile @inherited @writable(requires: "claim:update")
  amount: Int @inherited
  note: String @permission(requires: "claim:update")
}
type Poster @model(parent: "organization")
  @rule(permission: "poster:view", allow: "self.until > now", anonymous: true) {
  organization: Organization! @inherited
  until: DateTime! @inherited @writable(requires: "poster:update")
}`;

export const CLUBS = ['choir', 'chess'];
export const PEOPLE = ['mia', 'ben', 'eva', 'sam'];

const each = (make) => CLUBS.flatMap(make);

/** Olga owns both clubs. Mia and Ben are in the choir, and Eva plays chess. */
export const clubs = {
  model: MODEL,
  users: [
    { id: 'root', level: 'SUPERADMIN' },
    { id: 'admin', level: 'ADMIN' },
    ...['olga', ...PEOPLE].map((id) => ({ id })),
  ],
  organizations: each((id) => ({ id, owner: 'olga', visibility: 'PUBLIC' })),
  members: [
    { organization: 'choir', user: 'mia' },
    { organization: 'choir', user: 'ben' },
    { organization: 'chess', user: 'eva' },
  ],
  gangs: each((organization) => ({ id: organization, organization })),
  roles: each((organization) => ({ id: organization, organization, name: 'Clerk', permissions: ['claim:view'] })),
  events: each((organization) => ({
    id: organization,
    organization,
    status: 'OPEN',
    visibility: 'PUBLIC',
    capacity: 9,
  })),
  teams: each((organization) => [0, 1].map((n) => ({ id: `${organization}${n}`, organization }))),
  sheets: each((club) => ({ id: club, team: `${club}0` })),
  claims: [
    { id: 'choir', gang: 'choir', claimant: 'mia', amount: 1, note: 'Seen' },
    { id: 'chess', gang: 'chess', claimant: 'eva', amount: 2 },
  ],
};

export const CLAIMS = '{ claims { totalCount nodes { id amount note } } }';
