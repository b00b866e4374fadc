name: Bookings
modelFile: ../model.graphql
data:
  users: [{ id: olga }, { id: ada }, { id: bo }, { id: stranger }]
  organizations: [{ id: works, name: Tinkerwick Works, owner: olga }]
  members:
    - { organization: works, user: ada }
    - { organization: works, user: bo }
  events: [{ id: fair, organization: works }]
  spaces:
    - { id: laser, organization: works, name: Laser cutter }
    - { id: lathe, organization: works, name: Lathe }
  bookings:
    - { id: signs, space: laser, booker: ada, startsAt: 2090-03-15T10:00:00Z, endsAt: 2090-03-15T12:00:00Z }
expect:
  - { as: bo, on: Booking:signs, allow: [booking:view], deny: [booking:update, booking:delete] }
  - { as: stranger, on: Space:laser, deny: [space:view, booking:create] }
steps:
  # A check binds the owner too.
  - as: olga
    run: &book |
      mutation ($from: DateTime!, $to: DateTime!) {
        createBooking(space: "Space:laser", input: { startsAt: $from, endsAt: $to }) { id }
      }
    variables: { from: 2090-03-15T11:00:00Z, to: 2090-03-15T13:00:00Z }
    code: CONFLICT
    check: free
  - as: bo
    run: *book
    variables: { from: 2090-03-15T14:00:00Z, to: 2090-03-15T13:00:00Z }
    code: BAD_USER_INPUT
    check: forwards
    field: input.endsAt
  # One may start as another ends.
  - as: bo
    run: *book
    variables: { from: 2090-03-15T12:00:00Z, to: 2090-03-15T13:00:00Z }

  # The laser cutter is taken in the third week, so the first two are not booked either.
  - as: bo
    run: &weekly |
      mutation ($space: ID!) {
        bookWeekly(space: $space, startsAt: "2090-03-01T10:00:00Z", endsAt: "2090-03-01T11:00:00Z", weeks: 3) { startsAt }
      }
    variables: { space: Space:laser }
    code: CONFLICT
    check: free
  - as: bo
    run: *weekly
    variables: { space: Space:lathe }
    data: { bookWeekly: [{}, {}, { startsAt: 2090-03-15T10:00:00.000Z }] }
  - as: ada
    run: "{ spaces(orderBy: NAME_ASC) { nodes { nextBookedAt bookings { totalCount } } } }"
    data:
      spaces:
        nodes:
          - { nextBookedAt: 2090-03-15T10:00:00.000Z, bookings: { totalCount: 2 } }
          - { nextBookedAt: 2090-03-01T10:00:00.000Z, bookings: { totalCount: 3 } }

  # One hook keeps the nights quiet, for bookings and events.
  - as: bo
    run: *book
    variables: { from: 2090-03-16T03:00:00Z, to: 2090-03-16T04:00:00Z }
    code: CONFLICT
  - as: olga
    run: &move |
      mutation ($to: DateTime!) { updateEvent(id: "Event:fair", input: { startsAt: $to }) { id } }
    variables: { to: 2090-03-16T03:00:00Z }
    code: CONFLICT
  - as: olga
    run: *move
    variables: { to: 2090-03-16T09:00:00Z }
