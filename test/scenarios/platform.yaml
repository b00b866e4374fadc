name: Global levels, organization roles and competitions
data:
  users:
    - { id: root, level: SUPERADMIN }
    - { id: admin, level: ADMIN }
    - { id: mod, level: MODERATOR }
    - { id: olga }
    - { id: org-admin }
    - { id: people }
    - { id: tournaments }
    - { id: reviewer }
    - { id: crew }
    - { id: tasks }
    - { id: rooms }
    - { id: live }
    - { id: member }
    - { id: stranger }
  organizations: [{ id: league, owner: olga }, { id: rival, owner: olga }]
  members:
    - { organization: league, user: org-admin }
    - { organization: league, user: people }
    - { organization: league, user: tournaments }
    - { organization: league, user: reviewer }
    - { organization: league, user: crew }
    - { organization: league, user: tasks }
    - { organization: league, user: rooms }
    - { organization: league, user: live }
    - { organization: league, user: member }
  grants:
    - { user: org-admin, role: ORGANIZATION_ADMIN, on: Organization:league }
    - { user: people, role: MEMBER_MANAGER, on: Organization:league }
    - { user: tournaments, role: TOURNAMENT_MANAGER, on: Organization:league }
    - { user: reviewer, role: ASYNC_REVIEWER, on: Organization:league }
    - { user: crew, role: CREW_APPROVER, on: Organization:league }
    - { user: tasks, role: SCHEDULED_TASK_MANAGER, on: Organization:league }
    - { user: rooms, role: RACE_ROOM_MANAGER, on: Organization:league }
    - { user: live, role: LIVE_RACE_MANAGER, on: Organization:league }
  tournaments: [{ id: cup, organization: league }, { id: other, organization: rival }]
  qualifiers: [{ id: q, organization: league }]
  races: [{ id: run, qualifier: q, runner: member }, { id: own, qualifier: q, runner: reviewer }]
  tasks: [{ id: nightly, organization: league }]
  raceRoomProfiles: [{ id: standard, organization: league }]
  liveRaces: [{ id: final, organization: league }]
  discordEvents: [{ id: watch, organization: league }]
expect:
  - {
      as: [root, admin],
      allow:
        [platform:admin, user:list, bot:manage, chat_command:manage, organization:create, organization_request:list],
    }
  - {
      as: [mod, olga, org-admin, anonymous],
      deny: [platform:admin, user:list, bot:manage, chat_command:manage, organization:create],
    }
  - { as: root, allow: [organization_request:review, feature_flag:manage] }
  - {
      as: [admin, mod, olga],
      allow: [organization_request:create],
      deny: [organization_request:review, feature_flag:manage],
    }
  - { as: root, on: User:member, allow: [user:view, user:manage, user:view_email, user:update_email, user:set_level] }
  - { as: root, on: User:root, deny: [user:set_level] }
  - {
      as: admin,
      on: User:member,
      allow: [user:view, user:manage],
      deny: [user:view_email, user:update_email, user:set_level],
    }
  - { as: [mod, member], on: User:member, allow: [user:view], deny: [user:manage, user:view_email] }
  - { as: [olga, org-admin, anonymous], on: User:member, deny: [user:view, user:view_email] }
  - {
      as: [root, admin, org-admin],
      on: Organization:league,
      allow: [organization:update, discord_event:manage, discord_event:sync],
    }
  - {
      as: [mod, people, member],
      on: Organization:league,
      deny: [organization:update, discord_event:manage, discord_event:sync],
    }
  - { as: [root, admin, org-admin, people], on: Organization:league, allow: [member:invite, member:manage, role:grant] }
  - {
      as: [member, tournaments],
      on: Organization:league,
      allow: [member:view],
      deny: [member:invite, member:manage, role:grant],
    }
  - { as: admin, on: Organization:league, allow: [organization:delete], deny: [organization:payments, staff:manage] }
  - {
      as: org-admin,
      on: Organization:league,
      deny: [organization:delete, organization:payments, organization:transfer, staff:manage],
    }
  - { as: [root, admin, org-admin, tournaments], on: Organization:league, allow: [tournament:create, qualifier:create] }
  - {
      as: [reviewer, member, people],
      on: Organization:league,
      deny: [tournament:create, qualifier:create, task:create, race_room_profile:create],
    }
  - {
      as: [root, admin, org-admin, tournaments],
      on: Tournament:cup,
      allow: [tournament:update, tournament:delete, tournament:schedule],
    }
  - {
      as: member,
      on: Tournament:cup,
      allow: [tournament:view, tournament:participate],
      deny: [tournament:update, tournament:delete],
    }
  - { as: [org-admin, tournaments, member, mod], on: Tournament:other, deny: [tournament:view, tournament:update] }
  - { as: [stranger, mod], on: Tournament:cup, deny: [tournament:view, tournament:participate] }
  - { as: [root, admin, org-admin, tournaments], on: Qualifier:q, allow: [qualifier:update, qualifier:delete] }
  - {
      as: [reviewer, member],
      on: Qualifier:q,
      allow: [qualifier:view, qualifier:submit],
      deny: [qualifier:update, qualifier:delete, crew:approve],
    }
  - { as: [crew, org-admin], on: Qualifier:q, allow: [crew:approve] }
  - { as: [root, admin, org-admin, tournaments, reviewer], on: Race:run, allow: [race:review, race:view_evidence] }
  - { as: member, on: Race:run, allow: [race:view, race:view_evidence], deny: [race:review] }
  - { as: crew, on: Race:run, allow: [race:view], deny: [race:view_evidence, race:review] }
  - { as: reviewer, on: Race:own, deny: [race:review] }
  - { as: [root, admin, org-admin, tasks], on: Task:nightly, allow: [task:update, task:delete] }
  - { as: [member, rooms], on: Task:nightly, allow: [task:view], deny: [task:update, task:delete] }
  - {
      as: [root, admin, org-admin, rooms],
      on: RaceRoomProfile:standard,
      allow: [race_room_profile:update, race_room_profile:delete],
    }
  - {
      as: [member, live],
      on: RaceRoomProfile:standard,
      allow: [race_room_profile:view],
      deny: [race_room_profile:update],
    }
  - { as: [root, admin, org-admin, live], on: LiveRace:final, allow: [live_race:update] }
  - { as: [member, tasks], on: LiveRace:final, allow: [live_race:view], deny: [live_race:update] }
  - { as: member, on: DiscordEvent:watch, allow: [discord_event:view] }
