export const data = {
  users: [{ id: 'olga' }, { id: 'sam' }, { id: 'mia' }, { id: 'stranger' }],
  organizations: [{ id: 'choir', owner: 'olga' }],
  staff: [{ organization: 'choir', user: 'sam' }],
  members: [{ organization: 'choir', user: 'mia' }],
  series: [{ id: 'season', organization: 'choir' }],
  events: [
    { id: 'gala', organization: 'choir', visibility: 'MEMBERS_ONLY', status: 'OPEN' },
    { id: 'past', organization: 'choir', visibility: 'MEMBERS_ONLY', status: 'CLOSED' },
  ],
  invitations: [{ event: 'gala', user: 'mia' }],
};

const byStaff = { may: 'sam', mayNot: { mia: 'FORBIDDEN', stranger: 'NOT_FOUND' } };
const byOwner = { may: 'olga', mayNot: { sam: 'FORBIDDEN', ...byStaff.mayNot } };

export const cases = {
  createSeries: { args: 'organization: "Organization:choir", input: { name: "Spring" }', ...byOwner },
  updateSeries: { args: 'id: "Series:season", input: { name: "Autumn" }', ...byOwner },
  deleteSeries: { args: 'id: "Series:season"', ...byOwner },
  createEvent: { args: 'organization: "Organization:choir", input: { name: "Picnic" }', ...byOwner },
  updateEvent: { args: 'id: "Event:gala", input: { name: "Ball" }', ...byStaff },
  deleteEvent: { args: 'id: "Event:gala"', ...byOwner },
  duplicateEvent: { args: 'id: "Event:gala"', ...byOwner },
  openEvent: { args: 'id: "Event:past"', ...byStaff },
  closeEvent: { args: 'id: "Event:gala"', ...byStaff },
  cancelEvent: { args: 'id: "Event:gala"', ...byStaff },
  inviteToEvent: { args: 'event: "Event:gala", user: "User:stranger"', ...byStaff },
  revokeInvitation: { args: 'event: "Event:gala", user: "User:mia"', ...byStaff },
};
