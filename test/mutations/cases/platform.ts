export const data = {
  users: [
    { id: 'root', level: 'SUPERADMIN' },
    { id: 'admin', level: 'ADMIN' },
    { id: 'mod', level: 'MODERATOR' },
    { id: 'olga' },
    { id: 'mia' },
  ],
  organizations: [
    { id: 'league', owner: 'olga' },
    { id: 'rival', owner: 'olga' },
  ],
  organizationRequests: [{ id: 'wish', requester: 'mia' }],
  raceTimeAccounts: [{ user: 'mia', raceTimeId: 'x1' }],
  bots: [{ id: 'tick' }],
  botAssignments: [{ bot: 'tick', organization: 'league' }],
  botRestartRequests: [{ id: 'stuck', bot: 'tick' }],
  chatCommands: [{ id: 'rules', name: 'rules', response: 'Be kind.' }],
};

const onUser = { may: 'admin', mayNot: { mod: 'FORBIDDEN', mia: 'FORBIDDEN', olga: 'NOT_FOUND' } };
const onUserReserved = { may: 'root', mayNot: { admin: 'FORBIDDEN', ...onUser.mayNot } };
const byAdmin = { may: 'admin', mayNot: { mod: 'FORBIDDEN', olga: 'FORBIDDEN' } };
const onHidden = { may: 'admin', mayNot: { mod: 'NOT_FOUND', olga: 'NOT_FOUND' } };

export const cases = {
  createUser: { args: 'input: { name: "Nora" }', ...byAdmin },
  updateUser: { args: 'id: "User:mia", input: { rateLimit: 600 }', ...onUser },
  setUserActive: { args: 'user: "User:mia", active: false', ...onUser },
  setUserEmail: { args: 'user: "User:mia", email: "mia@example.org"', ...onUserReserved },
  setUserLevel: { args: 'user: "User:mia", level: ADMIN', ...onUserReserved },
  setDirectPermissions: { args: 'user: "User:mia", permissions: ["bot:manage"]', ...onUserReserved },
  updateViewer: { args: 'input: { language: "nb" }', may: 'mia', mayNot: null },
  linkRaceTimeAccount: { args: 'user: "User:mia", raceTimeId: "x2", name: "Mia"', ...onUser },
  unlinkRaceTimeAccount: { args: 'user: "User:mia"', ...onUser },
  requestOrganization: { args: 'input: { name: "Chess club" }', may: 'mia', mayNot: null },
  deleteOrganizationRequest: {
    args: 'id: "OrganizationRequest:wish"',
    may: 'mia',
    mayNot: { admin: 'FORBIDDEN', olga: 'NOT_FOUND' },
  },
  reviewOrganizationRequest: {
    args: 'id: "OrganizationRequest:wish", verdict: APPROVED',
    may: 'root',
    mayNot: { admin: 'FORBIDDEN', mia: 'FORBIDDEN', olga: 'NOT_FOUND' },
  },
  setFeature: {
    args: 'organization: "Organization:league", feature: WORLDS, enabled: false',
    may: 'root',
    mayNot: { admin: 'FORBIDDEN', olga: 'FORBIDDEN', mia: 'NOT_FOUND' },
  },
  createBot: { args: 'input: { name: "Tock" }', ...byAdmin },
  updateBot: { args: 'id: "Bot:tick", input: { enabled: false }', ...onHidden },
  setBotSecret: { args: 'bot: "Bot:tick", secret: "hush"', ...onHidden },
  deleteBot: { args: 'id: "Bot:tick"', ...onHidden },
  assignBot: { args: 'bot: "Bot:tick", organization: "Organization:rival"', ...onHidden },
  unassignBot: { args: 'bot: "Bot:tick", organization: "Organization:league"', ...onHidden },
  requestBotRestart: { args: 'bot: "Bot:tick"', ...onHidden },
  completeBotRestartRequest: { args: 'id: "BotRestartRequest:stuck", outcome: DONE', ...onHidden },
  createChatCommand: { args: 'input: { name: "seed", response: "Rolling." }', ...byAdmin },
  updateChatCommand: { args: 'id: "ChatCommand:rules", input: { enabled: false }', ...onHidden },
  deleteChatCommand: { args: 'id: "ChatCommand:rules"', ...onHidden },
};
