name: A secret ballot
modelFile: ../model.graphql
data:
  users: [{ id: olga }, { id: ada }, { id: bo }]
  organizations: [{ id: works, name: Tinkerwick Works, owner: olga }]
  members:
    - { organization: works, user: ada }
    - { organization: works, user: bo }
  ballots:
    - { id: next, organization: works, question: What do we buy next?, state: OPEN }
    - { id: paint, organization: works, question: Which paint? }
  choices:
    - { id: kiln, ballot: next, name: A kiln }
    - { id: loom, ballot: next, name: A loom }
    - { id: green, ballot: paint, name: Green }
steps:
  - as: ada
    run: &vote 'mutation ($for: ID!) { createVote(ballot: "Ballot:next", input: { choice: $for }) { id } }'
    variables: { for: Choice:kiln }
  # One vote each, for a choice on this ballot.
  - { as: ada, run: *vote, variables: { for: Choice:loom }, code: CONFLICT }
  - { as: bo, run: *vote, variables: { for: Choice:green }, code: CONFLICT, check: listed }
  - { as: bo, run: *vote, variables: { for: Choice:kiln } }
  # Not even the owner sees a vote or an early tally, or can filter by one.
  - as: olga
    run: &count |
      {
        votes { totalCount }
        choices(where: { ballot: { equals: "Ballot:next" } }, orderBy: NAME_ASC) { nodes { tally } }
        leading: choices(where: { tally: { gt: 1 } }) { nodes { name } }
      }
    data: { votes: { totalCount: 0 }, choices: { nodes: [{ tally: null }, { tally: null }] }, leading: { nodes: [] } }
  - as: olga
    run: 'mutation { updateBallot(id: "Ballot:next", input: { state: CLOSED }) { id } }'
  - { as: olga, run: *vote, variables: { for: Choice:loom }, code: FORBIDDEN }
  - as: ada
    run: *count
    data:
      {
        votes: { totalCount: 1 },
        choices: { nodes: [{ tally: 2 }, { tally: 0 }] },
        leading: { nodes: [{ name: A kiln }] },
      }
