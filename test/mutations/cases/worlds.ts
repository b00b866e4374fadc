export const data = {
  users: [{ id: 'olga' }, { id: 'admin' }, { id: 'api' }, { id: 'pat' }, { id: 'vic' }, { id: 'stranger' }],
  organizations: [{ id: 'conf', owner: 'olga' }],
  members: [{ organization: 'conf', user: 'vic' }],
  worlds: [{ id: 'expo', organization: 'conf', trait_grants: { attendee: ['ticket'] } }],
  rooms: [{ id: 'lobby', world: 'expo' }],
  grants: [
    { user: 'admin', role: 'admin', on: 'World:expo' },
    { user: 'api', role: 'apiuser', on: 'World:expo' },
    { user: 'pat', role: 'participant', on: 'World:expo' },
    { user: 'vic', role: 'viewer', on: 'World:expo' },
  ],
  messages: [{ id: 'hello', room: 'lobby', author: 'pat', text: 'Hello' }],
  roomMembers: [{ room: 'lobby', user: 'pat' }],
  worldAnnouncements: [{ id: 'welcome', world: 'expo', author: 'admin', text: 'Welcome' }],
};

const byParticipant = { may: 'pat', mayNot: { vic: 'FORBIDDEN', stranger: 'NOT_FOUND' } };
const byAdmin = { may: 'admin', mayNot: { pat: 'FORBIDDEN', ...byParticipant.mayNot } };

const byApiUser = { may: 'api', mayNot: { admin: 'FORBIDDEN', ...byAdmin.mayNot } };

const world = 'world: "World:expo"';
const newRoom = { args: `${world}, input: { name: "Side room" }`, ...byAdmin };
const roles = '[{ name: "apiuser", permissions: ["world:view"] }]';

export const cases = {
  createWorld: { args: 'organization: "Organization:conf", input: { name: "Fair" }', ...byParticipant, may: 'olga' },
  updateWorld: { args: 'id: "World:expo", input: { name: "Fair" }', ...byAdmin },
  deleteWorld: { args: 'id: "World:expo"', may: 'olga', mayNot: { api: 'FORBIDDEN', ...byApiUser.mayNot } },
  rotateWorldSecret: { args: world, ...byApiUser },
  replaceWorldConfiguration: {
    args: `${world}, input: { name: "Fair", roles: ${roles}, traitGrants: [], rooms: [] }`,
    ...byApiUser,
  },
  setWorldRole: { args: `${world}, name: "usher", permissions: ["room:invite"]`, ...byAdmin },
  deleteWorldRole: { args: `${world}, name: "speaker"`, ...byAdmin },
  setTraitGrant: { args: 'on: "Room:lobby", input: { role: "viewer", traits: ["ticket"] }', ...byAdmin },
  removeTraitGrant: { args: 'on: "World:expo", role: "attendee"', ...byAdmin },
  setWorldUserStatus: { args: `${world}, user: "User:vic", status: SILENCED`, ...byAdmin },
  enterWorld: { args: world, may: 'vic', mayNot: { stranger: 'NOT_FOUND' } },
  createStageRoom: newRoom,
  createChatRoom: newRoom,
  createBbbRoom: newRoom,
  updateRoom: { args: 'id: "Room:lobby", input: { name: "Foyer" }', ...byAdmin },
  deleteRoom: { args: 'id: "Room:lobby"', ...byAdmin },
  joinRoom: { args: 'room: "Room:lobby"', ...byParticipant, may: 'admin' },
  leaveRoom: { args: 'room: "Room:lobby"', ...byParticipant },
  sendMessage: { args: 'room: "Room:lobby", text: "Hi"', ...byParticipant },
  deleteMessage: { args: 'id: "Message:hello"', ...byAdmin },
  sendDirectMessage: { args: `${world}, to: "User:pat", text: "Hi"`, ...byAdmin },
  announceToWorld: { args: `${world}, text: "Doors open"`, ...byAdmin },
  announceToRoom: { args: 'room: "Room:lobby", text: "Doors open"', ...byAdmin },
  deleteWorldAnnouncement: { args: 'id: "WorldAnnouncement:welcome"', ...byAdmin },
};
