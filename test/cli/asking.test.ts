import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { explainCommand } from '../../src/cli/explain.ts';
import { whoCanCommand } from '../../src/cli/who-can.ts';
import { withStore } from '../../src/cli/with-store.ts';
import { importData } from '../../src/domains/data.ts';
import { CHOIR } from '../domains/inspection/choir.ts';

const directory = mkdtempSync(join(tmpdir(), 'doorlist-asking-'));
beforeAll(async () => {
  vi.stubEnv('DATABASE_URL', undefined);
  vi.stubEnv('DOORLIST_DATA_DIR', directory);
  await withStore((store) => importData(store, CHOIR));
});
afterAll(() => {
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

test('explain prints the decision, its steps and remedies, and names what the user does not see', async () => {
  expect(await printedBy(explainCommand, 'ben view_organization_details Organization:lodge')).toBe(
    `Denied: nothing gives Ben organization:view_details on The Lodge; making Ben staff of The Lodge would allow it.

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
  Making Ben staff of The Lodge would allow it.
  Making Ben an ACTIVE member of The Lodge and granting Ben a role with organization:view_details on The Lodge would allow it.`,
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

test('a misspelt user or permission and a missing target are errors', async () => {
  await expect(printedBy(explainCommand, 'olgaa user:list')).rejects.toThrow('Did you mean "olga"?');
  await expect(printedBy(explainCommand, 'anonymous event:veiw Event:gala')).rejects.toThrow('"event:view"');
  await expect(printedBy(whoCanCommand, 'event:view Event:gal')).rejects.toThrow('There is no "Event:gal".');
});
