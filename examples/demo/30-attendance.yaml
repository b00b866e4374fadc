users:
  - { id: tilda, name: Tilda Ticketholder, email: tilda@example.org }
  - { id: quentin, name: Quentin Questionnaire, email: quentin@example.org }

questionnaires:
  - id: audition
    organization: choir
    name: Workshop Audition
    description: Three questions before you sing with us.
    maxAttempts: 2
    passScore: 100
    questions:
      - id: audition-piano
        kind: SINGLE_CHOICE
        text: What does "piano" ask of you?
        options:
          - { id: audition-softly, text: To sing softly, correct: true }
          - { id: audition-slowly, text: To sing slowly }
      - id: audition-voices
        kind: MULTIPLE_CHOICE
        text: Which of these are voices?
        options:
          - { id: audition-alto, text: Alto, correct: true }
          - { id: audition-oboe, text: Oboe }
          - { id: audition-tenor, text: Tenor, correct: true }
      - { id: audition-before, kind: FREE_TEXT, text: Where have you sung before?, required: false }

submissions:
  # Quentin missed the pass score, so he waits for Sam or Olga.
  - id: quentin-audition
    questionnaire: audition
    user: quentin
    automaticScore: 50
    answers:
      - { id: quentin-piano, question: What does "piano" ask of you?, chosen: [To sing softly], correct: true }
      - { id: quentin-voices, question: Which of these are voices?, chosen: [Alto, Oboe], correct: false }
      - { id: quentin-before, question: Where have you sung before?, text: Mostly in the bath. }

events:
  - id: workshop
    organization: choir
    name: Singing Workshop
    visibility: PUBLIC
    status: OPEN
    startsAt: 2035-02-10T10:00:00+01:00
    deadline: 2035-02-03T23:59:59+01:00
    place: The Old Mill
    capacity: 12
    questionnaires: [audition]

ticketTiers:
  - { id: gala-stalls, event: gala, name: Stalls, price: 2500, currency: EUR, quantity: 80 }
  - { id: gala-standing, event: gala, name: Standing, quantity: 20, salesEnd: "2035-01-20T18:00:00+01:00" }
  - { id: gala-singers, event: gala, name: Singers, purchasableBy: MEMBERS, membershipTiers: [singer] }
  - {
      id: gala-patrons,
      event: gala,
      name: Patrons' Box,
      purchasableBy: MEMBERS,
      membershipTiers: [patron],
      quantity: 6,
    }
  - { id: workshop-seat, event: workshop, name: Participant }

# Each ticket gets a random code as it is imported.
tickets:
  - { id: tilda-gala, tier: gala-standing, user: tilda, price: 0 }
  - { id: quentin-gala, tier: gala-stalls, user: quentin, status: PENDING, price: 2500, currency: EUR }

rsvps:
  - { event: gala, user: mia }
  - { event: rehearsal, user: mia }
  - { event: rehearsal, user: sam, status: MAYBE }

potluckItems:
  - { id: gala-buns, event: gala, creator: mia, name: Cinnamon buns, claimedBy: mia }
  - { id: gala-punch, event: gala, creator: olga, name: Apple punch, description: Ten litres or so. }
