# Roles on an organization, a gang and a section, and a recruitment for them to work on.
users:
  - { id: gwen, name: Gwen Gangleader, email: gwen@example.org }
  - { id: ingo, name: Ingo Interviewer, email: ingo@example.org }
  - { id: abby, name: Abby Applicant, email: abby@example.org }

organizations:
  - id: society
    name: Quillmoor Student Society
    description: Runs a paper and a cellar bar at a university that does not exist.
    owner: olga
    timeZone: Europe/Oslo
    visibility: PUBLIC

members:
  - { organization: society, user: gwen }
  - { organization: society, user: ingo }
  - { organization: society, user: mia }
  - { organization: society, user: sam, status: PAUSED }

gangs:
  - { id: press, organization: society, name: Press Gang, abbreviation: PG, description: Makes the weekly paper. }
  - { id: bar, organization: society, name: Bar Gang, abbreviation: BG, description: Keeps the cellar open. }

sections:
  - { id: web, gang: press, name: Web }
  - { id: layout, gang: press, name: Layout }

roles:
  - organization: society
    name: Clerk
    description: Keeps the minutes.
    permissions: [case_document:view, case_document:create, case_document:update]

grants:
  - { user: gwen, role: ADMIN, on: Gang:press }
  - { user: ingo, role: INTERVIEWER, on: Section:web }
  - { user: mia, role: Clerk, on: Organization:society }
  - { user: mia, role: MEMBER_MANAGER, on: Organization:society }
  # Sam is PAUSED here, so this grant does not count.
  - { user: sam, role: INTERVIEWER, on: Organization:society }

recruitments:
  - id: autumn-intake
    organization: society
    name: Autumn Intake
    published: true
    deadline: 2035-09-01T23:59:00+02:00
    maxApplications: 2
  - { id: spring-intake, organization: society, name: Spring Intake }

positions:
  - { id: web-developer, recruitment: autumn-intake, section: web, name: Web Developer, openings: 2 }
  - { id: illustrator, recruitment: autumn-intake, section: layout, name: Illustrator, openings: 1 }
  - { id: bartender, recruitment: autumn-intake, gang: bar, name: Bartender, openings: 6 }
  - { id: editor, recruitment: spring-intake, gang: press, name: Editor, openings: 1 }

applications:
  - { id: abby-web, position: web-developer, applicant: abby, status: SHORTLISTED, text: I made my cat a website. }
  - { id: abby-bar, position: bartender, applicant: abby, text: I can carry six glasses. }
  - { id: gus-layout, position: illustrator, applicant: gus, text: I draw owls. }

interviewRooms:
  - { id: attic, organization: society, name: The Attic, place: Up the back stairs }
  - { id: cellar, gang: bar, name: The Cellar }

interviews:
  - id: abby-web
    application: abby-web
    room: attic
    startsAt: 2035-09-04T16:00:00+02:00
    endsAt: 2035-09-04T16:30:00+02:00
    notes: Ask about the cat.
  - {
      id: abby-bar,
      application: abby-bar,
      room: cellar,
      startsAt: 2035-09-05T18:00:00+02:00,
      notes: Bring six glasses.,
    }

caseDocuments:
  - {
      id: minutes,
      organization: society,
      name: Minutes of the general meeting,
      category: Minutes,
      text: The motion carried.,
    }
  - { id: press-budget, gang: press, name: Press budget, category: Budget, text: Mostly ink. }

venues:
  - { id: great-hall, name: Quillmoor Great Hall, address: 1 Nowhere Lane, capacity: 400 }
