const people = ['chief', 'lead', 'helper', 'mia'];

export const data = {
  users: ['olga', 'stranger', ...people].map((id) => ({ id })),
  organizations: [{ id: 'con', owner: 'olga' }],
  members: people.map((user) => ({ organization: 'con', user })),
  events: [{ id: 'summer', organization: 'con', visibility: 'MEMBERS_ONLY', status: 'OPEN' }],
  grants: [{ user: 'chief', role: 'admin_staff', on: 'Event:summer' }],
  departments: [{ id: 'panels', event: 'summer', modules: ['schedule'] }],
  seats: [
    { department: 'panels', user: 'lead', type: 'LEADERSHIP' },
    { department: 'panels', user: 'helper' },
  ],
  records: [{ id: 'keynote', event: 'summer', module: 'schedule', department: 'panels' }],
};

const panels = 'department: "Department:panels"';
const byManager = { may: 'chief', mayNot: { lead: 'FORBIDDEN', mia: 'NOT_FOUND', stranger: 'NOT_FOUND' } };
const byLeader = { may: 'lead', mayNot: { helper: 'FORBIDDEN', chief: 'NOT_FOUND', stranger: 'NOT_FOUND' } };

export const cases = {
  createDepartment: {
    args: 'event: "Event:summer", input: { name: "Gaming", modules: [VENDORS] }',
    may: 'chief',
    mayNot: { lead: 'FORBIDDEN', mia: 'FORBIDDEN', stranger: 'NOT_FOUND' },
  },
  updateDepartment: { args: 'id: "Department:panels", input: { name: "Talks" }', ...byManager },
  deleteDepartment: { args: 'id: "Department:panels", releaseRecords: true', ...byManager },
  assignModule: { args: `${panels}, module: SHOP`, ...byManager },
  unassignModule: { args: `${panels}, module: SCHEDULE`, ...byManager },
  setSeat: { args: `${panels}, user: "User:mia", type: DEPUTY`, ...byManager },
  removeSeat: { args: `${panels}, user: "User:helper"`, ...byManager },
  createModuleRecord: {
    args: `event: "Event:summer", input: { module: SCHEDULE, name: "Quiz", ${panels} }`,
    may: 'lead',
    mayNot: { helper: 'FORBIDDEN', chief: 'FORBIDDEN', stranger: 'NOT_FOUND' },
  },
  updateModuleRecord: { args: 'id: "ModuleRecord:keynote", input: { name: "Opening" }', ...byLeader },
  deleteModuleRecord: { args: 'id: "ModuleRecord:keynote"', ...byLeader },
};
