# An online conference. Anyone signed in enters the lobby; the traits `ticket` and `day-1` or `day-2` open more.
users:
  - { id: hana, name: Hana Host, email: hana@example.org }
  - { id: theo, name: Theo Talker, email: theo@example.org }

organizations:
  - { id: cloudberry, name: Cloudberry Online Conference, owner: olga, visibility: PRIVATE, timeZone: Europe/Oslo }

worlds:
  - id: expo
    organization: cloudberry
    name: Cloudberry Expo
    description: Two days of talks about imaginary software.
    roles:
      attendee: [world:view, world:chat.direct]
    trait_grants:
      attendee: []
      moderator: [crew]

rooms:
  - id: lobby
    world: expo
    name: Lobby
    trait_grants: { participant: [] }
  - id: main-stage
    world: expo
    name: Main stage
    kind: STAGE
    streamUrl: https://video.example.org/cloudberry
    trait_grants: { viewer: [], participant: [ticket] }
  - id: workshop
    world: expo
    name: Workshop
    kind: BBB
    joinUrl: https://meet.example.org/workshop/join
    moderatorUrl: https://meet.example.org/workshop/moderate
    recordings: [https://meet.example.org/workshop/day-1]
    trait_grants: { participant: [ticket, [day-1, day-2]] }
  # No trait grants: it is private.
  - { id: green-room, world: expo, name: Green room }

grants:
  - { user: hana, role: admin, on: World:expo }
  - { user: sam, role: moderator, on: World:expo }
  - { user: theo, role: speaker, on: Room:workshop }
  - { user: theo, role: room_owner, on: Room:green-room }
  - { user: mia, role: participant, on: Room:green-room }

worldUsers:
  - { world: expo, user: gus, status: NORMAL }
  - { world: expo, user: ben, status: SILENCED }

roomMembers:
  - { room: lobby, user: mia }
  - { room: lobby, user: gus }

messages:
  - { id: lobby-hello, room: lobby, author: gus, text: Hello from the sofa!, createdAt: 2026-05-04T08:55:00Z }
  - { id: lobby-reply, room: lobby, author: mia, text: Is there virtual coffee?, createdAt: 2026-05-04T08:56:00Z }
  - {
      id: green-room-slides,
      room: green-room,
      author: theo,
      text: My slides are nearly done.,
      createdAt: 2026-05-04T08:58:00Z,
    }

directMessages:
  - { id: good-luck, world: expo, sender: mia, recipient: theo, text: Good luck!, createdAt: 2026-05-04T08:59:00Z }

worldAnnouncements:
  - { id: expo-welcome, world: expo, author: hana, text: Welcome to the expo., createdAt: 2026-05-04T09:00:00Z }
  - {
      id: workshop-full,
      world: expo,
      room: workshop,
      author: sam,
      text: We start at ten.,
      createdAt: 2026-05-04T09:30:00Z,
    }
