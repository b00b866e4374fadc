import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { promisify } from 'node:util';
import writeXlsx from 'write-excel-file/node';
import { DOORLIST, emptyDatabase } from '../data/databases.ts';
import type { Setting } from '../setting.ts';
import { ask } from '../support/load.ts';
import { progress } from '../support/progress.ts';
import { withServer } from '../support/servers.ts';
import { alternate, ratioOf, spreadOf, table, withSpread } from '../support/spread.ts';
import { tokenOf } from '../workloads.ts';

const SIZES = [500, 5000];
const UPLOAD =
  'mutation ($organization: ID!, $file: Base64File!) { inviteRoster(organization: $organization, file: $file) { invited rows { line outcome } } }';

const FORMATS: Record<string, (rows: string[][]) => Promise<Buffer>> = {
  CSV: async (rows) => Buffer.from(rows.map((row) => row.join(';')).join('\r\n')),
  xlsx: (rows) => writeXlsx(rows).toBuffer(),
};

/** Brings a file into an organization, and gives the number of people that it added. */
type Way = (organization: string, file: Buffer) => Promise<number>;

function rowsFor(organization: string, size: number): string[][] {
  const person = (n: number): string[] => [`Given${n}`, `Øster${n}`, `p${n}@${organization}.example.org`, `555-${n}`];
  return [['Vorname', 'Nachname', 'E-Mail', 'Telefon'], ...Array.from({ length: size }, (_, n) => person(n))];
}

/** Member lists of 500 and 5,000 new addresses, each into an organization of its own. */
export async function rosters({ postgres, directory, rounds, report }: Setting): Promise<void> {
  // It hangs up at once, so mail is queued as ever, and sending it does not run beside the next round.
  const silent = createServer((socket) => socket.on('error', () => {}).end()).listen(0, '127.0.0.1');
  await once(silent, 'listening');
  const env = {
    DATABASE_URL: await emptyDatabase(postgres, 'rosters'),
    SMTP_URL: `smtp://127.0.0.1:${(silent.address() as AddressInfo).port}`,
    DOORLIST_MAIL_FROM: 'post@example.org',
    DOORLIST_PUBLIC_URL: 'https://club.example.org',
  };
  async function importFile(content: Buffer | string, name: string, ...flags: string[]): Promise<string> {
    const path = join(directory, name);
    writeFileSync(path, content);
    return (await promisify(execFile)(process.execPath, [DOORLIST, 'import', path, ...flags], { env })).stdout;
  }
  const organizations = Array.from({ length: (rounds + 1) * 8 }, (_, n) => ({ id: `club${n}`, owner: 'olga' }));
  await importFile(JSON.stringify({ users: [{ id: 'olga' }], organizations }), 'clubs.json');

  const lines = await withServer('doorlist', { organizations: organizations.length, env }, async ({ origin }) => {
    const ways: Record<string, Way> = {
      async Upload(key, file) {
        const variables = { organization: `Organization:${key}`, file: file.toString('base64') };
        const call = { token: await tokenOf('olga'), body: JSON.stringify({ query: UPLOAD, variables }) };
        return (await ask<{ inviteRoster: { invited: number } }>(origin, call)).inviteRoster.invited;
      },
      async '`doorlist import`'(key, file) {
        const said = await importFile(file, 'members', '--organization', key);
        return Number(/Members: ([\d,]+) created/.exec(said)?.[1]?.replace(',', ''));
      },
    };
    const measured: string[][] = [];
    for (const [name, way] of Object.entries(ways)) {
      for (const [format, save] of Object.entries(FORMATS)) {
        progress(`${name}, ${format}`);
        const tasks = SIZES.map((size) => async () => {
          const key = organizations.pop()?.id as string;
          const file = await save(rowsFor(key, size));
          const started = performance.now();
          if ((await way(key, file)) !== size) throw new Error(`${name} did not add ${size} people`);
          return performance.now() - started;
        });
        // The first round warms up.
        const [small = [], large = []] = (await alternate(rounds + 1, tasks)).map((times) => times.slice(1));
        measured.push([name, format, ...[spreadOf(small), spreadOf(large), ratioOf(large, small)].map(withSpread)]);
      }
    }
    return measured;
  }).finally(() => silent.close());
  report.print(table(['Way', 'File', '500 rows, ms', '5,000 rows, ms', 'Ratio'], lines));
}
