export const data = {
  users: [{ id: 'olga' }, { id: 'ada' }, { id: 'mia' }, { id: 'stranger' }],
  organizations: [{ id: 'society', owner: 'olga' }],
  members: [
    { organization: 'society', user: 'ada' },
    { organization: 'society', user: 'mia' },
  ],
  gangs: [
    { id: 'press', organization: 'society' },
    { id: 'bar', organization: 'society' },
  ],
  sections: [{ id: 'web', gang: 'press' }],
  roles: [{ id: 'clerk', organization: 'society', name: 'Clerk', permissions: ['case_document:view'] }],
  grants: [
    { user: 'ada', role: 'ADMIN', on: 'Organization:society' },
    { user: 'mia', role: 'Clerk', on: 'Section:web' },
  ],
};

const byAdmin = { may: 'ada', mayNot: { mia: 'FORBIDDEN', stranger: 'NOT_FOUND' } };
const ofHiddenRole = { may: 'ada', mayNot: { mia: 'NOT_FOUND', stranger: 'NOT_FOUND' } };
const society = 'organization: "Organization:society"';

export const cases = {
  grantRole: { args: 'user: "User:mia", role: "INTERVIEWER", on: "Gang:press"', ...byAdmin },
  grantDoorDuty: { args: 'user: "User:mia", on: "Organization:society"', ...byAdmin },
  revokeRole: { args: 'user: "User:mia", role: "Clerk", on: "Section:web"', ...byAdmin },
  setRoles: { args: 'user: "User:mia", roles: ["INTERVIEWER"], on: "Section:web"', ...byAdmin },
  createRole: { args: `${society}, input: { name: "Editor", permissions: ["gang:update"] }`, ...byAdmin },
  updateRole: { args: 'id: "Role:clerk", input: { permissions: ["case_document:update"] }', ...ofHiddenRole },
  deleteRole: { args: 'id: "Role:clerk"', ...ofHiddenRole },
  createGang: { args: `${society}, input: { name: "Stage" }`, ...byAdmin },
  updateGang: { args: 'id: "Gang:press", input: { name: "Paper" }', ...byAdmin },
  deleteGang: { args: 'id: "Gang:press"', ...byAdmin },
  createSection: { args: 'gang: "Gang:press", input: { name: "Photo" }', ...byAdmin },
  updateSection: { args: 'id: "Section:web", input: { name: "Online" }', ...byAdmin },
  moveSection: { args: 'id: "Section:web", gang: "Gang:bar"', ...byAdmin },
  deleteSection: { args: 'id: "Section:web"', ...byAdmin },
};
