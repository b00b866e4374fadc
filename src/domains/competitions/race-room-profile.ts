import { say } from '../../messages/say.ts';
import { badInput } from '../../support/errors.ts';
import { table } from '../../tables/table.ts';
import type { Kind } from '../../values/kinds.ts';
import { checkRange, type Range } from './limits.ts';

function within(range: Range): Range & Pick<Kind, 'check'> & { input: string } {
  const check = (value: number, path: string): number => {
    if (value < 0) throw badInput(path, say('negativeNumber'));
    checkRange(value, range, path);
    return value;
  };
  return { ...range, check, input: `From ${range.min} to ${range.max}.` };
}

export const raceRoomProfileTable = table('RaceRoomProfile', {
  description: 'The settings with which an outside bot is meant to open a race room.',
  collection: 'raceRoomProfiles',
  fields: (f) => ({
    organization: f.parent(),
    name: f.name(),
    description: f.text(),
    goal: f.text({ input: 'What the racers must achieve, as RaceTime names it.' }),
    startDelaySeconds: f.integer(within({ min: 0, max: 60 })),
    timeLimitHours: f.integer(within({ min: 1, max: 72 })),
    chatDelaySeconds: f.integer(within({ min: 0, max: 90 })),
    invitational: f.boolean({ description: 'Only invited racers join.' }),
    streamingRequired: f.boolean({ input: 'Racers must be streaming to take part.' }),
    autoStart: f.boolean({ description: 'It starts once all are ready.' }),
    chatDuringRace: f.boolean({ input: "The room's chat stays open while the race runs." }),
    liveRaces: f.children(),
  }),
  filters: ['name', 'organization'],
  orders: ['name'],
  lists: { 'Organization.raceRoomProfiles': {}, 'Query.raceRoomProfiles': { read: 'authenticated' } },
  feature: 'COMPETITIONS',
  create: { description: 'Creates a race room profile.', guard: 'race_room_profile:create' },
  update: { description: 'Edits a race room profile.', guard: 'race_room_profile:update' },
  delete: {
    description: 'Deletes a race room profile. Its live races stay, with no profile.',
    guard: 'race_room_profile:delete',
  },
});
