# A convention. Try: doorlist permissions dara mothcon --hr
users:
  - { id: lena, name: Lena Leader, email: lena@example.org }
  - { id: dara, name: Dara Deputy, email: dara@example.org }
  - { id: remy, name: Remy Registrar, email: remy@example.org }

organizations:
  - id: moths
    name: Paper Moth Society
    description: Runs a convention for comics that were never drawn.
    owner: olga
    timeZone: Europe/Oslo
    visibility: PUBLIC

members:
  - { organization: moths, user: lena }
  - { organization: moths, user: dara }
  - { organization: moths, user: remy }
  - { organization: moths, user: mia }
  # The developer flag lets Sam inspect access here, and change nothing.
  - { organization: moths, user: sam, developer: true }
  # Ben's seat below does not count while the membership is paused.
  - { organization: moths, user: ben, status: PAUSED }

events:
  - id: mothcon
    organization: moths
    name: MothCon
    visibility: PUBLIC
    status: OPEN
    startsAt: 2035-07-06T10:00:00+02:00
    endsAt: 2035-07-08T18:00:00+02:00
    place: The Lamp Works

grants:
  - { user: remy, role: admin_registrar, on: Event:mothcon }
  - { user: lena, role: admin_staff, on: Event:mothcon }

departments:
  - { id: panels, event: mothcon, name: Panels, description: Talks and workshops., modules: [schedule] }
  - { id: games, event: mothcon, name: Games, modules: [schedule, vendors] }
  - { id: logistics, event: mothcon, name: Logistics }

seats:
  - { department: panels, user: lena, type: LEADERSHIP }
  - { department: panels, user: dara, type: DEPUTY }
  - { department: panels, user: mia, type: VOLUNTEER }
  - { department: games, user: dara, type: STAFF }
  - { department: games, user: ben, type: LEADERSHIP }
  - { department: logistics, user: remy, type: STAFF }

records:
  - {
      id: opening-talk,
      event: mothcon,
      module: schedule,
      department: panels,
      name: Opening talk,
      description: Friday at ten.,
    }
  - { id: inking-workshop, event: mothcon, module: schedule, department: panels, name: Inking workshop }
  - { id: dice-night, event: mothcon, module: schedule, department: games, name: Dice night }
  - { id: dice-stall, event: mothcon, module: vendors, department: games, name: Dice stall }
  - { id: badge-order, event: mothcon, module: register, name: Badge order, description: 800 badges and 40 spares. }
