export const data = {
  users: [
    { id: 'olga' },
    { id: 'ada' },
    { id: 'ivy' },
    { id: 'mia' },
    { id: 'abe' },
    { id: 'stranger' },
    { id: 'janitor', permissions: ['venue:create', 'venue:update', 'venue:delete'] },
  ],
  organizations: [{ id: 'society', owner: 'olga' }],
  members: ['ada', 'ivy', 'mia'].map((user) => ({ organization: 'society', user })),
  gangs: [{ id: 'press', organization: 'society' }],
  sections: [{ id: 'web', gang: 'press' }],
  grants: [
    { user: 'ada', role: 'ADMIN', on: 'Organization:society' },
    { user: 'ivy', role: 'INTERVIEWER', on: 'Gang:press' },
  ],
  recruitments: [{ id: 'autumn', organization: 'society', published: true }],
  positions: [{ id: 'editor', recruitment: 'autumn', gang: 'press' }],
  applications: [{ id: 'abes', position: 'editor', applicant: 'abe' }],
  interviews: [{ id: 'talk', application: 'abes', room: 'attic' }],
  interviewRooms: [{ id: 'attic', organization: 'society' }],
  caseDocuments: [{ id: 'budget', gang: 'press' }],
  venues: [{ id: 'hall' }],
};

const byAdmin = { may: 'ada', mayNot: { mia: 'FORBIDDEN', ivy: 'FORBIDDEN', stranger: 'NOT_FOUND' } };
const byInterviewer = { may: 'ivy', mayNot: { abe: 'FORBIDDEN', mia: 'NOT_FOUND' } };
const byApplicant = { may: 'abe', mayNot: { ivy: 'FORBIDDEN', mia: 'NOT_FOUND' } };
const ofDocument = { may: 'ada', mayNot: { mia: 'NOT_FOUND', ivy: 'NOT_FOUND' } };
const byJanitor = { may: 'janitor', mayNot: { olga: 'FORBIDDEN', ada: 'FORBIDDEN' } };
const named = 'input: { name: "New" }';

export const cases = {
  createRecruitment: { args: `organization: "Organization:society", ${named}`, ...byAdmin },
  updateRecruitment: { args: 'id: "Recruitment:autumn", input: { published: false }', ...byAdmin },
  deleteRecruitment: { args: 'id: "Recruitment:autumn"', ...byAdmin },
  createPosition: {
    args: 'owner: "Section:web", input: { name: "New", recruitment: "Recruitment:autumn" }',
    ...byAdmin,
  },
  updatePosition: { args: `id: "Position:editor", ${named}`, ...byAdmin },
  movePosition: { args: 'id: "Position:editor", owner: "Section:web"', ...byAdmin },
  deletePosition: { args: 'id: "Position:editor"', ...byAdmin },
  applyForPosition: { args: 'position: "Position:editor"', may: 'mia', mayNot: { stranger: 'NOT_FOUND' } },
  withdrawApplication: {
    args: 'id: "Application:abes"',
    may: 'abe',
    mayNot: { ...byApplicant.mayNot, ada: 'FORBIDDEN' },
  },
  setApplicationStatus: {
    args: 'id: "Application:abes", status: ACCEPTED',
    may: 'ada',
    mayNot: { ...byApplicant.mayNot, abe: 'FORBIDDEN' },
  },
  deleteApplication: { args: 'id: "Application:abes"', ...byApplicant },
  createInterview: { args: 'application: "Application:abes", input: { notes: "Keen" }', ...byInterviewer },
  updateInterview: { args: 'id: "Interview:talk", input: { notes: "Keen" }', ...byInterviewer },
  deleteInterview: { args: 'id: "Interview:talk"', ...byInterviewer },
  createInterviewRoom: { args: `owner: "Gang:press", ${named}`, ...byAdmin },
  updateInterviewRoom: { args: `id: "InterviewRoom:attic", ${named}`, ...byAdmin },
  moveInterviewRoom: { args: 'id: "InterviewRoom:attic", owner: "Section:web"', ...byAdmin },
  deleteInterviewRoom: { args: 'id: "InterviewRoom:attic"', ...byAdmin },
  createCaseDocument: { args: `owner: "Organization:society", ${named}`, ...byAdmin },
  updateCaseDocument: { args: `id: "CaseDocument:budget", ${named}`, ...ofDocument },
  moveCaseDocument: { args: 'id: "CaseDocument:budget", owner: "Organization:society"', ...ofDocument },
  deleteCaseDocument: { args: 'id: "CaseDocument:budget"', ...ofDocument },
  createVenue: { args: named, ...byJanitor },
  updateVenue: { args: `id: "Venue:hall", ${named}`, ...byJanitor },
  deleteVenue: { args: 'id: "Venue:hall"', ...byJanitor },
};
