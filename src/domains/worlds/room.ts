import { belongsTo, type Filter, ofParent } from '../../graphql/lists/filters.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { updateAudited } from '../../tables/mutations.ts';
import { inputOf, LEFT_OUT_STAYS } from '../../tables/schema.ts';
import { table } from '../../tables/table.ts';
import { checkUrl } from '../../values/kinds.ts';
import { traitGrants } from './data.ts';
import { LINK_NAMES, readRoomDetails } from './room-details.ts';

export const roomTable = table('Room', {
  description: 'A stage, a chat or a BBB meeting in a world. Every kind has a chat.',
  collection: 'rooms',
  fields: (f) => ({
    // A room cannot move, because its grants name roles of its world.
    world: f.parent({ fixed: true }),
    name: f.name(),
    description: f.text(),
    kind: f.choice({ write: false }),
    streamUrl: f.text({ description: 'Of a STAGE.', check: checkUrl }),
    joinUrl: f.text({ description: 'Of a BBB room.', read: 'room:bbb.join', write: 'room:bbb.join', check: checkUrl }),
    moderatorUrl: f.text({
      description: 'Of a BBB room.',
      read: 'room:bbb.moderate',
      write: 'room:bbb.moderate',
      check: checkUrl,
    }),
    recordings: f.text({
      description: 'Links to the recordings of a BBB room.',
      read: 'room:bbb.recordings',
      write: 'room:bbb.recordings',
      input: 'Replaces the whole list of links.',
    }),
    trait_grants: f.inFile(traitGrants({ inherit: ['worldId'] })),
    grants: f.children({ description: 'Invitations among them.' }),
  }),
  filters: ['name', 'kind', 'world', { organization: ofParent('world', belongsTo<'World'>('organization') as Filter) }],
  orders: ['name', 'kind'],
  lists: { 'Query.rooms': { description: 'The rooms that the caller sees, in all worlds.', read: 'authenticated' } },
  file: {
    check(room) {
      for (const link of LINK_NAMES) for (const url of [room[link] ?? []].flat()) checkUrl(url, `room.${link}`);
    },
  },
  feature: 'WORLDS',
  delete: {
    description: 'Deletes a room with its messages, announcements, grants and trait grants.',
    guard: 'room:delete',
    audited: true,
  },
});

export function roomSchema(builder: Builder): void {
  const UpdateRoomInput = inputOf(builder, roomTable, 'update', LEFT_OUT_STAYS);

  mutation(builder, 'updateRoom', {
    description: "Edits a room's name, description and links. Its kind cannot change.",
    guard: 'room:update',
    target: { type: 'Room', arg: 'id' },
    feature: 'WORLDS',
    args: (arg) => ({ input: arg({ type: UpdateRoomInput, required: true }) }),
    returns: 'Room',
    async run(change, room, { input }) {
      return updateAudited(change, roomTable, room, await readRoomDetails(change, room.kind, input, 'input'));
    },
  });
}
