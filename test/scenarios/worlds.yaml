name: World roles, explicit grants and traits
data:
  users:
    [
      { id: olga },
      { id: guest },
      { id: creator },
      { id: invited },
      { id: speaker },
      { id: host },
      { id: muted },
      { id: ejected },
    ]
  organizations: [{ id: conf, owner: olga }]
  worlds:
    - { id: expo, organization: conf, trait_grants: { attendee: [] } }
    - {
        id: gated,
        organization: conf,
        roles: { attendee: [world:view, world:chat.direct] },
        trait_grants: { attendee: [ticket] },
      }
  rooms:
    - { id: lobby, world: expo, trait_grants: { participant: [] } }
    - { id: both, world: expo, trait_grants: { participant: [product-1, product-2] } }
    - { id: either, world: expo, trait_grants: { participant: [conf, [product-1, product-2]], viewer: [conf] } }
    - { id: private, world: expo }
    - { id: workshop, world: expo }
    - { id: inner, world: gated, trait_grants: { viewer: [] } }
  grants:
    - { user: creator, role: room_creator, on: World:expo }
    - { user: creator, role: room_owner, on: Room:private }
    - { user: invited, role: participant, on: Room:private }
    - { user: speaker, role: speaker, on: Room:workshop }
    - { user: host, role: moderator, on: World:expo }
    - { user: ejected, role: moderator, on: World:expo }
  worldUsers: [{ world: expo, user: muted, status: SILENCED }, { world: expo, user: ejected, status: BANNED }]
expect:
  - {
      as: guest,
      on: World:expo,
      allow: [world:view],
      deny: [world:update, world:secrets, world:chat.direct, world:rooms.create.chat],
    }
  - { as: [anonymous, ejected], on: World:expo, deny: [world:view] }
  - { as: guest, on: Organization:conf, deny: [organization:view] }
  - {
      as: guest,
      on: Room:lobby,
      allow: [room:view, room:chat.read, room:chat.join, room:chat.send, room:bbb.join],
      deny: [room:chat.moderate],
    }
  - { as: guest, traits: [product-1, product-2], on: Room:both, allow: [room:chat.send] }
  - { as: guest, traits: [product-1], on: Room:both, deny: [room:view] }
  - { as: guest, traits: [conf, product-2], on: Room:either, allow: [room:chat.send] }
  - { as: guest, traits: [conf], on: Room:either, allow: [room:view, room:chat.read], deny: [room:chat.send] }
  - { as: guest, traits: [product-1, product-2], on: Room:either, deny: [room:view] }
  - { as: creator, on: World:expo, allow: [world:rooms.create.stage, world:rooms.create.chat, world:rooms.create.bbb] }
  - { as: creator, on: Room:private, allow: [room:invite, room:delete] }
  - { as: invited, on: Room:private, allow: [room:chat.send], deny: [room:invite] }
  - { as: [guest, speaker], on: Room:private, deny: [room:view, room:chat.read] }
  - { as: speaker, on: Room:workshop, allow: [room:bbb.moderate], deny: [room:chat.moderate] }
  - { as: speaker, on: Room:lobby, deny: [room:bbb.moderate] }
  - {
      as: host,
      on: [Room:lobby, Room:private, Room:workshop],
      allow: [room:view, room:chat.moderate, room:announce],
      deny: [room:delete],
    }
  - { as: host, on: Room:inner, deny: [room:view] }
  - { as: muted, on: Room:lobby, allow: [room:view, room:chat.read], deny: [room:chat.send, room:bbb.join] }
  - { as: ejected, on: Room:lobby, deny: [room:view, room:chat.moderate] }
  # A room opens only to those who may enter its world.
  - { as: guest, on: Room:inner, deny: [room:view] }
  - { as: guest, traits: [ticket], on: Room:inner, allow: [room:view] }
  - { as: guest, traits: [ticket], on: World:gated, allow: [world:chat.direct] }
  - { as: olga, on: World:gated, allow: [world:secrets, world:api] }
