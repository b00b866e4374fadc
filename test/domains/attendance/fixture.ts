/** A choir with an open, public gala. `more` adds rows to each collection; `gala` overrides the event's fields. */
export function choir({ gala, ...more } = {}) {
  const base = {
    users: ['olga', 'sam', 'mia', 'gus', 'ivy'].map((id) => ({ id })),
    organizations: [{ id: 'choir', owner: 'olga', visibility: 'PUBLIC' }],
    membershipTiers: ['gold', 'silver'].map((id) => ({ id, organization: 'choir' })),
    members: [{ organization: 'choir', user: 'mia', tier: 'gold' }],
    staff: [{ organization: 'choir', user: 'sam' }],
    events: [{ id: 'gala', organization: 'choir', visibility: 'PUBLIC', status: 'OPEN', ...gala }],
  };
  const names = Object.keys({ ...base, ...more });
  return Object.fromEntries(names.map((name) => [name, [...(base[name] ?? []), ...(more[name] ?? [])]]));
}

/** Short ways to call one field. */
export function calls(api) {
  return {
    /** The result of a mutation that must succeed. */
    act: async (as, field) => (await api.data(`mutation { result: ${field} }`, { as })).result,
    /** The error's extensions, for a mutation that must fail and write nothing. */
    refused: (as, field) => api.refusal(`mutation { ${field} }`, { as }),
    /** Fields of the node with this id. */
    read: async (as, id, fields) =>
      (await api.data(`{ node(id: "${id}") { ... on ${id.split(':')[0]} { ${fields} } } }`, { as })).node,
  };
}

export const buy = (tier, fields = 'status') => `purchaseTicket(tier: "TicketTier:${tier}") { ${fields} }`;
export const answer = (status, event = 'gala') => `setRsvp(event: "Event:${event}", status: ${status}) { status }`;
