const user = (id, more) => ({ id, name: id[0].toUpperCase() + id.slice(1), email: `${id}@example.org`, ...more });

/** Olga owns the choir. Ivy may invite to it and to the gala. Mia is a member, Pat paused, Ben banned, Gus nothing. */
export const CLUB = {
  users: [
    user('root', { level: 'SUPERADMIN' }),
    user('admin', { level: 'ADMIN' }),
    ...['olga', 'ivy', 'pat', 'ben', 'gus'].map((id) => user(id)),
    user('mia', { language: 'nb' }),
  ],
  organizations: [{ id: 'choir', name: 'The Choir', owner: 'olga' }],
  membershipTiers: [{ id: 'alto', organization: 'choir', name: 'Altos' }],
  members: [
    { organization: 'choir', user: 'ivy' },
    { organization: 'choir', user: 'mia' },
    { organization: 'choir', user: 'pat', status: 'PAUSED' },
    { organization: 'choir', user: 'ben', status: 'BANNED' },
  ],
  events: [{ id: 'gala', name: 'Winter Gala', organization: 'choir', status: 'OPEN' }],
  roles: [{ organization: 'choir', name: 'greeter', permissions: ['member:invite', 'event:invite'] }],
  grants: [{ user: 'ivy', role: 'greeter', on: 'Organization:choir' }],
};

export const CHOIR = '"Organization:choir"';
export const GALA = '"Event:gala"';
export const inDays = (days) => new Date(Date.now() + days * 86_400_000);

/** The calls that most of these tests make. */
export function callsOf(api) {
  const mutate = async (as, call, variables) =>
    (await api.data(`mutation { result: ${call} }`, { as, variables })).result;
  const withFile = (operation, field) => async (as, file, choices) =>
    api.request(
      `${operation} ($file: Base64File!, $choices: RosterChoices) {
        report: ${field}(organization: ${CHOIR}, file: $file, choices: $choices) {
        question encoding columns { title fits takenAs } unknownStatuses unknownTiers
        valid invited mailed waiting waitsUntil skippedColumns notes rows { line email name tier outcome problem url } } }`,
      { as, variables: { file: Buffer.from(file).toString('base64'), choices } },
    );
  return {
    mutate,
    refused: async (as, call) => (await api.refusal(`mutation { ${call} }`, { as })).code,
    link: (as, input = '', on = CHOIR) =>
      mutate(as, `createInvitationLink(on: ${on}, input: {${input}}) { code url link { id } }`),
    invite: (as, email, on = CHOIR, more = '') =>
      mutate(
        as,
        `inviteByEmail(on: ${on}, email: ${JSON.stringify(email)} ${more}) { id email mailed url waitsUntil }`,
      ),
    lookUp: async (code) => (await api.data(`{ invitationByCode(code: "${code}") { name } }`)).invitationByCode,
    membership: (userId) => api.store.db.member.findFirst({ where: { userId } }),
    previewRoster: withFile('query', 'previewRoster'),
    inviteRoster: withFile('mutation', 'inviteRoster'),
    /** Every table as text, the audit log included. */
    stored: async () => JSON.stringify([await api.store.contents(), await api.store.db.auditEntry.findMany()]),
  };
}

export const redeem = (code) => `redeemInvitation(code: "${code}")`;
export const codeOf = (url) => new URL(url).searchParams.get('code');
