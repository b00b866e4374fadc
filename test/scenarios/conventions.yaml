name: Event admin roles, tenant flags and department leadership
data:
  users:
    [
      { id: olga },
      { id: super },
      { id: dev },
      { id: registrar },
      { id: lead },
      { id: deputy },
      { id: helper },
      { id: porter },
      { id: member },
    ]
  organizations: [{ id: con, owner: olga, visibility: PUBLIC }]
  members:
    - { organization: con, user: super, superuser: true }
    - { organization: con, user: dev, developer: true }
    - { organization: con, user: registrar }
    - { organization: con, user: lead }
    - { organization: con, user: deputy }
    - { organization: con, user: helper }
    - { organization: con, user: porter }
    - { organization: con, user: member }
  events:
    - { id: summer, organization: con, visibility: PUBLIC, status: OPEN }
    - { id: winter, organization: con, visibility: PUBLIC, status: OPEN }
  grants: [{ user: registrar, role: admin_registrar, on: Event:summer }]
  departments:
    - { id: panels, event: summer, modules: [schedule] }
    - { id: gaming, event: summer, modules: [schedule, vendors] }
    - { id: logistics, event: summer }
  seats:
    - { department: panels, user: lead, type: LEADERSHIP }
    - { department: panels, user: deputy, type: DEPUTY }
    - { department: panels, user: helper, type: VOLUNTEER }
    - { department: logistics, user: porter, type: LEADERSHIP }
  records:
    - { id: keynote, event: summer, module: schedule, department: panels }
    - { id: chess, event: summer, module: schedule, department: gaming }
    - { id: badges, event: summer, module: register }
expect:
  - {
      as: [olga, super],
      on: [Event:summer, Event:winter],
      levels: { schedule: SUPERADMIN, register: SUPERADMIN, my: SUPERADMIN },
    }
  - {
      as: registrar,
      on: Event:summer,
      levels: { register: ADMIN, schedule: NONE },
      allow: [ticket:check_in],
      deny: [event:update],
    }
  - { as: [registrar, lead], on: Event:winter, levels: { register: NONE, schedule: NONE }, deny: [ticket:check_in] }
  - {
      as: [lead, deputy],
      on: Event:summer,
      levels: { schedule: ADMIN, vendors: NONE },
      deny: [module:schedule.admin, department:manage],
    }
  - { as: helper, on: Event:summer, levels: { schedule: STAFF, register: NONE } }
  - { as: [porter, member, dev, anonymous], on: Event:summer, levels: { schedule: NONE, staff: NONE } }
  - { as: [lead, deputy], on: ModuleRecord:keynote, allow: [record:view, record:update] }
  - { as: helper, on: ModuleRecord:keynote, allow: [record:view], deny: [record:update] }
  - {
      as: [lead, deputy, helper, porter],
      on: [ModuleRecord:chess, ModuleRecord:badges],
      deny: [record:view, record:update],
    }
  - { as: [registrar, super], on: ModuleRecord:badges, allow: [record:view, record:update, record:delete] }
  - {
      as: super,
      on: Organization:con,
      allow: [organization:update, member:manage],
      deny: [organization:payments, staff:manage],
    }
  - { as: dev, on: Organization:con, allow: [access:inspect, audit:view], deny: [organization:update] }
  - { as: porter, on: Department:panels, allow: [department:view] }
  - { as: member, on: Department:panels, deny: [department:view] }
