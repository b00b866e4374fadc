const members = ['chief', 'registrar', 'lead', 'deputy', 'helper', 'porter', 'mia'];

export const convention = {
  users: [
    ...['olga', 'super', 'dev', 'paused', 'ben', 'stranger', ...members].map((id) => ({ id })),
    { id: 'root', level: 'SUPERADMIN' },
    { id: 'admin', level: 'ADMIN' },
    { id: 'direct', permissions: ['module:shop.admin', 'department:manage'] },
  ],
  organizations: [
    { id: 'con', owner: 'olga', visibility: 'PUBLIC' },
    { id: 'rival', owner: 'olga' },
  ],
  members: [
    ...members.map((user) => ({ organization: 'con', user })),
    { organization: 'con', user: 'super', superuser: true },
    { organization: 'con', user: 'dev', developer: true },
    { organization: 'con', user: 'paused', status: 'PAUSED' },
    { organization: 'con', user: 'ben', superuser: true },
  ],
  blacklist: [{ organization: 'con', user: 'ben' }],
  events: [
    { id: 'summer', organization: 'con', visibility: 'PUBLIC', status: 'OPEN' },
    { id: 'winter', organization: 'con', visibility: 'PUBLIC', status: 'OPEN' },
    { id: 'secret', organization: 'con' },
    { id: 'fair', organization: 'rival' },
  ],
  grants: [
    { user: 'chief', role: 'admin_staff', on: 'Event:summer' },
    { user: 'registrar', role: 'admin_registrar', on: 'Event:summer' },
  ],
  departments: [
    { id: 'panels', event: 'summer', modules: ['schedule'] },
    { id: 'gaming', event: 'summer', modules: ['schedule', 'vendors'] },
    { id: 'logistics', event: 'summer' },
    { id: 'skating', event: 'winter', modules: ['schedule'] },
    { id: 'stalls', event: 'fair', modules: ['schedule'] },
  ],
  seats: [
    { department: 'panels', user: 'lead', type: 'LEADERSHIP' },
    { department: 'panels', user: 'deputy', type: 'DEPUTY' },
    { department: 'panels', user: 'helper' },
    { department: 'panels', user: 'paused', type: 'LEADERSHIP' },
    { department: 'panels', user: 'ben', type: 'LEADERSHIP' },
    { department: 'gaming', user: 'deputy', type: 'LEADERSHIP' },
    { department: 'logistics', user: 'porter', type: 'LEADERSHIP' },
  ],
  records: [
    { id: 'keynote', event: 'summer', module: 'schedule', department: 'panels' },
    { id: 'chess', event: 'summer', module: 'schedule', department: 'gaming' },
    { id: 'badges', event: 'summer', module: 'register' },
  ],
  worlds: [
    {
      id: 'expo',
      organization: 'con',
      tokenSecret: 'the secret of the expo, long enough',
      trait_grants: { attendee: [] },
    },
  ],
};
