users:
  - { id: tora, name: Tora Tournament, email: tora@example.org }
  - { id: rex, name: Rex Reviewer, email: rex@example.org }
  - { id: alma, name: Alma Admin, level: ADMIN, email: alma@example.org }

organizations:
  - id: league
    name: Snailfoot Racing League
    description: Races through a video game that nobody ever made.
    owner: olga
    timeZone: Europe/Oslo
    visibility: PUBLIC
    disabledFeatures: [RECRUITMENT]

members:
  - { organization: league, user: tora }
  - { organization: league, user: rex }
  - { organization: league, user: mia }
  - { organization: league, user: sam }

grants:
  - { user: tora, role: TOURNAMENT_MANAGER, on: Organization:league }
  - { user: tora, role: CREW_APPROVER, on: Organization:league }
  - { user: tora, role: LIVE_RACE_MANAGER, on: Organization:league }
  - { user: rex, role: ASYNC_REVIEWER, on: Organization:league }

racerVerifications:
  - { organization: league, user: mia, verifier: olga, note: Raced on stage last spring. }
  - { organization: league, user: rex, verifier: olga }

tournaments:
  - id: lettuce-cup
    organization: league
    name: Lettuce Cup
    rulesUrl: https://snailfoot.example/rules
    startsAt: 2035-03-01T18:00:00Z
    capacity: 16
    verifiedOnly: true

entrants:
  - { tournament: lettuce-cup, user: mia, seed: 1 }
  - { tournament: lettuce-cup, user: rex, seed: 2 }

matches:
  - { id: opener, tournament: lettuce-cup, name: Opening match, scheduledAt: 2035-03-01T18:00:00Z, players: [mia, rex] }

qualifiers:
  - { id: spring-heat, organization: league, name: Spring Heat, closesAt: 2035-02-20T00:00:00Z, maxAttempts: 3 }

races:
  - id: mia-run
    qualifier: spring-heat
    runner: mia
    timeMs: 5025000
    vodUrl: https://video.example/mia
    status: APPROVED
    reviewer: rex
    reviewedAt: 2025-02-02T10:00:00Z
  - id: sam-run
    qualifier: spring-heat
    runner: sam
    timeMs: 61000
    status: REJECTED
    reviewer: rex
    reviewNote: There is no recording.
    reviewedAt: 2025-02-02T10:05:00Z
  # Rex reviews races, but not this one: it is his own.
  - { id: rex-run, qualifier: spring-heat, runner: rex, timeMs: 4980000, vodUrl: https://video.example/rex }

crewSignups:
  - { id: sam-comments, qualifier: spring-heat, user: sam, role: COMMENTATOR, status: APPROVED }
  - { id: mia-tracks, qualifier: spring-heat, user: mia, role: TRACKER, message: Weekends only. }

crewAssignments:
  - { signup: sam-comments, liveRace: heat-live }

raceRoomProfiles:
  - { id: league-standard, organization: league, name: Standard, goal: Reach the lettuce, streamingRequired: true }

liveRaces:
  - id: heat-live
    organization: league
    name: Spring Heat, live
    scheduledAt: 2035-02-15T19:00:00Z
    qualifier: spring-heat
    profile: league-standard
    monitoring: true

tasks:
  - id: weekly-room
    organization: league
    name: Open the weekly room
    action: open a race room
    parameters: { profile: league-standard }
    schedule: 0 19 * * FRI
    timeZone: Europe/Oslo

discordEvents:
  - { id: watch-party, organization: league, name: Watch party, startsAt: 2035-03-01T17:30:00Z, place: Main stage }

discordSyncRequests:
  - { id: first-sync, organization: league, requester: olga }

raceTimeAccounts:
  - { user: mia, raceTimeId: demo-0001, name: MiaInAHurry }
  - { user: rex, raceTimeId: demo-0002, name: RexRewinds }

bots:
  - { id: starter, name: Starter Snail, category: snailfoot, clientId: demo-client, secret: not-a-real-secret }

botAssignments:
  - { bot: starter, organization: league }

botRestartRequests:
  - { id: starter-asleep, bot: starter, requester: alma, reason: It has stopped answering. }

chatCommands:
  - { name: rules, response: The rules are at https://snailfoot.example/rules, cooldownSeconds: 30 }

organizationRequests:
  - { id: kite-club, requester: gus, name: Windless Kite Club, message: There are nine of us. }
