const ROLES = {
  people: 'MEMBER_MANAGER',
  manager: 'TOURNAMENT_MANAGER',
  reviewer: 'ASYNC_REVIEWER',
  crew: 'CREW_APPROVER',
  tasks: 'SCHEDULED_TASK_MANAGER',
  rooms: 'RACE_ROOM_MANAGER',
  live: 'LIVE_RACE_MANAGER',
};
const members = [...Object.keys(ROLES), 'mia', 'max'];
const organization = 'league';

export const data = {
  users: ['olga', 'paused', 'stranger', ...members].map((id) => ({ id })),
  organizations: [{ id: organization, owner: 'olga' }],
  members: [...members.map((user) => ({ organization, user })), { organization, user: 'paused', status: 'PAUSED' }],
  grants: Object.entries(ROLES).map(([user, role]) => ({ user, role, on: 'Organization:league' })),
  tournaments: [{ id: 'cup', organization }],
  entrants: [{ id: 'entry', tournament: 'cup', user: 'mia' }],
  matches: [{ id: 'final', tournament: 'cup', players: ['mia'] }],
  qualifiers: [{ id: 'heat', organization }],
  races: [{ id: 'run', qualifier: 'heat', runner: 'mia', timeMs: 60_000 }],
  crewSignups: [{ id: 'offer', qualifier: 'heat', user: 'mia', role: 'TRACKER', status: 'APPROVED' }],
  crewAssignments: [{ id: 'shift', signup: 'offer', liveRace: 'early' }],
  racerVerifications: [{ organization, user: 'mia' }],
  tasks: [{ id: 'nightly', organization }],
  raceRoomProfiles: [{ id: 'standard', organization }],
  liveRaces: [
    { id: 'early', organization, profile: 'standard', qualifier: 'heat', match: 'final' },
    { id: 'late', organization },
  ],
  discordEvents: [{ id: 'watch', organization }],
  discordSyncRequests: [{ id: 'sync', organization }],
};

const by = (may, ...others) => ({
  may,
  mayNot: { ...Object.fromEntries(others.map((user) => [user, 'FORBIDDEN'])), stranger: 'NOT_FOUND' },
});
const named = 'organization: "Organization:league", input: { name: "New" }';
const renamed = (id) => `id: "${id}", input: { name: "Other" }`;

export const cases = {
  createTournament: { args: named, ...by('manager', 'mia') },
  updateTournament: { args: renamed('Tournament:cup'), ...by('manager', 'mia') },
  deleteTournament: { args: 'id: "Tournament:cup"', ...by('manager', 'mia') },
  enterTournament: { args: 'tournament: "Tournament:cup"', ...by('max', 'paused') },
  addEntrant: { args: 'tournament: "Tournament:cup", user: "User:max"', ...by('manager', 'max') },
  updateEntrant: { args: 'id: "Entrant:entry", input: { seed: 1 }', ...by('manager', 'mia') },
  withdrawEntrant: { args: 'id: "Entrant:entry"', ...by('mia', 'max') },
  scheduleMatch: { args: 'tournament: "Tournament:cup", input: { name: "Heat" }', ...by('manager', 'mia') },
  updateMatch: { args: renamed('Match:final'), ...by('manager', 'mia') },
  setMatchResult: { args: 'id: "Match:final", status: FINISHED, winner: "User:mia"', ...by('manager', 'mia') },
  deleteMatch: { args: 'id: "Match:final"', ...by('manager', 'mia') },
  createQualifier: { args: named, ...by('manager', 'reviewer') },
  updateQualifier: { args: renamed('Qualifier:heat'), ...by('manager', 'reviewer') },
  deleteQualifier: { args: 'id: "Qualifier:heat"', ...by('manager', 'reviewer') },
  submitRace: { args: 'qualifier: "Qualifier:heat", input: { timeMs: 1000 }', ...by('max', 'paused') },
  updateRace: { args: 'id: "Race:run", input: { timeMs: 1000 }', ...by('mia', 'reviewer', 'olga') },
  withdrawRace: { args: 'id: "Race:run"', ...by('mia', 'reviewer', 'olga') },
  reviewRace: { args: 'id: "Race:run", verdict: APPROVED, revision: 1', ...by('reviewer', 'mia', 'crew') },
  signUpForCrew: { args: 'qualifier: "Qualifier:heat", role: COMMENTATOR', ...by('max', 'paused') },
  reviewCrewSignup: { args: 'id: "CrewSignup:offer", verdict: REJECTED', ...by('crew', 'mia', 'manager') },
  deleteCrewSignup: { args: 'id: "CrewSignup:offer"', ...by('mia', 'max') },
  assignCrew: { args: 'signup: "CrewSignup:offer", liveRace: "LiveRace:late"', ...by('crew', 'mia', 'live') },
  deleteCrewAssignment: { args: 'id: "CrewAssignment:shift"', ...by('crew', 'max', 'live') },
  verifyRacer: { args: 'organization: "Organization:league", user: "User:max"', ...by('people', 'max', 'manager') },
  revokeRacerVerification: { args: 'organization: "Organization:league", user: "User:mia"', ...by('people', 'mia') },
  createTask: { args: named, ...by('tasks', 'rooms') },
  updateTask: { args: renamed('Task:nightly'), ...by('tasks', 'rooms') },
  reportTaskRun: { args: 'id: "Task:nightly", outcome: DONE', ...by('tasks', 'rooms') },
  deleteTask: { args: 'id: "Task:nightly"', ...by('tasks', 'rooms') },
  createRaceRoomProfile: { args: named, ...by('rooms', 'live') },
  updateRaceRoomProfile: { args: renamed('RaceRoomProfile:standard'), ...by('rooms', 'live') },
  deleteRaceRoomProfile: { args: 'id: "RaceRoomProfile:standard"', ...by('rooms', 'live') },
  createLiveRace: { args: named, ...by('live', 'tasks') },
  updateLiveRace: { args: renamed('LiveRace:early'), ...by('live', 'tasks') },
  setLiveRaceMonitoring: { args: 'id: "LiveRace:early", monitoring: true', ...by('live', 'tasks') },
  deleteLiveRace: { args: 'id: "LiveRace:early"', ...by('live', 'tasks') },
  createDiscordEvent: { args: named, ...by('olga', 'manager') },
  updateDiscordEvent: { args: renamed('DiscordEvent:watch'), ...by('olga', 'manager') },
  deleteDiscordEvent: { args: 'id: "DiscordEvent:watch"', ...by('olga', 'manager') },
  requestDiscordSync: { args: 'on: "DiscordEvent:watch"', ...by('olga', 'manager') },
  completeDiscordSyncRequest: {
    args: 'id: "DiscordSyncRequest:sync", outcome: DONE',
    may: 'olga',
    mayNot: { manager: 'NOT_FOUND' },
  },
};
