import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { menuCommand, permissionsCommand } from '../../src/cli/diagnosis.ts';
import { explainCommand } from '../../src/cli/explain.ts';
import { whoCanCommand } from '../../src/cli/who-can.ts';
import { openDataDirectory } from '../../src/store/data-directory.ts';
import { CHOIR } from '../domains/inspection/choir.ts';
import { migratedDirectory } from '../support/embedded-pool.ts';
import { importData } from '../support/system.ts';

const directory = mkdtempSync(join(tmpdir(), 'doorlist-asking-'));
let store;
beforeAll(async () => {
  vi.stubEnv('DATABASE_URL', undefined);
  vi.stubEnv('DOORLIST_DATA_DIR', directory);
  // The commands borrow the database, as they do from a running server, and need not each start it.
  store = await openDataDirectory({ dataDir: await migratedDirectory(directory), role: 'server' });
  await importData(store, CHOIR);
  await importData(store, {
    users: [{ id: 'dara', name: 'Dara\nDeputy' }],
    members: [{ organization: 'choir', user: 'dara' }],
    seats: [{ department: 'stage', user: 'dara', type: 'DEPUTY' }],
  });
});
afterAll(async () => {
  await store.close();
  vi.unstubAllEnvs();
  rmSync(directory, { recursive: true });
});

async function printedBy(command, line) {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  try {
    await command.parseAsync(line.split(' '), { from: 'user' });
    return log.mock.calls.join('\n');
  } finally {
    log.mockRestore();
  }
}

test('explain prints only the steps that mattered, and what nearly allowed it', async () => {
  expect(await printedBy(explainCommand, 'gus event:view Event:party')).toContain(
    'Steps:\n  11  yes  nothing gives it\n\nNearly:\n  Party is PRIVATE\n',
  );
});

test('explain prints the decision, its steps and remedies, and names what the user does not see', async () => {
  expect(await printedBy(explainCommand, 'ben view_organization_details Organization:lodge --all-steps')).toBe(
    `Denied: nothing gives Ben organization:view_details on The Lodge; making Ben an ACTIVE member of The Lodge and granting Ben a role with organization:view_details on The Lodge would allow it.

Steps:
   1  no   the API token is narrowed to other permissions
   1  no   Ben is inactive
   3  no   Ben is a SUPERADMIN
   4  no   it is reserved to SUPERADMINs
   5  no   Ben is a platform ADMIN
   6  no   Ben owns The Lodge
   7  no   it is reserved to the owner and platform ADMINs
   8  no   Ben is banned in The Lodge
  10  no   a source or a tie gives it
  11  yes  nothing gives it

Remedies:
  Making Ben an ACTIVE member of The Lodge and granting Ben a role with organization:view_details on The Lodge would allow it.
  Making Ben staff of The Lodge would allow it.`,
  );
});

test('explain takes traits, and prints JSON', async () => {
  const printed = await printedBy(explainCommand, 'User:gus room:view Room:hall --trait conf --trait star --json');
  expect(JSON.parse(printed)).toMatchObject({ allowed: true, reasons: [{ kind: 'traits' }], remedies: [] });
});

test('who-can prints the traits and the holders, those by level too', async () => {
  expect(await printedBy(whoCanCommand, 'room:view Room:hall')).toBe(`Anonymous callers: no
Signed-in strangers: no
With the traits: conf and star
With the traits: conf and (day-1 or day-2)
Users: 4
  User:ada   Allowed: Ada is a platform ADMIN.
  User:olga  Allowed: Olga owns The Choir.
  User:root  Allowed: Root is a SUPERADMIN.
  User:sam   Allowed: Sam has the role participant on Expo.`);
});

const SEAT = 'Dara Deputy has a DEPUTY seat in a department that owns SCHEDULE';

test('permissions prints each level and permission with its reason, and simulates HR', async () => {
  const lines = (await printedBy(permissionsCommand, 'dara gala --hr')).split('\n');
  expect(lines.slice(0, 5)).toEqual([
    'Dara Deputy at Winter Gala, as if only LEADERSHIP led',
    '',
    'MODULE    LEVEL  REASON',
    'EVENT     NONE   Dara Deputy neither holds module:event.admin nor has a seat in a department that owns EVENT',
    `SCHEDULE  STAFF  ${SEAT}`,
  ]);
  expect(lines).toContain('event:view             yes   Dara Deputy has a seat at Winter Gala');
  expect(JSON.parse(await printedBy(permissionsCommand, 'User:dara Event:gala --json'))).toMatchObject({
    user: 'User:dara',
    event: 'Event:gala',
    hrSimulation: false,
    levels: expect.arrayContaining([{ module: 'SCHEDULE', level: 'ADMIN', reason: SEAT }]),
    permissions: expect.arrayContaining([
      expect.objectContaining({ permission: 'module:schedule.admin', allowed: false }),
    ]),
  });
});

test('menu prints every page, and tells the operator of platform levels', async () => {
  const lines = (await printedBy(menuCommand, 'dara gala')).split('\n');
  expect(lines.filter((line) => / yes |REASON/.test(line))).toEqual([
    'PAGE               NEEDS              OPEN  REASON',
    `schedule           STAFF              yes   level ADMIN: ${SEAT}`,
    `schedule/admin     ADMIN              yes   level ADMIN: ${SEAT}`,
  ]);
  expect(JSON.parse(await printedBy(menuCommand, 'ada gala --json')).menu[0]).toEqual({
    page: { key: 'event', title: 'Event', module: 'EVENT', level: 'STAFF' },
    open: true,
    reason: 'level ADMIN: Ada is a platform ADMIN',
  });
  await expect(printedBy(menuCommand, 'dara gal')).rejects.toThrow('There is no "Event:gal".');
});

test('a misspelt user or permission and a missing target are errors', async () => {
  await expect(printedBy(explainCommand, 'olgaa user:list')).rejects.toThrow('Did you mean "olga"?');
  await expect(printedBy(explainCommand, 'anonymous event:veiw Event:gala')).rejects.toThrow('"event:view"');
  await expect(printedBy(whoCanCommand, 'event:view Event:gal')).rejects.toThrow('There is no "Event:gal".');
});
