import type { ObjectRef } from '@pothos/core';
import type { CallerRecord } from '../../access/callers/caller-record.ts';
import type { Profile } from '../../access/decisions/facts.ts';
import { formatId } from '../../support/ids.ts';
import { perSchema, type Types } from './builder.ts';

export const profileType = perSchema(
  (builder): ObjectRef<Types, Profile> =>
    builder.objectRef<Profile>('Profile').implement({
      description: "A person as others see them. Its id is the user's (`User:ada`). It cannot be looked up or listed.",
      guard: 'inherited',
      fields: (t) => ({
        id: t.id({
          guard: 'inherited',
          resolve({ id }, _args, { shownPeople }) {
            shownPeople?.add(id);
            return formatId('User', id);
          },
        }),
        name: t.exposeString('name', { guard: 'inherited' }),
      }),
    }),
);

/** Each domain adds the caller's own things with `builder.objectFields`. Guards are judged on the caller's user. */
export const viewerType = perSchema(
  (builder): ObjectRef<Types, CallerRecord> =>
    builder.objectRef<CallerRecord>('Viewer').implement({
      description: "The caller. Its id is the user's (`User:ada`).",
      guard: 'inherited',
      guardTable: 'User',
    }),
);
