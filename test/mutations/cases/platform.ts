export const data = {
  users: [
    { id: 'root', level: 'SUPERADMIN' },
    { id: 'admin', level: 'ADMIN' },
    { id: 'mod', level: 'MODERATOR' },
    { id: 'olga' },
    { id: 'mia' },
  ],
};

const onUser = { may: 'admin', mayNot: { mod: 'FORBIDDEN', mia: 'FORBIDDEN', olga: 'NOT_FOUND' } };
const onUserReserved = { may: 'root', mayNot: { admin: 'FORBIDDEN', ...onUser.mayNot } };
const byAdmin = { may: 'admin', mayNot: { mod: 'FORBIDDEN', olga: 'FORBIDDEN' } };

export const cases = {
  createUser: { args: 'input: { name: "Nora" }', ...byAdmin },
  updateUser: { args: 'id: "User:mia", input: { rateLimit: 600 }', ...onUser },
  setUserActive: { args: 'user: "User:mia", active: false', ...onUser },
  setUserEmail: { args: 'user: "User:mia", email: "mia@example.org"', ...onUserReserved },
  setUserLevel: { args: 'user: "User:mia", level: ADMIN', ...onUserReserved },
  setDirectPermissions: { args: 'user: "User:mia", permissions: ["bot:manage"]', ...onUserReserved },
  updateViewer: { args: 'input: { language: "nb" }', may: 'mia', mayNot: null },
};
