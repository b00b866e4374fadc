import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { CHOIR, CLUB, redeem } from '../domains/people/club.ts';
import { migratedDirectory } from '../support/embedded-pool.ts';
import { hasPostgres, startPostgres } from '../support/postgres.ts';
import { useProcesses } from '../support/processes.ts';
import { TEST_SECRET } from '../support/server.ts';
import { codeIn, startSmtp } from '../support/smtp.ts';

const processes = useProcesses();
const crowd = Array.from({ length: 200 }, (_, n) => ({ id: `p${n}`, email: `p${n}@example.org` }));
const PATIENTLY = { timeout: 60_000, interval: 100 };
const cleanUps = [];
afterAll(() => Promise.all(cleanUps.map((cleanUp) => cleanUp())));

async function data(server, as, query, variables) {
  const answer = await server.request(query, { as, variables });
  if (answer.errors) throw new Error(JSON.stringify(answer.errors));
  return Object.values(answer.data)[0];
}

/** A database with the club and the crowd in it, and a mail server. PostgreSQL gets two instances. */
async function install(kind) {
  const [smtp, postgres] = await Promise.all([startSmtp(), kind === 'postgres' ? startPostgres() : undefined]);
  cleanUps.push(smtp.stop, () => postgres?.remove());
  const env = {
    ...(postgres
      ? { DATABASE_URL: postgres.url }
      : { DOORLIST_DATA_DIR: await migratedDirectory(join(processes.directory, kind)) }),
    DOORLIST_JWT_SECRET: TEST_SECRET,
    // On a busy machine, the last of a rush must not be turned away for having waited.
    DOORLIST_REQUEST_TIMEOUT_MS: '0',
    DOORLIST_STATEMENT_TIMEOUT_MS: '0',
    SMTP_URL: smtp.settings.smtpUrl,
    DOORLIST_MAIL_FROM: smtp.settings.mailFrom,
    DOORLIST_PUBLIC_URL: smtp.settings.publicUrl,
  };
  const serve = () => Promise.all(Array.from({ length: postgres ? 2 : 1 }, () => processes.serve(env)));
  const servers = await serve();
  const imported = await processes.run(
    ['import', '-'],
    env,
    JSON.stringify({ ...CLUB, users: [...CLUB.users, ...crowd] }),
  );
  expect(imported.status).toBe(0);
  return { smtp, env, serve, servers };
}

// Most of the time goes on waiting for a dead instance's lease, so the two databases wait together.
describe.concurrent.each(['embedded', ...(hasPostgres ? ['postgres'] : [])])('on the %s database', (kind) => {
  let club;
  beforeAll(async () => {
    club = await install(kind);
  }, 300_000);

  test.sequential('200 people at once on a link for 10 make exactly 10 members', { timeout: 120_000 }, async () => {
    const { servers } = club;
    const { code } = await data(
      servers[0],
      'olga',
      `mutation { createInvitationLink(on: ${CHOIR}, input: { maxUses: 10 }) { code } }`,
    );
    const answers = await Promise.all(
      crowd.map(({ id }, n) => servers[n % servers.length].request(`mutation { ${redeem(code)} }`, { as: id })),
    );
    const outcomes = answers.map(({ data, errors }) => errors?.[0].extensions.code ?? String(data.redeemInvitation));
    expect(outcomes.sort()).toEqual([...Array(190).fill('NOT_FOUND'), ...Array(10).fill('true')]);
    const counts = `{ node(id: ${CHOIR}) { ... on Organization { members { totalCount } invitationLinks { nodes { uses } } } } }`;
    expect(await data(servers[0], 'olga', counts)).toEqual({
      members: { totalCount: CLUB.members.length + 10 },
      invitationLinks: { nodes: [{ uses: 10 }] },
    });
  });

  test.sequential('the command imports a member list, and exits with 2 on a bad one', {
    timeout: 120_000,
  }, async () => {
    const { env } = club;
    const file = `${kind}.csv`;
    const run = (rows, ...flags) => {
      writeFileSync(join(processes.directory, file), `Members\nE-post;Navn;Telefon\n${rows}`);
      return processes.run(['import', file, ...flags], env);
    };
    const good = 'nia@example.org;Nia;1\n;Otto;2';
    expect(await run(`${good}\nbo at example.org;Bo;3`, '--organization', 'choir')).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(
        `${file}:5: "bo at example.org" is not an e-mail address.\nNothing was imported.`,
      ),
    });
    expect(await run(good)).toMatchObject({ status: 2, stderr: expect.stringContaining('needs --organization') });
    expect((await run(good, '--organization', 'choir')).stdout.split('\n')).toEqual([
      `${file}: Read email from "E-post", name from "Navn".`,
      `${file}: Skipped the columns "Telefon".`,
      `${file}:4: Skipped. The row has no address.`,
      'Users: 1 created, 0 matched. Members: 1 created, 0 updated, 0 unchanged.',
      '',
    ]);

    const unclear = `${kind}-unclear.csv`;
    const rows = [
      'Wer;Privat;Büro;Stufe;Status',
      'Nia;nia@example.org;w@example.org;Tief;Ehrenmitglied',
      'Bo;bo@example.org;;Hoch;',
    ];
    writeFileSync(join(processes.directory, unclear), rows.join('\n'));
    const choose = (...flags) => processes.run(['import', unclear, '--organization', 'choir', ...flags], env);
    expect(await choose()).toMatchObject({ status: 2, stderr: expect.stringContaining('"Büro" (3). Use --column') });
    const meanings = ['--status', 'Ehrenmitglied=active', '--tier', 'Tief=Altos', '--skip-bad-rows'];
    expect((await choose('--column', 'email=Privat', '--column', 'name=1', ...meanings)).stdout.split('\n')).toEqual([
      `${unclear}: Read name from "Wer", email from "Privat", tier from "Stufe", status from "Status".`,
      `${unclear}: Skipped the columns "Büro".`,
      `${unclear}:3: Skipped. Unknown tier "Hoch". The organization has "Altos".`,
      'Users: 0 created, 1 matched. Members: 0 created, 1 updated, 0 unchanged.',
      '',
    ]);
  });

  test.sequential('mail survives an outage and a crash in mid-send, and each is sent once', {
    timeout: 180_000,
  }, async () => {
    const { smtp, serve, servers } = club;
    const addresses = Array.from({ length: 30 }, (_, n) => `new${n}@example.org`);
    await smtp.stop();
    await data(
      servers[0],
      'olga',
      `mutation { inviteRoster(organization: ${CHOIR}, file: "${btoa(addresses.join('\n'))}") { invited } }`,
    );
    await vi.waitUntil(
      async () => (await data(servers[0], 'olga', '{ mailFailures { totalCount } }')).totalCount > 0,
      PATIENTLY,
    );

    // The mail server is back, and the instances die while it has their messages in hand, unanswered.
    const inHand = new Promise((resolve) => {
      smtp.hold = () => new Promise(() => resolve());
    });
    await smtp.start();
    await inHand;
    const logs = await Promise.all(servers.map(({ stop }) => stop('SIGKILL')));
    expect(logs.map(({ stdout }) => stdout).join()).toContain('mail waits');
    expect(JSON.stringify(logs)).not.toMatch(/new\d+@/);
    smtp.hold = async () => {};

    const restarted = await serve();
    await vi.waitUntil(() => smtp.received.length >= addresses.length, PATIENTLY);
    const lookUp = `{ invitationByCode(code: "${codeIn(smtp.received.at(-1))}") { name } }`;
    expect(await data(restarted[0], 'anonymous', lookUp)).toEqual({ name: 'The Choir' });
    for (const { status } of await Promise.all(restarted.map(({ stop }) => stop()))) expect(status).toBe(0);
    expect(smtp.received.flatMap(({ recipients }) => recipients).sort()).toEqual(addresses.sort());
  });
});
