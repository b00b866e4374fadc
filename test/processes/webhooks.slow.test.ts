import pg from 'pg';
import { Webhook } from 'standardwebhooks';
import { expect, onTestFinished, test, vi } from 'vitest';
import { hasPostgres, startPostgres } from '../support/postgres.ts';
import { useProcesses } from '../support/processes.ts';
import { startReceiver } from '../support/receiver.ts';
import { TEST_SECRET } from '../support/server.ts';

const processes = useProcesses();
const PATIENTLY = { timeout: 90_000, interval: 200 };
const CLUB = { users: [{ id: 'olga' }], organizations: [{ id: 'choir', owner: 'olga' }] };
const create = (name) => `createGang(organization: "Organization:choir", input: { name: "${name}" }) { id }`;

test.runIf(hasPostgres)(
  'through a receiver that is down, a lost connection and kill -9, all that is committed is sent, and nothing else',
  { timeout: 240_000 },
  async () => {
    const [postgres, receiver] = await Promise.all([startPostgres(), startReceiver()]);
    const admin = new pg.Client(postgres.url);
    onTestFinished(() => admin.end().then(() => Promise.all([receiver.close(), postgres.remove()])));
    await admin.connect();
    const env = { DATABASE_URL: postgres.url, DOORLIST_JWT_SECRET: TEST_SECRET, DOORLIST_WEBHOOK_ALLOW: '127.0.0.1' };
    expect((await processes.run(['import', '-'], env, JSON.stringify(CLUB))).status).toBe(0);
    let server = await processes.serve(env);
    const send = (query) => server.request(query, { as: 'olga' }).catch(() => ({}));
    const { data } = await send(`mutation { createWebhook(organization: "Organization:choir",
      input: { url: "${receiver.url}/", type: "Gang", selection: "{ name }" }) { secret } }`);

    let [made, acknowledged] = [0, 0];
    /** Three clients write, every third time in vain, and `midway` happens while they do. */
    async function write(midway) {
      const [middle, end] = [made + 9, made + 18];
      async function client() {
        while (made < end) {
          const number = made++;
          if (number === middle) await midway();
          const failing = number % 3 === 0 ? 'deleteGang(id: "Gang:none")' : '';
          if ((await send(`mutation @atomic { ${create(`Gang ${number}`)} ${failing} }`)).data) acknowledged++;
        }
      }
      await Promise.all([client(), client(), client()]);
    }

    receiver.down = true;
    await write(() =>
      admin.query(`SELECT pg_terminate_backend(pid) FROM pg_stat_activity
        WHERE datname = current_database() AND pid <> pg_backend_pid() AND backend_type = 'client backend'`),
    );
    // The server dies while the receiver has requests that it never answers.
    Object.assign(receiver, { down: false, answer: () => undefined });
    await write(async () => {
      await vi.waitFor(() => expect(receiver.requests).not.toEqual([]), PATIENTLY);
      await server.stop('SIGKILL');
    });
    const unanswered = [...receiver.requests];
    const answered = [];
    receiver.answer = (request) => answered.push(request) && 200;
    server = await processes.serve(env);

    const committed = (await admin.query('SELECT id FROM "Gang"')).rows.map(({ id }) => `Gang:${id}`).sort();
    expect(committed.length).toBeGreaterThanOrEqual(Math.max(acknowledged, 10));
    expect(committed.length).toBeLessThanOrEqual((made * 2) / 3);
    const rowOf = ({ body, headers }) => new Webhook(data.createWebhook.secret).verify(body, headers).data.id;
    const distinct = (values) => [...new Set(values)].sort();
    await vi.waitFor(() => expect(distinct(answered.map(rowOf))).toEqual(committed), PATIENTLY);
    const all = [...unanswered, ...answered];
    expect(distinct(all.map(rowOf))).toEqual(committed);
    expect(distinct(all.map(({ headers }) => headers['webhook-id']))).toHaveLength(committed.length);
    expect((await server.stop()).status).toBe(0);
  },
);
