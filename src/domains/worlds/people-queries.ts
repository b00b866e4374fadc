import { inForce } from '../../access/callers/terms.ts';
import { WorldUserStatus } from '../../generated/prisma/enums.ts';
import { containsSql } from '../../store/names.ts';
import type { Db } from '../../store/rows.ts';
import type { Span } from '../../store/select.ts';

// A world's people come from several tables: they have entered it, been given a status, hold a grant on it or on one of
// its rooms, or have come with a token of its shop. These queries read several worlds at once and check no rights.

export interface WorldPerson {
  readonly worldId: string;
  readonly id: string;
  readonly name: string;
  readonly status: WorldUserStatus;
}

interface PeopleFilter {
  /** A grant puts somebody on the list only during its term. */
  readonly now: Date;
  /** Part of a name. */
  readonly name?: string;
  readonly statuses?: readonly WorldUserStatus[];
}

const PEOPLE_OF_WORLD = `
  SELECT u.id, u.name, COALESCE(s.status::text, 'NORMAL') AS status
  FROM (
    SELECT "userId" FROM "WorldUser" WHERE "worldId" = world.id
    UNION SELECT "userId" FROM "Grant" WHERE "worldId" = world.id AND tstzrange("startsAt", "endsAt") @> $4::text::timestamptz
    UNION SELECT id FROM "User" WHERE "worldId" = world.id
  ) known
  JOIN "User" u ON u.id = known."userId"
  LEFT JOIN "WorldUser" s ON s."worldId" = world.id AND s."userId" = u.id
  WHERE ($2::text = '' OR ${containsSql('u.name', '$2')})
    AND COALESCE(s.status::text, 'NORMAL') = ANY($3::text[])`;

function parameters(
  worldIds: readonly string[],
  { now, name = '', statuses = Object.values(WorldUserStatus) }: PeopleFilter,
): unknown[] {
  return [worldIds, name, statuses, now.toISOString()];
}

/** For each world, up to `limit` people of a span of keys. */
export function findPeople(
  db: Db,
  worldIds: readonly string[],
  filter: PeopleFilter,
  { after = '', before, backward }: Span<string>,
  limit: number,
): Promise<WorldPerson[]> {
  const direction = backward ? 'DESC' : 'ASC';
  return db.$queryRawUnsafe(
    `SELECT world.id AS "worldId", person.* FROM unnest($1::text[]) AS world(id),
      LATERAL (${PEOPLE_OF_WORLD} AND u.id > $5::text AND ($6::text IS NULL OR u.id < $6::text)
        ORDER BY u.id ${direction} LIMIT $7::int) person ORDER BY person.id ${direction}`,
    ...parameters(worldIds, filter),
    after,
    before ?? null,
    limit,
  );
}

/** In the order of `worldIds`. */
export async function countPeople(db: Db, worldIds: readonly string[], filter: PeopleFilter): Promise<number[]> {
  const rows = await db.$queryRawUnsafe<{ count: number }[]>(
    `SELECT (SELECT count(*)::int FROM (${PEOPLE_OF_WORLD}) person) AS count
      FROM unnest($1::text[]) WITH ORDINALITY AS world(id, place) ORDER BY world.place`,
    ...parameters(worldIds, filter),
  );
  return rows.map((row) => row.count);
}

export async function isOfWorld(db: Db, worldId: string, id: string, now: Date): Promise<boolean> {
  const OR = [
    { worldStatuses: { some: { worldId } } },
    { grants: { some: { worldId, ...inForce(now) } } },
    { worldId },
  ];
  return (await db.user.count({ where: { id, OR } })) > 0;
}
