import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { brotliDecompressSync } from 'node:zlib';
import { clientOf } from '../support/client.ts';

// What each release offered and stored, as make.ts recorded it. Never edit or remake those files.

/** Commits 85d1723 and 419ef29. */
export const RELEASES = ['0.1.0', '0.2.0'];

export const pinnedPath = (release, name) => new URL(`./${release}/${name}.br`, import.meta.url);
export const pinned = (release, name) => brotliDecompressSync(readFileSync(pinnedPath(release, name)));
export const pinnedJson = (release, name) => JSON.parse(pinned(release, `${name}.json`).toString());

/** Gives `dataDir` the release's embedded database and secret. */
export function unpackEmbedded(release, dataDir) {
  mkdirSync(dataDir, { recursive: true });
  execFileSync('tar', ['-xf', '-', '-C', dataDir], { input: pinned(release, 'embedded.tar') });
  return dataDir;
}

/** Mounts what `createDoorlist` gives on a free port, for the length of `action`. */
export async function serving(createDoorlist, settings, action) {
  const doorlist = await createDoorlist({ env: {}, rateLimit: 0, logLevel: 'silent', ...settings });
  const server = createServer(doorlist.handler);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  try {
    const { token, ensureUser } = doorlist;
    return await action({ ...clientOf(`http://127.0.0.1:${server.address().port}`), token, ensureUser });
  } finally {
    server.close().closeAllConnections();
    await doorlist.close();
  }
}

/** The data of an operation that must succeed. */
export async function dataOf(api, user, query, variables = {}) {
  const { data, errors } = await api.request(query, { token: user ? await api.token(user) : undefined, variables });
  assert.equal(errors, undefined, `${query}: ${JSON.stringify(errors)}`);
  return data;
}

/** For each user, the checks that they pass and the rows that each list shows them. */
export async function decisionsOf(api, { users, checks, lists }) {
  const fields = lists.map((list) => `${list}(first: 100) { nodes { id } }`);
  const query = `query ($checks: [CheckInput!]!) { check(checks: $checks) { allowed } ${fields.join(' ')} }`;
  const decisions = {};
  for (const user of users) {
    const token = user === 'anonymous' ? undefined : await api.token(user, { traits: ['conf'] });
    const { data, errors } = await api.request(query, { token, variables: { checks } });
    decisions[user] = data
      ? {
          allowed: checks.filter((_, at) => data.check[at].allowed).map(({ permission, on }) => `${permission} ${on}`),
          ...Object.fromEntries(lists.map((list) => [list, data[list]?.nodes.map(({ id }) => id).sort() ?? null])),
        }
      : errors[0].extensions.code;
  }
  return decisions;
}

/** Every row of each table, through a `pg` client or PGlite. */
export async function rowsOf(connection, tables) {
  const rows = {};
  for (const table of tables) {
    const answer = await connection.query(`SELECT to_jsonb(t) AS row FROM "${table}" t ORDER BY id COLLATE "C"`);
    rows[table] = answer.rows.map(({ row }) => row);
  }
  return rows;
}

/** The operands and flags in a command's `--help`. */
export function usageIn(help) {
  const operands = /^Usage: .*/.exec(help)[0].match(/[<[](?!options)\S+/g) ?? [];
  return { operands, flags: help.match(/(?<=^ {2}(?:-\w, )?)--[\w-]+(?: [<[])?/gm) };
}
