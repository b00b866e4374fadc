import {
  CrewRole,
  LiveRaceStatus,
  MatchStatus,
  ReviewStatus,
  WorkStatus,
} from '../../../src/generated/prisma/enums.ts';
import { keysIn } from '../random.ts';

function onePerOrganization(prefix, details) {
  return (random, data) =>
    random.under(data.organizations, prefix, 1, ({ id }) => ({
      organization: id,
      name: random.maybe(random.text()),
      ...details(random, id, data),
    }));
}

export default {
  tournaments: onePerOrganization('tournament', (random) => ({
    description: random.maybe(random.text()),
    rulesUrl: random.maybe('https://rules.example/cup'),
    startsAt: random.maybe(random.time()),
    registrationOpen: random.chance(0.8),
    capacity: random.maybe(random.integer(2, 8)),
    verifiedOnly: random.chance(0.3),
  })),
  entrants: (random, { tournaments, users }) =>
    random.pairs(tournaments, users, 0.25, (tournament, user) => ({
      tournament: tournament.id,
      user: user.id,
      seed: random.maybe(random.integer(1, 8)),
    })),
  matches: (random, { tournaments, users }) =>
    random.under(tournaments, 'match', 1, ({ id }) => ({
      tournament: id,
      scheduledAt: random.maybe(random.time()),
      status: random.pick(MatchStatus),
      players: random.some(users, 0.2).map((user) => user.id),
      winner: random.maybe(random.pick(users).id),
    })),
  qualifiers: onePerOrganization('qualifier', (random) => ({
    closesAt: random.maybe(random.time()),
    maxAttempts: random.maybe(random.integer(1, 3)),
    verifiedOnly: random.chance(0.3),
  })),
  races: (random, { qualifiers, users }) =>
    random.under(qualifiers, 'race', 3, ({ id }) => ({
      qualifier: id,
      runner: random.pick(users).id,
      timeMs: random.maybe(random.integer(1, 3) * 60_000, 0.8),
      vodUrl: random.maybe('https://video.example/run'),
      comment: random.maybe(random.text()),
      status: random.pick(ReviewStatus),
      reviewer: random.maybe(random.pick(users).id),
      reviewNote: random.maybe(random.text()),
      reviewedAt: random.maybe(random.time()),
    })),
  crewSignups: (random, { qualifiers, users }) =>
    random.pairs(qualifiers, users, 0.25, (qualifier, user) => ({
      id: `${qualifier.id}-${user.id}`,
      qualifier: qualifier.id,
      user: user.id,
      role: random.pick(CrewRole),
      message: random.maybe(random.text()),
      status: random.pick(ReviewStatus),
    })),
  crewAssignments: (random, { crewSignups, qualifiers, liveRaces }) =>
    random.some(crewSignups, 0.7).map(({ id, qualifier }) => ({
      signup: id,
      liveRace: random.pick(keysIn(liveRaces, qualifiers.find((one) => one.id === qualifier).organization)),
    })),
  racerVerifications: (random, { organizations, users }) =>
    random.pairs(organizations, users, 0.2, (organization, user) => ({
      organization: organization.id,
      user: user.id,
      verifier: random.maybe(random.pick(users).id),
      note: random.maybe(random.text()),
    })),
  tasks: onePerOrganization('task', (random) => ({
    action: random.maybe(random.text()),
    parameters: random.maybe({ text: random.text(), count: random.integer(0, 9) }),
    schedule: random.maybe(random.pick(['*/5 * * * *', '@daily', '0 3 * * MON'])),
    timeZone: random.maybe('Europe/Oslo'),
    enabled: random.chance(),
    lastOutcome: random.maybe(random.pick(['DONE', 'FAILED'])),
    report: random.maybe(random.text()),
  })),
  raceRoomProfiles: onePerOrganization('profile', (random) => ({
    goal: random.maybe(random.text()),
    timeLimitHours: random.integer(1, 72),
    invitational: random.chance(),
  })),
  liveRaces: onePerOrganization('live-race', (random, organization, { raceRoomProfiles, qualifiers }) => ({
    scheduledAt: random.maybe(random.time()),
    status: random.pick(LiveRaceStatus),
    monitoring: random.chance(),
    profile: random.maybe(random.pick(keysIn(raceRoomProfiles, organization))),
    qualifier: random.maybe(random.pick(keysIn(qualifiers, organization))),
    match: random.maybe(`${organization}-tournament0-match0`),
  })),
  discordEvents: onePerOrganization('discord-event', (random) => ({
    startsAt: random.maybe(random.time()),
    place: random.maybe(random.text()),
    discordId: random.maybe('123456789012345678901'),
  })),
  discordSyncRequests: (random, { discordEvents, users }) =>
    random.under(discordEvents, 'sync', 1, ({ id, organization }) => ({
      organization,
      discordEvent: random.maybe(id),
      requester: random.maybe(random.pick(users).id),
      status: random.pick(WorkStatus),
      report: random.maybe(random.text()),
    })),
};
