name: Owners, staff, members and visibility
data:
  users:
    - { id: olga }
    - { id: sam }
    - { id: active }
    - { id: paused }
    - { id: cancelled }
    - { id: banned }
    - { id: listed, email: Listed@Example.org }
    - { id: stranger }
    - { id: gone, active: false }
  organizations:
    - { id: open, owner: olga, visibility: PUBLIC }
    - { id: club, owner: olga, visibility: MEMBERS_ONLY }
    - { id: secret, owner: olga, visibility: PRIVATE }
    - { id: backstage, owner: olga, visibility: STAFF_ONLY }
    - { id: elsewhere, owner: stranger, visibility: PUBLIC }
  staff:
    - { organization: open, user: sam }
    - { organization: club, user: sam }
    - { organization: secret, user: sam }
    - { organization: backstage, user: sam }
    - { organization: open, user: gone }
  members:
    - { organization: open, user: active }
    - { organization: club, user: active }
    - { organization: secret, user: active }
    - { organization: backstage, user: active }
    - { organization: club, user: paused, status: PAUSED }
    - { organization: secret, user: paused, status: PAUSED }
    - { organization: backstage, user: paused, status: PAUSED }
    - { organization: open, user: cancelled, status: CANCELLED }
    - { organization: club, user: cancelled, status: CANCELLED }
    - { organization: open, user: banned, status: BANNED }
    - { organization: club, user: banned, status: BANNED }
  blacklist:
    - { organization: open, email: listed@example.org }
expect:
  - {
      as: [anonymous, stranger, cancelled, paused, active, sam, olga],
      on: Organization:open,
      allow: [organization:view],
    }
  - { as: [banned, listed, gone], on: Organization:open, deny: [organization:view] }
  - { as: [banned, listed], on: Organization:elsewhere, allow: [organization:view] }
  - {
      as: [active, paused, sam, olga],
      on: [Organization:club, Organization:secret],
      allow: [organization:view, member:view],
    }
  - {
      as: [anonymous, stranger, cancelled, banned],
      on: [Organization:club, Organization:secret],
      deny: [organization:view, member:view],
    }
  - { as: [sam, olga], on: Organization:backstage, allow: [organization:view] }
  - { as: [anonymous, stranger, active, paused], on: Organization:backstage, deny: [organization:view] }
  - {
      as: [anonymous, stranger, cancelled],
      on: Organization:open,
      deny: [member:view, organization:view_details, staff:view],
    }
  - as: olga
    on: Organization:open
    allow:
      [
        organization:update,
        organization:delete,
        organization:payments,
        organization:transfer,
        staff:manage,
        member:manage,
        event:create,
      ]
  - { as: olga, on: Organization:elsewhere, deny: [organization:update, organization:view_details, event:create] }
  - as: sam
    on: Organization:open
    allow: [organization:view_details, staff:view]
    deny:
      [
        organization:update,
        organization:payments,
        organization:delete,
        staff:manage,
        member:manage,
        event:create,
        series:create,
      ]
  - as: active
    on: Organization:open
    deny: [organization:view_details, organization:update, staff:view, member:manage, event:create, announcement:send]
