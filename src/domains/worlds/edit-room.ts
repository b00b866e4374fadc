import type { Builder } from '../../graphql/schema/builder.ts';
import { deleteMutation } from '../../graphql/writes/edit-mutations.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { bbbFields, readRoomDetails } from './room-details.ts';

export function editRoomSchema(builder: Builder): void {
  const UpdateRoomInput = builder.inputType('UpdateRoomInput', {
    description: 'A field that is left out keeps its value. Null clears it.',
    fields: (t) => ({ name: t.string(), description: t.string(), streamUrl: t.string(), ...bbbFields(t) }),
  });

  mutation(builder, 'updateRoom', {
    description: "Edits a room's name, description and links. Its kind cannot change.",
    guard: 'room:update',
    target: { type: 'Room', arg: 'id' },
    feature: 'WORLDS',
    args: (arg) => ({ input: arg({ type: UpdateRoomInput, required: true }) }),
    returns: 'Room',
    async run(change, { id, kind }, { input }) {
      return change.update('Room', { id }, await readRoomDetails(change, kind, input, 'input'));
    },
  });

  deleteMutation(builder, 'Room', {
    description: 'Deletes a room with its messages, announcements, grants and trait grants.',
    guard: 'room:delete',
    feature: 'WORLDS',
    audited: true,
  });
}
