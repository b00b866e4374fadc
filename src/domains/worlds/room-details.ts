import type { InputFieldBuilder } from '@pothos/core';
import type { Permission } from '../../access/vocabulary/permission.ts';
import type { RoomKind } from '../../generated/prisma/enums.ts';
import type { Types } from '../../graphql/schema/builder.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { say } from '../../messages/say.ts';
import type { Row } from '../../store/rows.ts';
import { badInput } from '../../support/errors.ts';
import { checkUrl } from '../../values/kinds.ts';
import { checkCount } from './plan.ts';

const MOST_RECORDINGS = 100;

/** The kind of room that has each link, and what it takes to read it. Whoever writes a link must be able to read it. */
export const LINKS = {
  streamUrl: { kind: 'STAGE', guard: undefined },
  joinUrl: { kind: 'BBB', guard: 'room:bbb.join' },
  moderatorUrl: { kind: 'BBB', guard: 'room:bbb.moderate' },
  recordings: { kind: 'BBB', guard: 'room:bbb.recordings' },
} as const satisfies Record<string, { kind: RoomKind; guard: Permission | undefined }>;

type LinkName = keyof typeof LINKS;
export const LINK_NAMES = Object.keys(LINKS) as LinkName[];

/** The columns of a room that can be edited. Its kind cannot: each kind has its own permission to create. */
type RoomDetails = Pick<Row<'Room'>, 'name' | 'description' | LinkName>;
export type RoomDetailsInput = { readonly [Column in keyof RoomDetails]?: RoomDetails[Column] | null };

export const bbbFields = (t: InputFieldBuilder<Types, 'InputObject'>) => ({
  joinUrl: t.string({ guard: LINKS.joinUrl.guard }),
  moderatorUrl: t.string({ guard: LINKS.moderatorUrl.guard }),
  recordings: t.stringList({ guard: LINKS.recordings.guard, description: 'Replaces the whole list of links.' }),
});

export async function readRoomDetails(
  change: Change,
  kind: RoomKind,
  input: RoomDetailsInput,
  path: string,
): Promise<Partial<RoomDetails>> {
  const stray = LINK_NAMES.find((link) => input[link]?.length && LINKS[link].kind !== kind);
  if (stray) {
    throw badInput(`${path}.${stray}`, say('wrongKindOfRoom', LINKS[stray].kind));
  }
  const { recordings, ...columns } = input;
  const details = await change.values('Room', columns, path);
  if (recordings === undefined) return details;
  const field = `${path}.recordings`;
  checkCount(recordings?.length ?? 0, MOST_RECORDINGS, field);
  return { ...details, recordings: (recordings ?? []).map((url) => checkUrl(url, field)) };
}

/** This checks unchanged links too, or a refusal would tell a wrong guess at a hidden link from a right one. */
export async function requireLinkRights(change: Change, room: Row<'Room'>, given: Partial<RoomDetails>): Promise<void> {
  for (const link of LINK_NAMES) {
    const { guard } = LINKS[link];
    if (guard && given[link] !== undefined) await change.require(guard, 'Room', room);
  }
}
