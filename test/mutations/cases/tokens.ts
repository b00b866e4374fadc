export const data = {
  users: [{ id: 'admin', level: 'ADMIN' }, { id: 'mod', level: 'MODERATOR' }, { id: 'olga' }, { id: 'mia' }],
  apiTokens: [{ id: 'script', user: 'mia', hash: 'a'.repeat(64) }],
};

const others = { mod: 'NOT_FOUND', olga: 'NOT_FOUND' };

export const cases = {
  createApiToken: { args: 'input: { name: "Backups" }', may: 'mia', mayNot: null },
  narrowApiToken: { args: 'apiToken: "ApiToken:script", to: ["event:view"]', may: 'mia', mayNot: others },
  expireApiToken: { args: 'apiToken: "ApiToken:script", at: "2999-01-01T00:00:00Z"', may: 'mia', mayNot: others },
  revokeApiToken: { args: 'apiToken: "ApiToken:script"', may: 'admin', mayNot: others },
};
