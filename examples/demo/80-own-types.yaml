# Rows of the types in model.graphql.
equipment:
  - { id: piano, organization: choir, name: Stage piano, keeper: sam, cost: 9400 }
  - { id: stands, organization: choir, name: Music stands, keeper: mia, cost: 1200, condition: WORN }
  - { id: pitch-pipe, organization: choir, name: Pitch pipe, cost: 150, condition: BROKEN }

loans:
  - { id: practice, equipment: piano, borrower: mia, due: 2035-01-15T18:00:00+01:00 }

studios:
  - { id: loft, organization: choir, name: The Loft }

bookings:
  - {
      id: altos,
      studio: loft,
      title: Altos,
      booker: mia,
      startsAt: 2035-01-16T18:00:00+01:00,
      endsAt: 2035-01-16T19:30:00+01:00,
    }
  - {
      id: basses,
      studio: loft,
      title: Basses,
      booker: sam,
      startsAt: 2035-01-16T19:30:00+01:00,
      endsAt: 2035-01-16T21:00:00+01:00,
    }

claims:
  - { id: pencils, organization: choir, title: Pencils, claimant: mia, amount: 89.90 }
  - { id: tuning, organization: choir, title: Piano tuning, claimant: sam, amount: 1450, state: SUBMITTED }
  - { id: lozenges, organization: choir, title: Lozenges, claimant: mia, amount: 124.50, state: PAID }

ensembles:
  - { id: altos, organization: choir, name: Altos, singers: [mia] }
  - { id: basses, organization: choir, name: Basses, singers: [sam] }
  - { id: tutti, organization: choir, name: Full choir, parts: [altos, basses] }

folders:
  - { id: library, organization: choir, name: Library, editors: [sam], readers: [tutti] }
  - { id: winter, organization: choir, name: Winter programme, within: library }
  - { id: encores, organization: choir, name: Encores, within: winter }
  - { id: surprise, organization: choir, name: Surprise for the altos, readers: [basses] }

scores:
  - { id: lantern-song, folder: winter, title: The Lantern Song, composer: Ida Invented, pages: 6, sungAt: gala }
  - { id: last-ferry, folder: encores, title: The Last Ferry, composer: Nils Nobody, pages: 2, sungAt: gala }
  - { id: alto-serenade, folder: surprise, title: Serenade for the Altos, pages: 3 }
