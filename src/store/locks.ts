import type { Db } from './models.ts';

/**
 * How a write takes turns with others, until its transaction ends:
 * - `organization`: alone in its organization, so that what it checked still holds when it commits;
 * - `shared`: beside other shared writes, but never beside a change of rights there;
 * - `platform`: alone everywhere, for changes of rights that reach across organizations.
 */
export type Turn = 'organization' | 'shared' | 'platform';

/** Rows that belong to no organization share one turn, under a null `organizationId`. */
export async function takeTurn(db: Db, turn: Turn, organizationId: string | null): Promise<void> {
  const key = `doorlist organization ${organizationId ?? ''}`;
  if (turn === 'platform') {
    await db.$executeRaw`SELECT pg_advisory_xact_lock(hashtextextended('doorlist platform', 0))`;
  } else if (turn === 'shared') {
    await db.$executeRaw`SELECT pg_advisory_xact_lock_shared(hashtextextended('doorlist platform', 0)),
      pg_advisory_xact_lock_shared(hashtextextended(${key}, 0))`;
  } else {
    await db.$executeRaw`SELECT pg_advisory_xact_lock_shared(hashtextextended('doorlist platform', 0)),
      pg_advisory_xact_lock(hashtextextended(${key}, 0))`;
  }
}
