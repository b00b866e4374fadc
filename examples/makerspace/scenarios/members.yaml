name: Shifts, dues and cards
modelFile: ../model.graphql
data:
  users: [{ id: olga }, { id: ada }, { id: bo }]
  organizations: [{ id: works, name: Tinkerwick Works, owner: olga }]
  members:
    - { organization: works, user: ada }
    - { organization: works, user: bo }
  events: [{ id: fair, organization: works, status: OPEN }]
  shifts: [{ id: door, event: fair, name: Door, places: 1 }]
  dues:
    - { id: ada-2030, organization: works, payer: ada, year: 2030, amount: 120, paidOn: 2030-01-09 }
    - { id: bo-2030, organization: works, payer: bo, year: 2030, amount: 60.50 }
  memberCards:
    - { id: ada, organization: works, holder: ada, number: A-001, trainedOn: [laser, lathe] }
    - { id: bo, organization: works, holder: bo, number: A-002 }
expect:
  - { as: bo, on: Due:bo-2030, allow: [due:view], deny: [due:update] }
  - { as: bo, on: MemberCard:ada, deny: [member_card:view] }
steps:
  - as: ada
    run: &sign 'mutation { createSignup(shift: "Shift:door") { shift { free } } }'
    data: { createSignup: { shift: { free: 0 } } }
  - { as: bo, run: *sign, code: CONFLICT, check: places }
  - as: olga
    run: 'mutation { updateShift(id: "Shift:door", input: { places: 0 }) { id } }'
    code: CONFLICT
    check: places

  - as: olga
    run: |
      mutation { createDue(organization: "Organization:works", input: { payer: "User:bo", year: 2030, amount: 1 }) { id } }
    code: CONFLICT
  # A total is of the rows that the caller sees.
  - as: olga
    run: &dues "{ dues { totals { sum { amount } filled { paidOn } } } }"
    data: &books { dues: { totals: { sum: { amount: "180.5" }, filled: { paidOn: 1 } } } }
  - { as: bo, run: *dues, data: { dues: { totals: { sum: { amount: "60.5" }, filled: { paidOn: 0 } } } } }

  # Ada's card and sign-up go with her. Her payment stays in the books.
  - { as: ada, run: "mutation { deleteAccount }" }
  - as: olga
    run: "{ memberCards { nodes { number } } }"
    data: { memberCards: { nodes: [{ number: A-002 }] } }
  - { as: olga, run: *dues, data: *books }
  - { as: bo, run: *sign }
