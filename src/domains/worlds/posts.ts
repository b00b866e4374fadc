import type { Change } from '../../graphql/writes/change.ts';
import { say } from '../../messages/say.ts';
import { badInput } from '../../support/errors.ts';

/** Somebody who enters by traits alone is named by no other row, so the world would not know of them. */
export async function noteEntry(change: Change, worldId: string): Promise<void> {
  const data = [{ organizationId: change.organizationId as string, worldId, userId: change.actorId }];
  await change.createMissing('WorldUser', data);
}

interface Post {
  readonly organizationId: string;
  readonly worldId: string;
  readonly text: string;
  readonly createdAt: Date;
}

/** The columns that messages and announcements share. The text is kept as it was typed. */
export async function newPost(change: Change, worldId: string, text: string): Promise<Post> {
  if (text.trim() === '') {
    throw badInput('text', say('emptyText'));
  }
  await noteEntry(change, worldId);
  return { organizationId: change.organizationId as string, worldId, text, createdAt: change.now };
}
