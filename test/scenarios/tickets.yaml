name: Tickets, potluck and questionnaires
data:
  users:
    [
      { id: olga },
      { id: sam },
      { id: cook },
      { id: gold },
      { id: plain },
      { id: paused },
      { id: cancelled },
      { id: invitee },
      { id: holder },
      { id: refunded },
    ]
  organizations: [{ id: choir, owner: olga, visibility: PUBLIC }]
  membershipTiers: [{ id: gold, organization: choir }]
  members:
    - { organization: choir, user: gold, tier: gold }
    - { organization: choir, user: plain }
    - { organization: choir, user: paused, status: PAUSED }
    - { organization: choir, user: cancelled, status: CANCELLED }
  staff:
    - { organization: choir, user: sam }
    - { organization: choir, user: cook, permissions: { default: { manage_potluck: true, edit_questionnaire: true } } }
  questionnaires: [{ id: vetting, organization: choir }, { id: unused, organization: choir }]
  events:
    - { id: gala, organization: choir, visibility: PUBLIC, status: OPEN, potluckOpen: true }
    - { id: picnic, organization: choir, visibility: PUBLIC, status: OPEN, questionnaires: [vetting] }
    - { id: past, organization: choir, visibility: PUBLIC, status: CLOSED }
  invitations: [{ event: gala, user: invitee }]
  rsvps: [{ event: picnic, user: plain }, { event: picnic, user: gold, status: MAYBE }]
  ticketTiers:
    - { id: public, event: gala }
    - { id: members, event: gala, purchasableBy: MEMBERS }
    - { id: gold, event: gala, purchasableBy: MEMBERS, membershipTiers: [gold] }
    - { id: invited, event: gala, purchasableBy: INVITED }
    - { id: either, event: gala, purchasableBy: INVITED_AND_MEMBERS }
    - { id: early, event: gala, salesEnd: "2020-01-01T00:00:00Z" }
    - { id: late, event: gala, salesStart: "2099-01-01T00:00:00Z" }
    - { id: closed, event: past }
  tickets:
    - { id: t1, tier: public, user: holder }
    - { id: t2, tier: public, user: refunded, status: CANCELLED }
  potluckItems: [{ id: cake, event: gala, creator: holder }, { id: salad, event: picnic, creator: sam }]
expect:
  - { as: [cancelled, paused, invitee, plain], on: TicketTier:public, allow: [ticket:purchase] }
  - { as: anonymous, on: TicketTier:public, allow: [ticket_tier:view], deny: [ticket:purchase] }
  - { as: [gold, plain], on: [TicketTier:members, TicketTier:either], allow: [ticket:purchase] }
  - {
      as: [paused, cancelled],
      on: [TicketTier:members, TicketTier:either, TicketTier:invited],
      deny: [ticket:purchase],
    }
  - { as: gold, on: TicketTier:gold, allow: [ticket:purchase] }
  - { as: [plain, invitee], on: TicketTier:gold, deny: [ticket:purchase] }
  - { as: invitee, on: [TicketTier:invited, TicketTier:either], allow: [ticket:purchase] }
  - { as: plain, on: TicketTier:invited, deny: [ticket:purchase] }
  - { as: [olga, sam], on: [TicketTier:gold, TicketTier:invited], allow: [ticket:purchase] }
  # The sale window comes before the owner.
  - { as: [olga, sam, gold], on: [TicketTier:early, TicketTier:late, TicketTier:closed], deny: [ticket:purchase] }
  - { as: [holder, sam, olga], on: Ticket:t1, allow: [ticket:view] }
  - { as: [refunded, plain, anonymous], on: Ticket:t1, deny: [ticket:view] }
  - { as: [holder, sam], on: Event:gala, allow: [potluck:create] }
  - { as: [refunded, invitee, plain], on: Event:gala, deny: [potluck:create] }
  - { as: plain, on: Event:picnic, allow: [event:rsvp], deny: [potluck:create] }
  - { as: plain, on: PotluckItem:salad, allow: [potluck:view, potluck:claim], deny: [potluck:manage] }
  - { as: gold, on: PotluckItem:salad, deny: [potluck:view, potluck:claim] }
  - { as: [holder, cook, olga], on: PotluckItem:cake, allow: [potluck:manage] }
  - { as: sam, on: PotluckItem:cake, allow: [potluck:claim], deny: [potluck:manage] }
  - {
      as: sam,
      on: Questionnaire:unused,
      allow: [questionnaire:view, questionnaire:evaluate],
      deny: [questionnaire:update, questionnaire:delete],
    }
  - { as: cook, on: Questionnaire:unused, allow: [questionnaire:update] }
  - { as: invitee, on: Questionnaire:vetting, allow: [questionnaire:view], deny: [questionnaire:evaluate] }
  - { as: invitee, on: Questionnaire:unused, deny: [questionnaire:view] }
