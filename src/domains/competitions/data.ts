import { type Collections, collection } from '../../data-file/collection.ts';
import { name, text } from '../../data-file/fields.ts';
import { reference } from '../../data-file/references.ts';

export const competitionsData: Collections = {
  tournaments: collection('Tournament', { fields: { organization: reference(), name: name() } }),
  qualifiers: collection('Qualifier', { fields: { organization: reference(), name: name() } }),
  races: collection('Race', { fields: { qualifier: reference(), runner: reference(), vodUrl: text() } }),
  tasks: collection('Task', { fields: { organization: reference(), name: name() } }),
  raceRoomProfiles: collection('RaceRoomProfile', { fields: { organization: reference(), name: name() } }),
  liveRaces: collection('LiveRace', { fields: { organization: reference(), name: name() } }),
  discordEvents: collection('DiscordEvent', { fields: { organization: reference(), name: name() } }),
};
