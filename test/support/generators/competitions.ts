function onePerOrganization(prefix) {
  return (random, { organizations }) => random.under(organizations, prefix, 1, ({ id }) => ({ organization: id }));
}

export default {
  tournaments: onePerOrganization('tournament'),
  qualifiers: onePerOrganization('qualifier'),
  races: (random, { qualifiers, users }) =>
    random.under(qualifiers, 'race', 3, ({ id }) => ({
      qualifier: id,
      runner: random.pick(users).id,
      vodUrl: random.maybe('https://video.example/run'),
    })),
  tasks: onePerOrganization('task'),
  raceRoomProfiles: onePerOrganization('profile'),
  liveRaces: onePerOrganization('live-race'),
  discordEvents: onePerOrganization('discord-event'),
};
