import type { ObjectRef } from '@pothos/core';
import type { CallerRecord } from '../../access/callers/caller-record.ts';
import { perSchema, type Types } from './builder.ts';

/** Each domain adds the caller's own things with `builder.objectFields`. Guards are judged on the caller's user. */
export const viewerType = perSchema(
  (builder): ObjectRef<Types, CallerRecord> =>
    builder.objectRef<CallerRecord>('Viewer').implement({
      description: "The caller. Its id is the user's (`User:ada`).",
      guard: 'inherited',
      guardTable: 'User',
    }),
);
