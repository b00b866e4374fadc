name: Staff maps, event overrides and event visibility
data:
  users: [{ id: olga }, { id: stock }, { id: tuned }, { id: door }, { id: member }, { id: invitee }, { id: stranger }]
  organizations: [{ id: choir, owner: olga, visibility: PRIVATE }]
  series: [{ id: season, organization: choir }]
  events:
    - { id: gala, organization: choir, visibility: PUBLIC, status: OPEN, series: season }
    - { id: social, organization: choir, visibility: MEMBERS_ONLY, status: OPEN }
    - { id: dinner, organization: choir, visibility: PRIVATE, status: OPEN }
    - { id: retreat, organization: choir, visibility: STAFF_ONLY, status: OPEN }
    - { id: draft, organization: choir, visibility: PUBLIC, status: DRAFT }
  members: [{ organization: choir, user: member }]
  invitations: [{ event: dinner, user: invitee }, { event: draft, user: invitee }]
  staff:
    - { organization: choir, user: stock }
    - organization: choir
      user: tuned
      permissions:
        default: { create_event: true, edit_event: false, edit_event_series: true, manage_members: true }
        event_overrides: { social: {} }
    - organization: choir
      user: door
      permissions:
        event_overrides:
          gala: { edit_event: false, check_in_attendees: true }
          dinner: { delete_event: true, create_event: true }
expect:
  - as: stock
    on: Event:gala
    allow: [event:update, event:open, event:close, event:manage, event:invite, ticket:manage, ticket:check_in]
    deny: [event:delete]
  - { as: stock, on: Series:season, allow: [series:view], deny: [series:update, series:delete] }
  - {
      as: tuned,
      on: Organization:choir,
      allow: [event:create, member:manage, member:invite, organization:view_details],
    }
  - { as: tuned, on: Series:season, allow: [series:update], deny: [series:delete] }
  # An empty override falls back to the default map.
  - { as: tuned, on: [Event:gala, Event:social], allow: [event:open, ticket:manage], deny: [event:update] }
  # A non-empty one replaces it whole.
  - {
      as: door,
      on: Event:gala,
      allow: [ticket:check_in, event:view],
      deny: [event:update, event:open, ticket:manage, event:manage],
    }
  - { as: door, on: Event:dinner, allow: [event:delete], deny: [event:update, ticket:check_in] }
  - { as: door, on: Event:social, allow: [event:update, ticket:manage], deny: [event:delete] }
  - { as: door, on: Organization:choir, deny: [event:create] }
  - { as: door, on: Event:social, allow: [edit_event, check_in_attendees], deny: [delete_event] }
  - { as: [olga, stock], on: [Event:gala, Event:social, Event:dinner, Event:retreat, Event:draft], allow: [event:view] }
  - {
      as: [anonymous, stranger, member, invitee],
      on: Event:gala,
      allow: [event:view],
      deny: [event:update, event:manage],
    }
  - { as: member, on: Event:social, allow: [event:view] }
  - { as: [anonymous, stranger, invitee], on: Event:social, deny: [event:view] }
  - { as: invitee, on: Event:dinner, allow: [event:view] }
  - { as: [anonymous, stranger, member], on: [Event:dinner, Event:retreat], deny: [event:view] }
  - { as: [anonymous, member, invitee], on: Event:draft, deny: [event:view] }
  - { as: [anonymous, invitee], on: Series:season, deny: [series:view] }
