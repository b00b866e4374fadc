import { expect } from 'vitest';

const CREATE = `mutation ($name: String!) {
  createWorld(organization: "Organization:choir", input: { name: $name }) { id }
}`;
const WRITERS = 4;
const ACKNOWLEDGED_BEFORE_KILL = 12;

/** Kills the server while several clients create worlds, and gives the ids that it had acknowledged. */
export async function killDuringWrites(server, token) {
  const acknowledged = [];
  async function write() {
    for (;;) {
      const answer = await server.request(CREATE, { token, variables: { name: 'Crash' } }).catch(() => undefined);
      if (!answer) return;
      expect(answer.errors).toBeUndefined();
      if (acknowledged.push(answer.data.createWorld.id) === ACKNOWLEDGED_BEFORE_KILL) server.stop('SIGKILL');
    }
  }
  await Promise.all(Array.from({ length: WRITERS }, write));
  await server.ended;
  return acknowledged;
}

/** A world is several rows in several tables: itself, its nine roles, its creator's grant and an audit entry. */
export async function expectWholeWorlds(db, acknowledged) {
  const include = { _count: { select: { roles: true, grants: true } } };
  const worlds = await db.world.findMany({ where: { name: 'Crash' }, include });
  expect(acknowledged.length).toBeGreaterThanOrEqual(ACKNOWLEDGED_BEFORE_KILL);
  expect(worlds.map(({ id }) => `World:${id}`)).toEqual(expect.arrayContaining(acknowledged));
  expect(worlds.map(({ _count }) => _count)).toEqual(worlds.map(() => ({ roles: 9, grants: 1 })));
  expect(await db.auditEntry.count({ where: { action: 'createWorld' } })).toBe(worlds.length);
}
