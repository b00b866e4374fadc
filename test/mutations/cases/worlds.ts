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
};

const byParticipant = { may: 'pat', mayNot: { vic: 'FORBIDDEN', stranger: 'NOT_FOUND' } };
const byAdmin = { may: 'admin', mayNot: { pat: 'FORBIDDEN', ...byParticipant.mayNot } };

export const cases = {
  sendMessage: { args: 'room: "Room:lobby", text: "Hi"', ...byParticipant },
  deleteMessage: { args: 'id: "Message:hello"', ...byAdmin },
};
