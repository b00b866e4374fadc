name: Roles on an organization, a gang and a section
data:
  users:
    - { id: olga }
    - { id: org-wide }
    - { id: gang-wide }
    - { id: section-only }
    - { id: bob }
    - { id: lapsed }
    - { id: applicant }
    - { id: janitor, permissions: [places.change_venue, docs.view_casedocument] }
  organizations: [{ id: society, owner: olga, visibility: PUBLIC }, { id: festival, owner: olga, visibility: PUBLIC }]
  gangs:
    [
      { id: marketing, organization: society },
      { id: bar, organization: society },
      { id: stage, organization: festival },
    ]
  sections: [{ id: web, gang: marketing }, { id: layout, gang: marketing }]
  members:
    - { organization: society, user: org-wide }
    - { organization: society, user: gang-wide }
    - { organization: society, user: section-only }
    - { organization: society, user: lapsed, status: PAUSED }
    - { organization: society, user: bob }
    - { organization: festival, user: bob }
  roles: [{ organization: festival, name: Clerk, permissions: [docs.change_casedocument, case_document:create] }]
  grants:
    - { user: org-wide, role: INTERVIEWER, on: Organization:society }
    - { user: gang-wide, role: INTERVIEWER, on: Gang:marketing }
    - { user: section-only, role: INTERVIEWER, on: Section:web }
    - { user: lapsed, role: INTERVIEWER, on: Organization:society }
    - { user: bob, role: Clerk, on: Organization:festival }
  recruitments:
    - { id: autumn, organization: society, published: true }
    - { id: spring, organization: society }
    - { id: festive, organization: festival, published: true }
  positions:
    - { id: web, recruitment: autumn, section: web }
    - { id: layout, recruitment: autumn, section: layout }
    - { id: marketing, recruitment: autumn, gang: marketing }
    - { id: bar, recruitment: autumn, gang: bar }
    - { id: stage, recruitment: festive, gang: stage }
    - { id: planned, recruitment: spring, section: web }
  applications:
    - { id: web, position: web, applicant: applicant }
    - { id: layout, position: layout, applicant: applicant }
    - { id: marketing, position: marketing, applicant: applicant }
    - { id: bar, position: bar, applicant: applicant }
    - { id: stage, position: stage, applicant: applicant }
  interviewRooms: [{ id: attic, organization: society }, { id: cellar, gang: bar }]
  interviews:
    - { id: web, application: web, room: attic }
    - { id: layout, application: layout }
    - { id: marketing, application: marketing }
    - { id: bar, application: bar }
    - { id: stage, application: stage }
  caseDocuments:
    [{ id: budget, organization: festival }, { id: rider, gang: stage }, { id: minutes, organization: society }]
  venues: [{ id: hall }]
expect:
  - {
      as: org-wide,
      on: [Interview:web, Interview:layout, Interview:marketing, Interview:bar],
      allow: [interview:view, interview:update],
    }
  - {
      as: gang-wide,
      on: [Interview:web, Interview:layout, Interview:marketing],
      allow: [interview:view, interview:update],
    }
  - { as: gang-wide, on: Interview:bar, deny: [interview:view, interview:update] }
  - { as: section-only, on: Interview:web, allow: [interview:view, interview:view_notes, interview:update] }
  - {
      as: section-only,
      on: [Interview:layout, Interview:marketing, Interview:bar],
      deny: [interview:view, interview:update],
    }
  - { as: [org-wide, gang-wide, section-only], on: Interview:stage, deny: [interview:view] }
  - { as: [lapsed, bob, anonymous], on: Interview:web, deny: [interview:view] }
  - { as: applicant, on: Interview:web, allow: [interview:view], deny: [interview:view_notes, interview:update] }
  - { as: applicant, on: Application:web, allow: [application:view, application:delete], deny: [application:update] }
  - {
      as: [applicant, section-only],
      on: InterviewRoom:attic,
      allow: [interview_room:view],
      deny: [interview_room:update],
    }
  - { as: applicant, on: InterviewRoom:cellar, deny: [interview_room:view] }
  - { as: anonymous, on: Gang:marketing, allow: [gang:view], deny: [gang:update] }
  - { as: anonymous, on: Position:web, allow: [position:view], deny: [application:create] }
  - { as: [section-only, gang-wide, olga], on: Position:planned, allow: [position:view], deny: [application:create] }
  - { as: [anonymous, bob], on: Position:planned, deny: [position:view] }
  # A role is its list: update does not bring view with it.
  - {
      as: bob,
      on: [CaseDocument:budget, CaseDocument:rider],
      allow: [case_document:update],
      deny: [case_document:view, case_document:delete],
    }
  - { as: bob, on: CaseDocument:minutes, deny: [case_document:update] }
  - { as: bob, on: [Organization:festival, Gang:stage], allow: [case_document:create] }
  - {
      as: janitor,
      on: [CaseDocument:budget, CaseDocument:minutes],
      allow: [case_document:view],
      deny: [case_document:update],
    }
  - { as: janitor, on: Venue:hall, allow: [venue:update], deny: [venue:delete] }
  - { as: [olga, anonymous], on: Venue:hall, allow: [venue:view], deny: [venue:update] }
