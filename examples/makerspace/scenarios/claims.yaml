name: Claims
modelFile: ../model.graphql
data:
  users: [{ id: olga }, { id: ada }, { id: bo }]
  organizations: [{ id: works, name: Tinkerwick Works, owner: olga }]
  members:
    - { organization: works, user: ada }
    - { organization: works, user: bo }
  roles:
    - { organization: works, name: Treasurer, permissions: [claim:view, claim:approve, claim:pay] }
  grants: [{ user: bo, role: Treasurer, on: Organization:works }]
  budgets: [{ id: tools, organization: works, name: Tools, limit: 1000 }]
  claims:
    - { id: glue, budget: tools, claimant: ada, amount: 12.50 }
    - { id: clamps, budget: tools, claimant: ada, amount: 80 }
    - { id: tape, budget: tools, claimant: bo, amount: 4, state: SUBMITTED }
    - id: saw
      budget: tools
      claimant: ada
      amount: 700
      state: SUBMITTED
      receipt: &receipt
        name: receipt.pdf
        type: application/pdf
        size: 48213
        sha256: abababababababababababababababababababababababababababababababab
    - { id: drill, budget: tools, claimant: ada, amount: 300, state: SUBMITTED, receipt: *receipt }
expect:
  - { as: ada, on: Claim:tape, deny: [claim:view] }
  - { as: [ada, olga], on: Claim:saw, deny: [claim:update, claim:delete] }
steps:
  - as: ada
    run: &move |
      mutation ($id: ID!, $to: ClaimState!) { updateClaim(id: $id, input: { state: $to }) { stateMoves } }
    variables: { id: Claim:glue, to: SUBMITTED }
    data: { updateClaim: { stateMoves: [] } }
  - { as: ada, run: *move, variables: { id: Claim:glue, to: APPROVED }, code: FORBIDDEN, permission: claim:approve }
  - { as: bo, run: *move, variables: { id: Claim:glue, to: PAID }, code: CONFLICT, reason: NO_TRANSITION }
  - {
      as: bo,
      run: *move,
      variables: { id: Claim:glue, to: APPROVED },
      data: { updateClaim: { stateMoves: [DRAFT, PAID] } },
    }
  - { as: bo, run: *move, variables: { id: Claim:glue, to: PAID } }
  # Nothing is paid twice, and the treasurer's own claim needs somebody else.
  - { as: bo, run: *move, variables: { id: Claim:glue, to: PAID }, code: CONFLICT, reason: NO_TRANSITION }
  - { as: bo, run: *move, variables: { id: Claim:tape, to: APPROVED }, code: FORBIDDEN }
  # Above 50 it needs a receipt, and above 500 more than a treasurer.
  - { as: ada, run: *move, variables: { id: Claim:clamps, to: SUBMITTED }, code: BAD_USER_INPUT, check: receipt }
  - { as: bo, run: *move, variables: { id: Claim:saw, to: APPROVED }, code: FORBIDDEN, permission: claim:approve_large }
  - { as: olga, run: *move, variables: { id: Claim:saw, to: APPROVED } }
  # The budget holds from both sides.
  - { as: olga, run: *move, variables: { id: Claim:drill, to: APPROVED }, code: CONFLICT, check: covered }
  - as: olga
    run: 'mutation { updateBudget(id: "Budget:tools", input: { limit: 700 }) { id } }'
    code: CONFLICT
    check: covered
  - as: ada
    run: "{ budgets { nodes { spent } } }"
    data: { budgets: { nodes: [{ spent: "712.5" }] } }
