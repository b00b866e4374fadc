/** GraphiQL's first tabs. Those that name an id name one of the demo's. */
export const EXAMPLES: readonly string[] = [
  `# Run this signed out, then as different users.
# Each gets only what they may see.
query WhatISee {
  viewer { name }
  organizations(first: 3) {
    nodes {
      name
      notes
      members { totalCount }
      events { nodes { name status notes } }
    }
  }
}
`,
  `# A client shows only the buttons that work.
query WhatICanDo {
  events(first: 5) {
    nodes { name permissions }
  }
}
`,
  `# With access:inspect, add as: "User:sam"
# to ask about somebody else.
query Why {
  explain(permission: "event:update", on: "Event:gala") {
    summary
    remedies { summary }
  }
}
`,
  `# Needs access:inspect, which an owner has.
query WhoCan {
  whoCan(permission: "ticket:check_in", on: "Event:gala") {
    users { nodes { user { name } summary } }
  }
}
`,
];
