import { execFileSync } from 'node:child_process';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openPostgres } from '../../src/store/postgres.ts';
import { importFile } from '../model/tables/support.ts';
import { asAdmin, hasPostgres, startPostgres } from '../support/postgres.ts';
import { startTestServer } from '../support/server.ts';
import { findProgram } from '../support/services.ts';

const PATIENTLY = { timeout: 120_000, interval: 500 };

const club = {
  model: `type Note @model(parent: "organization") {
    organization: Organization! @inherited  text: String @inherited  seenBy: [Profile!]! @inherited }`,
  users: [{ id: 'olga' }, { id: 'mia' }],
  organizations: [{ id: 'club', owner: 'olga' }],
  members: [{ id: 'mia', organization: 'club', user: 'mia' }],
  notes: [{ id: 'n', organization: 'club', text: 'old', seenBy: ['mia'] }],
};

async function serve(url) {
  const store = await openPostgres({ url });
  const server = await startTestServer(store);
  onTestFinished(() => server.close().then(() => store.close()));
  return { ...server, store };
}

async function contents(url) {
  const tables = await asAdmin(url, `SELECT tablename AS name FROM pg_tables WHERE schemaname = 'public' ORDER BY 1`);
  return asAdmin(
    url,
    `SELECT ${tables.map(({ name }) => `(SELECT json_agg(t ORDER BY id) FROM "${name}" t) AS "${name}"`)}`,
  );
}

test.skipIf(!hasPostgres)(
  'a logical subscriber of all tables follows a ban, and a change to an own type',
  async () => {
    const settings = ['fsync=off', 'wal_level=logical', 'wal_retrieve_retry_interval=100'];
    const [publisher, subscriber] = await Promise.all([startPostgres({ settings }), startPostgres({ settings })]);
    onTestFinished(() => Promise.all([publisher.remove(), subscriber.remove()]));
    const source = await serve(publisher.url);
    await importFile(source.store, club);

    // The steps of docs/operators/postgresql.md.
    const input = execFileSync(findProgram('pg_dump'), ['--schema-only', publisher.url]);
    execFileSync(findProgram('psql'), ['-v', 'ON_ERROR_STOP=1', subscriber.url], { input });
    await asAdmin(publisher.url, 'CREATE PUBLICATION doorlist FOR ALL TABLES');
    await asAdmin(subscriber.url, `CREATE SUBSCRIPTION doorlist CONNECTION '${publisher.url}' PUBLICATION doorlist`);
    const copying = () => asAdmin(subscriber.url, `SELECT FROM pg_subscription_rel WHERE srsubstate <> 'r'`);
    await vi.waitFor(async () => expect(await copying()).toEqual([]), PATIENTLY);
    expect(await contents(subscriber.url)).toEqual(await contents(publisher.url));

    const copy = await serve(subscriber.url);
    const miaSees = async () => (await copy.request('{ organizations { totalCount } }', { as: 'mia' })).data;
    expect(await miaSees()).toEqual({ organizations: { totalCount: 1 } });

    await source.store.db.member.update({ where: { id: 'mia' }, data: { status: 'BANNED' } });
    const edit =
      'mutation { updateNote(id: "Note:n", input: { text: "new", seenBy: { remove: ["User:mia"] } }) { text } }';
    expect((await source.request(edit, { as: 'olga' })).errors).toBeUndefined();
    await vi.waitFor(
      async () => expect(await contents(subscriber.url)).toEqual(await contents(publisher.url)),
      PATIENTLY,
    );
    expect(await miaSees()).toEqual({ organizations: { totalCount: 0 } });
  },
  240_000,
);
