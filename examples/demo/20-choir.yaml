organizations:
  - id: choir
    name: Lanternwick Choir
    description: Sings in a town that is on no map.
    owner: olga
    timeZone: Europe/Oslo
    visibility: PUBLIC
    notes: The hall key is under the third flowerpot.
    paymentAccount: DEMO-0000-0001

membershipTiers:
  - { id: singer, organization: choir, name: Singer }
  - { id: patron, organization: choir, name: Patron }

members:
  - { organization: choir, user: sam, tier: singer }
  - { organization: choir, user: mia, tier: singer }
  - { organization: choir, user: ben, status: BANNED }

staff:
  - organization: choir
    user: sam
    permissions:
      default: { create_event: true }
      # At the gala Sam works the door and nothing else: an override replaces the whole map.
      event_overrides: { gala: { check_in_attendees: true } }

announcements:
  - { id: scores, organization: choir, author: olga, title: New scores, text: Bring a pencil on Tuesday. }

series:
  - { id: season, organization: choir, name: Winter Season }

events:
  - id: gala
    organization: choir
    series: season
    name: Winter Gala
    visibility: PUBLIC
    status: OPEN
    startsAt: 2035-01-20T19:00:00+01:00
    endsAt: 2035-01-20T22:00:00+01:00
    place: Lanternwick Town Hall
    capacity: 120
    potluckOpen: true
    notes: The soloist arrives at five.
  - id: rehearsal
    organization: choir
    series: season
    name: Dress Rehearsal
    visibility: MEMBERS_ONLY
    status: OPEN
    startsAt: 2035-01-18T18:00:00+01:00
    place: The Old Mill
    notes: Run the encore twice.
  - { id: retreat, organization: choir, name: Summer Retreat, visibility: MEMBERS_ONLY, status: DRAFT }
