import { Random } from '../support/random.ts';
import { randomData } from '../support/random-data.ts';

// Random built-in rows, and a model that keeps people secret in each way that the language has.

const onlyForTheVoter = ['view', 'update', 'delete']
  .map((action) => `@rule(permission: "ballot:${action}", allow: "true", only: "self.voter == caller")`)
  .join(' ');

const model = `
enum Stage { OPEN SENT }
type Note @model(parent: "organization")
  @rule(permission: "note:view", allow: "true")
  @rule(permission: "note:own", allow: "self.by == caller", only: "self.by == caller")
  @rule(permission: "note:update", allow: "self.by == caller")
  @rule(permission: "note:second", allow: "self.by != caller")
  @rule(permission: "note:sign", allow: "caller in self.signers")
  @rule(permission: "note:keep", allow: "self.keeper == caller")
  @rule(permission: "note:judge", allow: "caller in self.jury.people")
  @rule(permission: "note:tally", allow: "caller.member && self.ballots.exists(one, one.voter == caller)")
  @rule(permission: "ballot:create", allow: "true", only: "!self.ballots.exists(one, one.voter == caller)") {
  organization: Organization! @inherited
  title: String! @inherited
  draft: String @permission(requires: "note:own")
  scan: File @permission(requires: "note:own")
  cover: File @inherited
  fee: Decimal @permission(requires: "note:own")
  copies: Int @permission(requires: "note:own")
  day: Date @permission(requires: "note:own")
  tags: [String!]! @permission(requires: "note:own")
  stage: Stage! @permission(requires: "note:own") @default(value: OPEN)
    @transition(from: OPEN, to: SENT, requires: "note:update")
  by: Profile! @creator @permission(requires: "note:own")
  signers: [Profile!]! @permission(requires: "note:own") @writable(requires: "note:own")
  keeper: Profile @inherited @writable(requires: "note:update")
  jury: Team @permission(requires: "note:own") @writable(requires: "note:own")
  ballots: [Ballot!]! @inherited @inverse(of: "note")
}
type Ballot @model(parent: "note") ${onlyForTheVoter} {
  note: Note! @inherited
  voter: Profile! @creator @inherited
  choice: String @inherited
  slip: File @inherited
}
type Team @model(parent: "organization")
  @tie(name: "belongs", when: "caller in self.people || self.subteams.exists(team, belongs(team))")
  @rule(permission: "team:view", allow: "!self.secret")
  @rule(permission: "team:meet", allow: "belongs(self)") {
  organization: Organization! @inherited
  name: String! @inherited
  secret: Boolean! @inherited @default(value: false) @writable(requires: "team:update")
  people: [Profile!]! @inherited @writable(requires: "team:update")
  subteams: [Team!]! @permission(requires: "team:update") @writable(requires: "team:update")
}
type Doc @model(parent: "gang")
  @rule(permission: "doc:update", allow: "self.editor == caller") {
  gang: Gang! @inherited
  title: String! @inherited
  editor: Profile @inherited @writable(requires: "doc:delete")
}
extend type Organization @rule(permission: "note:create", allow: "true") {
  teams: [Team!]! @inherited @inverse(of: "organization")
}`;

export const ORGANIZATION = 'org0';

/** Whom a secret field names in the other database. Ada and Bob are members, Eva and Eli superusers, and the rest strangers. */
export const STAND_INS = { ada: 'bob', bob: 'ada', eva: 'eli', eli: 'eva', yan: 'zed', zed: 'yan' };

export function club(seed) {
  const [random, data] = [new Random(`hidden ${seed}`), randomData(seed)];
  const organization = ORGANIZATION;
  const member = (user, more) => ({ organization, user, ...more });
  const note = (id, by, more) => ({ id, organization, title: id, by, draft: random.text(), ...more });
  const team = (id, people, more) => ({ id, organization, name: id, people, ...more });
  const named = ['ada', 'bob', 'zed'];
  const added = {
    users: [...['olga', 'dev', 'pat', ...Object.keys(STAND_INS)].map((id) => ({ id })), { id: 'root', level: 'ADMIN' }],
    members: [
      ...['ada', 'bob', 'pat'].map((user) => member(user)),
      ...['eva', 'eli'].map((user) => member(user, { superuser: true })),
      member('dev', { developer: true }),
    ],
    submissions: [{ id: 'bobs', questionnaire: 'org0-questionnaire0', user: 'bob', attempt: 1 }],
  };
  return {
    model,
    ...data,
    ...Object.fromEntries(Object.entries(added).map(([name, rows]) => [name, [...data[name], ...rows]])),
    organizations: data.organizations.map((row) => (row.id === organization ? { ...row, owner: 'olga' } : row)),
    notes: [
      note('adas', 'ada', {
        fee: '12.5',
        copies: 3,
        day: '2030-05-17',
        tags: ['other'],
        signers: ['bob'],
        keeper: 'pat',
        jury: 'board',
      }),
      note('other', 'zed', {
        fee: '7',
        copies: 1,
        day: '2030-01-01',
        signers: random.some(named),
        jury: random.pick(['board', 'cabal']),
      }),
    ],
    ballots: [
      { id: 'first', note: 'adas', voter: 'ada', choice: random.text() },
      { id: 'second', note: 'other', voter: random.pick(named), choice: random.text() },
    ],
    teams: [
      team('board', ['bob'], { subteams: ['cabal', 'choir'] }),
      team('cabal', random.some(named).concat('eva'), { secret: true }),
      team('choir', ['ada']),
    ],
    docs: [{ id: 'minutes', gang: 'org0-gang0', title: 'Minutes', editor: 'pat' }],
  };
}

export const QUESTIONS = [
  ...['own', 'second', 'sign', 'judge', 'tally'].map((action) => ({ permission: `note:${action}`, on: 'Note:adas' })),
  { permission: 'note:view', on: 'Note:other' },
  { permission: 'ballot:view', on: 'Ballot:second' },
  { permission: 'team:meet', on: 'Team:board' },
];

const ALL = ['pat', 'dev', 'olga', 'root'];

/**
 * What happens in both databases: who does it, the mutation, and from whom a field hides that it was them. For those
 * callers a stand-in does it in the other database. `$made` is the id that the last write gave.
 */
export const WRITES = [
  ['ada', 'createNote(organization: "Organization:org0", input: { title: "New" }) { id }', ALL],
  ['ada', 'updateNote(id: $made, input: { keeper: "User:pat" }) { id }', ALL],
  ['bob', 'updateNote(id: $made, input: { title: "Refused" }) { id }', ALL],
  ['ada', 'createBallot(note: $made, input: { choice: "yes" }) { id }', ALL],
  ['ada', 'deleteBallot(id: $made)', ALL],
  ['ada', 'createBallot(note: "Note:adas", input: { choice: "Refused" }) { id }', ALL],
  ['eva', 'evaluateSubmission(id: "Submission:bobs", input: { approved: true }) { id }', ['pat', 'dev']],
  ['eva', 'verifyRacer(organization: "Organization:org0", user: "User:ada") { id }', ['pat', 'dev']],
  ['olga', 'grantRole(on: "Gang:org0-gang0", user: "User:bob", role: "Clerk") { role }', []],
];

/** The files that both databases start with: who gives each, to which row, and in which field. */
export const FILES = [
  ['ada', 'Note:adas', 'scan'],
  ['ada', 'Note:adas', 'cover'],
  ['ada', 'Ballot:first', 'slip'],
];

/** The selections of the caller's webhooks. */
export const FOLLOWED = {
  Note: '{ title draft scan { size } cover { url } by { id } signers { nodes { id } } jury { name } ballots { totalCount nodes { choice } } }',
  Ballot: '{ choice voter { id } slip { name url } }',
  Team: '{ name people { nodes { id } } subteams { totalCount } }',
};

/** What happens while webhooks listen. Each of the people tries it, since which of them may is a secret. */
export const FOLLOWED_WRITES = [
  [['ada', 'bob'], 'updateNote(id: "Note:adas", input: { jury: "Team:board", signers: { add: ["User:bob"] } }) { id }'],
  [['ada', 'bob'], 'updateBallot(id: "Ballot:first", input: { choice: "no" }) { id }'],
  [['olga'], 'updateNote(id: "Note:adas", input: { title: "Changed" }) { id }'],
  [['olga'], 'deleteTeam(id: "Team:board")'],
  [['olga'], 'deleteNote(id: "Note:other")'],
];

/** The rows that `WRITES` needs. That something was done to a hidden row is no secret from the audit log. */
export const WRITTEN = ['Submission:bobs', 'Ballot:first'];
