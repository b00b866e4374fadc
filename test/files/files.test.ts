import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { Readable } from 'node:stream';
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { parseSource } from '../../src/data-file/source.ts';
import { moveFiles } from '../../src/files/move.ts';
import { FileStorage } from '../../src/files/storage.ts';
import { servableSystem } from '../../src/model/apply.ts';
import { exportAll, importFiles } from '../../src/model/data/transfer.ts';
import { readModel } from '../../src/model/system.ts';
import { createClient } from '../../src/sdk/index.ts';
import { createLog } from '../../src/server/log.ts';
import { PRISMA_TABLES } from '../../src/store/rows.ts';
import { hashOf } from '../../src/support/codes.ts';
import { DAY, MINUTE } from '../../src/support/time.ts';
import { apply, exportText, importFile, useModelApi } from '../model/tables/support.ts';
import { clientOf } from '../support/client.ts';
import { clear, keepRows } from '../support/database.ts';
import { hasS3, startS3 } from '../support/s3.ts';
import { startTestServer, TEST_SECRET } from '../support/server.ts';
import { findProgram, freePort } from '../support/services.ts';
import { bytesOf, CLUB, filesOf, MODEL, noise, PDF, PNG } from './club.ts';

const START = Date.parse('2030-01-01T10:05:00Z');
const ORIGIN = 'https://app.example.org';
const METRICS = 'm'.repeat(32);
let logged = '';
const api = useModelApi({
  maxUploadBytes: 1_200_000,
  maxPendingUploadBytes: 2_000_000,
  corsOrigins: [ORIGIN],
  metricsToken: METRICS,
  log: createLog('debug', { write: (line) => (logged += line) }),
});
const { post, upload, give, read, attach } = filesOf(api);
const directory = mkdtempSync(join(tmpdir(), 'doorlist-files-'));
afterAll(() => rmSync(directory, { recursive: true, force: true }));

const statusOf = async (url, headers) => (await fetch(url, { headers })).status;
const codeOf = async (answer) => (await answer).errors?.[0].extensions.code;
const at = (time) => api.setClock(START + time);

async function kept(server = api) {
  await server.services.files.worker.drain();
  return { files: await api.store.db.storedFile.count(), chunks: await api.store.db.fileChunk.count() };
}

async function poster() {
  const query = 'mutation ($id: ID!) { createPoster(event: "Event:gala", input: { picture: $id }) { id } }';
  return (await api.data(query, 'olga', { id: await upload(PNG, 'olga') })).createPoster.id;
}

let reset;
beforeAll(async () => {
  await api.load(CLUB);
  const tables = Object.keys(PRISMA_TABLES).filter((name) => name !== 'StoredModel');
  const own = await api.store.db.$queryRawUnsafe(`SELECT tablename::text FROM pg_tables WHERE tablename LIKE 'own%'`);
  tables.push(...own.map(({ tablename }) => tablename));
  const putBack = await keepRows(api.store, tables);
  reset = () => clear(api.store, tables).then(putBack);
});
beforeEach(async () => {
  at(0);
  await kept();
  await reset();
});

describe('an upload', () => {
  test('needs a signed-in caller who is not viewing, and a name', async () => {
    expect((await post(PNG, 'anonymous')).status).toBe(401);
    expect((await post(PNG, { as: 'root', headers: { 'Doorlist-View-As': 'mia' } })).status).toBe(403);
    expect(await api.store.db.auditEntry.count({ where: { action: 'upload', outcome: 'DENIED' } })).toBe(1);
    for (const name of ['', 'folder/', 'x'.repeat(256)]) expect((await post(PNG, 'mia', name)).status).toBe(400);
    expect((await post(new FormData())).status).toBe(400);
    expect(await kept()).toEqual({ files: 0, chunks: 0 });
  });

  test('works once and for its uploader alone, and a refused write leaves it', async () => {
    const id = await upload(PDF, 'mia', 'receipt.pdf');
    expect(await codeOf(give({ receipt: id }, 'olga'))).toBe('NOT_FOUND');
    expect(await codeOf(give({ receipt: id, extra: id }))).toBe('NOT_FOUND');
    const both = await Promise.all([codeOf(give({ receipt: id })), codeOf(give({ receipt: id }))]);
    expect(both.sort()).toEqual(['NOT_FOUND', undefined]);
    expect(await read('receipt')).toMatchObject({ name: 'receipt.pdf', type: 'application/pdf', size: PDF.length });
    expect(await read('receipt', 'olga')).not.toBeNull();
  });

  test('must fit @accept, by its content', async () => {
    const svg = '<svg xmlns="http://www.w3.org/2000/svg"><script>alert(1)</script></svg>';
    for (const body of [svg, `<?xml version="1.0"?>${svg}`, 'BMW, 40 km', Buffer.concat([PNG, Buffer.alloc(5000)])]) {
      const id = await upload(body, { as: 'mia', headers: { 'content-type': 'image/png' } }, 'a.png');
      expect((await give({ receipt: id })).errors[0].extensions).toEqual({
        code: 'BAD_USER_INPUT',
        field: 'input.receipt',
      });
      expect(await codeOf(give({ extra: id }))).toBeUndefined();
    }
  });

  test('is refused past the limit before it is sent, or as soon as it passes', async () => {
    const headers = { ...(await api.headersFor({ as: 'mia' })), 'content-length': 1_200_001 };
    const unsent = request(`${api.origin}/files?name=a`, { method: 'POST', headers });
    unsent.flushHeaders();
    expect((await once(unsent, 'response'))[0].statusCode).toBe(413);
    unsent.destroy();
    expect((await post(Readable.from([noise(1_000_000), noise(300_000)]))).status).toBe(413);
    expect(await kept()).toEqual({ files: 0, chunks: 0 });
  });

  test('counts against its user until it is taken, and goes after a day', async () => {
    const responses = await Promise.all([1, 2, 3].map(() => post(noise(900_000))));
    expect(responses.map(({ status }) => status).sort()).toEqual([201, 201, 429]);
    const [first, second] = await Promise.all(responses.filter(({ ok }) => ok).map((one) => one.json()));
    await give({ extra: first.id });
    await upload(noise(900_000));
    at(DAY - 1);
    expect((await kept()).files).toBe(3);
    at(DAY);
    expect(await codeOf(give({ extra: second.id }))).toBe('NOT_FOUND');
    expect(await kept()).toEqual({ files: 1, chunks: 4 });
  });

  test('by the SDK tells its progress, and its refusals', async () => {
    const client = createClient({ url: api.url, token: await api.token('mia') });
    const [bytes, seen] = [noise(600_000), []];
    const { id } = await client.upload(new File([bytes], 'a&b $&.bin'), { onProgress: ({ sent }) => seen.push(sent) });
    expect(seen).toEqual([0, 262_144, 524_288, 600_000]);
    await give({ extra: id });
    const { name, url } = await read('extra');
    expect([name, (await bytesOf(await fetch(url))).equals(bytes)]).toEqual(['a&b $&.bin', true]);
    await expect(client.upload(new Blob([noise(1_200_001)]), { name: 'a' })).rejects.toMatchObject({ status: 413 });
  });

  test('by the SDK takes bytes, and refuses a path', async () => {
    const client = createClient({ url: api.url, token: await api.token('mia') });
    // A small Buffer is a part of a larger one, which must not be sent with it.
    for (const bytes of [Buffer.from('kale'), new TextEncoder().encode('kale').buffer]) {
      const seen = [];
      const { id } = await client.upload(bytes, { name: 'a.txt', onProgress: (progress) => seen.push(progress) });
      expect(seen.at(-1)).toEqual({ sent: 4, total: 4 });
      await give({ extra: id });
      expect(await (await fetch((await read('extra')).url)).text()).toBe('kale');
    }
    await expect(client.upload(Buffer.from('kale'))).rejects.toMatchObject({ code: 'BAD_USER_INPUT', field: 'name' });
    await expect(client.upload('kale.png', { name: 'kale.png' })).rejects.toThrow(
      'upload needs a File, or bytes and a name.',
    );
  });
});

describe('a download', () => {
  test.each([
    [PNG, 'image/png', 'inline'],
    [PDF, 'application/pdf', 'inline'],
    ['<!doctype html><script>alert("é")</script>', 'text/plain', 'attachment'],
    ['<?xml version="1.0"?><svg/>', 'application/xml', 'attachment'],
    [Buffer.from([0x61, 0xc3]), 'application/octet-stream', 'attachment'],
    ['', 'text/plain', 'attachment'],
  ])('of file %# has its type and its name', async (body, type, disposition) => {
    const file = await attach('extra', body, '../Blåbær\r\n "é".html');
    expect(file).toMatchObject({ name: 'Blåbær "é".html', type });
    const response = await fetch(file.url);
    expect(await bytesOf(response)).toEqual(Buffer.from(body));
    expect(Object.fromEntries(response.headers)).toMatchObject({
      'content-type': expect.stringContaining(type),
      'content-disposition': `${disposition}; filename="Blab_r \\"e\\".html"; filename*=UTF-8''Bl%C3%A5b%C3%A6r%20%22%C3%A9%22.html`,
      'content-security-policy': expect.stringMatching(/(default|script)-src 'none'/),
      'x-content-type-options': 'nosniff',
      'cache-control': 'private, no-cache',
    });
  });

  test('has ranges and an ETag, for other origins too, and is counted but not logged', async () => {
    const bytes = noise(600_000);
    const { url } = await attach('extra', bytes);
    for (const [range, start, end] of [
      ['0-0', 0, 1],
      ['262143-524288', 262_143, 524_289],
      ['599990-', 599_990, 600_000],
      ['-5', 599_995, 600_000],
      ['599999-700000', 599_999, 600_000],
    ]) {
      const response = await fetch(url, { headers: { range: `bytes=${range}` } });
      expect([response.status, response.headers.get('content-range')]).toEqual([
        206,
        `bytes ${start}-${end - 1}/600000`,
      ]);
      expect((await bytesOf(response)).equals(bytes.subarray(start, end))).toBe(true);
    }
    expect(await statusOf(url, { range: 'bytes=600000-' })).toBe(416);
    const { headers } = await fetch(url, { method: 'HEAD', headers: { origin: ORIGIN } });
    expect([headers.get('content-length'), headers.get('access-control-allow-origin')]).toEqual(['600000', ORIGIN]);
    expect(headers.get('access-control-expose-headers')).toContain('Content-Range');
    expect(await statusOf(url, { 'if-none-match': `"a", W/${headers.get('etag')}` })).toBe(304);
    expect((await bytesOf(await fetch(url, { headers: { range: 'bytes=0-0', 'if-range': '"a"' } }))).length).toBe(
      600_000,
    );
    const preflight = await fetch(`${api.origin}/files?name=a`, { method: 'OPTIONS', headers: { origin: ORIGIN } });
    expect([preflight.status, preflight.headers.get('access-control-allow-origin')]).toEqual([204, ORIGIN]);

    expect(logged).toContain('"path":"/files/*"');
    expect(logged).not.toContain(url.split('/').at(-1).slice(0, 20));
    const metrics = await fetch(`${api.origin}/metrics`, { headers: { authorization: `Bearer ${METRICS}` } });
    expect(await metrics.text()).toMatch(/doorlist_file_bytes_total\{direction="download"\} [1-9]/);
  });

  test('is judged each time, and is 404 and never 304 without the right or the file', async () => {
    const own = await attach('receipt', PNG);
    const { url } = await read('receipt', 'sam');
    const cached = { 'if-none-match': (await fetch(url)).headers.get('etag') };
    expect(await statusOf(url, cached)).toBe(304);
    await give({ auditor: null });
    expect(await read('receipt', 'sam')).toBeNull();
    expect(await statusOf(url, { ...cached, ...(await api.headersFor({ as: 'mia' })) })).toBe(404);
    expect(await statusOf(own.url, { authorization: 'Bearer bad', 'doorlist-view-as': 'sam' })).toBe(200);
    for (const altered of [own.url.slice(0, -2), `${own.url}=`, `${api.origin}/files/a`])
      expect(await statusOf(altered)).toBe(404);
    await attach('receipt', PNG);
    expect(await statusOf(own.url, cached)).toBe(404);
  });

  test('has one address in each half hour, which ends within an hour, or with its token', async () => {
    const { url } = await attach('receipt', PNG);
    const brief = await read('receipt', { token: await api.token('mia', { expiresIn: 60 }) });
    at(24 * MINUTE);
    expect([(await read('receipt')).url, await statusOf(brief.url)]).toEqual([url, 404]);
    at(54 * MINUTE);
    expect((await read('receipt')).url).not.toBe(url);
    expect(await statusOf(url)).toBe(200);
    at(55 * MINUTE);
    expect(await statusOf(url)).toBe(404);
  });

  test('gets its next address to a live query in time', async () => {
    const { url } = await attach('extra', PNG);
    const answers = createClient({ url: api.url, token: await api.token('mia', { expiresIn: 9999 }) }).watch(
      '{ claims { nodes { extra { url } } } }',
    );
    const next = async () => (await answers.next()).value.data.claims.nodes[0].extra.url;
    expect(await next()).toBe(url);
    at(25 * MINUTE);
    expect(await next()).toBe((await read('extra')).url);
    await answers.return();
  });

  test("keeps an API token's list, and ends when it or a session is withdrawn", async () => {
    await attach('receipt', PNG);
    const session = { id: 'phone', user: 'mia', hash: hashOf('doorlist-session_a'), expiresAt: '2031-01-01T00:00:00Z' };
    const apiToken = { id: 'script', user: 'olga', name: 'Script', narrowed: true, hash: hashOf('doorlist_a') };
    await importFile(api.store, {
      signInSessions: [session],
      apiTokens: [{ ...apiToken, permissions: ['claim:view', 'claim:view_receipt'] }],
    });
    const senders = [{ token: 'doorlist-session_a' }, { token: 'doorlist_a' }];
    const urls = await Promise.all(senders.map(async (sender) => (await read('receipt', sender)).url));
    expect(await Promise.all(urls.map((url) => statusOf(url)))).toEqual([200, 200]);
    await api.request('mutation { signOut }', senders[0]);
    await importFile(api.store, { apiTokens: [{ ...apiToken, permissions: ['claim:view'] }] });
    expect(await Promise.all(urls.map((url) => statusOf(url)))).toEqual([404, 404]);
  });

  test('ends with a term, and with the right to view as somebody, which is audited', async () => {
    await attach('receipt', PNG);
    await give({ auditor: null });
    await importFile(api.store, {
      roles: [{ organization: 'choir', name: 'Clerk', permissions: ['claim:view_receipt'] }],
      grants: [{ user: 'sam', role: 'Clerk', on: 'Organization:choir', endsAt: new Date(START + MINUTE) }],
    });
    const viewing = (user) => read('receipt', { as: 'root', headers: { 'Doorlist-View-As': user } });
    const urls = [await read('receipt', 'sam'), await viewing('sam'), await viewing('mia')].map(({ url }) => url);
    const statuses = () => Promise.all(urls.map((url) => statusOf(url)));
    await api.store.db.auditEntry.deleteMany();
    expect(await statuses()).toEqual([200, 200, 200]);
    expect(await api.store.db.auditEntry.count({ where: { action: 'viewAs' } })).toBe(2);
    at(MINUTE);
    expect(await statuses()).toEqual([404, 404, 200]);
    await importFile(api.store, { users: [{ id: 'root', level: 'USER' }] });
    expect(await statuses()).toEqual([404, 404, 404]);
  });

  test('of an anonymous caller lasts as long as the row is public', async () => {
    const id = await poster();
    const { url } = await read('picture', 'anonymous', id);
    at(400 * DAY);
    expect([(await read('picture', 'anonymous', id)).url, await statusOf(url)]).toEqual([url, 200]);
    const update = (input) =>
      api.request(`mutation { updatePoster(id: "${id}", input: { ${input} }) { id } }`, { as: 'olga' });
    expect(await codeOf(update('picture: null'))).toBe('BAD_USER_INPUT');
    await update('shown: false');
    expect(await statusOf(url)).toBe(404);
  });

  test('has a limit of its own', async () => {
    const server = await startTestServer(api.store, { downloadLimit: 1, rateLimit: 3 });
    const { url } = await filesOf(server).attach('extra', PNG);
    expect([await statusOf(url), await statusOf(url)]).toEqual([200, 429]);
    await server.close();
  });
});

test('where asks only whether there is a file that the caller reads', async () => {
  await attach('receipt', PNG);
  await give({ auditor: null });
  const asking = (test) => `{ claims(where: { receipt: { ${test} } }) { totalCount } }`;
  const count = async (as) => (await api.data(asking('isNull: false'), as)).claims.totalCount;
  expect([await count('mia'), await count('sam')]).toEqual([1, 0]);
  expect((await api.request(asking('equals: "a"'), { as: 'mia' })).errors[0].message).toContain('FileWhere');
});

test('the bytes go with their value, row, parent and organization, and uploads with their user', async () => {
  await attach('receipt', PNG);
  await attach('receipt', PDF);
  await attach('extra', PDF);
  await give({ extra: null });
  await poster();
  await upload(PNG, 'mia', 'waiting.png');
  expect((await kept()).files).toBe(3);
  const { personalData } = (await api.data('{ viewer { personalData } }', 'mia')).viewer;
  expect(personalData).toMatchObject({
    LooseFile: [{ name: 'waiting.png' }],
    Claim: [{ receipt: { type: 'application/pdf' } }],
  });
  await api.data('mutation { deleteAccount }', 'mia');
  expect((await kept()).files).toBe(2);
  await api.data('mutation { deleteEvent(id: "Event:gala") }', 'olga');
  expect((await kept()).files).toBe(1);
  await api.data('mutation { deleteOrganization(id: "Organization:choir") }', 'root');
  expect(await kept()).toEqual({ files: 0, chunks: 0 });
});

test('a host that has fetch alone serves files, at the origin that was asked', async () => {
  const headers = await api.headersFor({ as: 'mia' });
  const send = (path, init) =>
    api.handler.fetch(new Request(new URL(path, ORIGIN), init), { clientAddress: '127.0.0.1' });
  await give({ extra: (await (await send('/files?name=a.png', { method: 'POST', headers, body: PNG })).json()).id });
  const answer = await send('/graphql?query={claims{nodes{extra{url}}}}', { headers });
  const { url } = (await answer.json()).data.claims.nodes[0].extra;
  expect([new URL(url).origin, await bytesOf(await send(url))]).toEqual([ORIGIN, PNG]);
});

const NGINX = findProgram('nginx');

test.skipIf(!NGINX)("files pass nginx's example configuration, and stay out of its log", async () => {
  const origin = `http://127.0.0.1:${await freePort()}`;
  const example = readFileSync('examples/nginx/doorlist.conf', 'utf8')
    .replace('127.0.0.1:4000', new URL(api.origin).host)
    .replace('127.0.0.1:8080', new URL(origin).host);
  const scratch = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map((kind) => `${kind}_temp_path ${kind};`);
  const main = `daemon off; master_process off; pid nginx.pid; events {} http { access_log access.log; ${scratch.join(' ')}\n${example} }`;
  writeFileSync(join(directory, 'nginx.conf'), main);
  const nginx = spawn(NGINX, ['-p', directory, '-e', 'stderr', '-c', 'nginx.conf'], { stdio: 'inherit' });
  try {
    await vi.waitFor(() => fetch(`${origin}/graphql`), { timeout: 30_000 });
    const proxied = filesOf({ ...api, ...clientOf(origin, TEST_SECRET, () => new Date(START)) });
    const bytes = noise(1_100_000);
    const { url } = await proxied.attach('extra', bytes);
    expect([new URL(url).origin, (await bytesOf(await fetch(url))).equals(bytes)]).toEqual([origin, true]);
    expect((await proxied.post(noise(1_200_001))).status).toBe(413);
    expect(readFileSync(join(directory, 'access.log'), 'utf8')).toBe('');
  } finally {
    if (nginx.kill()) await once(nginx, 'exit');
  }
});

async function backUp(path, storage) {
  const parts = [];
  await exportAll(api.store, 'yaml', (part) => void parts.push(part), { path, storage });
  return parts.join('');
}

const restore = (text, files) => importFiles(api.store, { sources: [parseSource('backup.yaml', text)] }, { files });

test('a backup needs its files, whole, and an import replaces only those that differ', async () => {
  const files = { path: join(directory, 'backup'), storage: new FileStorage() };
  const { url } = await attach('receipt', PNG, 'Quittung für Taxi.png');
  await attach('extra', PNG);
  await expect(exportText(api.store)).rejects.toThrow('--files');
  const text = await backUp(files.path, files.storage);
  expect(await restore(text)).toMatchObject({ created: 0, updated: 0 });
  expect(await statusOf(url)).toBe(200);

  await attach('receipt', PDF);
  await expect(restore(text)).rejects.toThrow(/receipt.*--files/s);
  const stored = join(files.path, readdirSync(files.path)[0]);
  writeFileSync(stored, Buffer.from(PNG).reverse());
  await expect(restore(text, files)).rejects.toThrow('is damaged');
  writeFileSync(stored, PNG);
  await restore(text, files);
  const file = await read('receipt');
  expect([file.name, await bytesOf(await fetch(file.url))]).toEqual(['Quittung für Taxi.png', PNG]);
  expect((await kept()).files).toBe(2);
});

describe('a model', () => {
  const withField = (field, more = '') =>
    readModel(`type Note @model(parent: "organization") { organization: Organization! @inherited ${field} } ${more}`);

  test.each([
    ['a: String @inherited @accept(maxBytes: 1)', 'stands on a field of'],
    ['a: File @inherited @accept(types: ["pdf"])', 'no type of file'],
    ['a: File @inherited @accept(types: [])', 'no file would fit'],
    ['a: File @inherited @accept(maxBytes: 0)', 'whole number'],
    ['a: File @inherited @unique', 'cannot be @unique'],
    ['a: File @inherited @default(value: "a")', 'comes from an upload'],
    ['a: [File!]! @inherited', 'cannot hold File'],
  ])('is refused with %s', (field, message) => expect(() => withField(field)).toThrow(message));

  test('keeps a File of its own', () => {
    const own = 'type File @model(parent: "organization") { organization: Organization! @inherited }';
    const { schema } = servableSystem(withField('a: File @inherited', own));
    expect(Object.keys(schema.getType('NoteFilter').getFields())).toContain('a');
    expect(Object.keys(schema.getType('File').getFields())).toContain('organization');
  });

  test('keeps the files of a renamed field, and drops those of a dropped field or type', async () => {
    await attach('receipt', PNG);
    await attach('extra', PDF);
    await poster();
    const renamed = MODEL.replace('extra: File', 'more: File @renamed(from: "extra")').replace('5000', '9');
    expect((await apply(api.store, renamed)).changes.join()).toContain('"image/*"], maxBytes: 9)');
    expect(await bytesOf(await fetch((await read('more')).url))).toEqual(PDF);
    const less = renamed.replace(/^ {2}more:.*$/m, '').replace(/type Poster[^}]*}/, '');
    await expect(apply(api.store, less)).rejects.toThrow('Dropping Claim.more loses its value in 1 row');
    await apply(api.store, less, { allowDataLoss: true });
    expect(await kept()).toEqual({ files: 1, chunks: 1 });
    await apply(api.store, MODEL);
  });
});

describe.skipIf(!hasS3)('with an S3 store', () => {
  let s3;
  let server;
  beforeAll(async () => {
    s3 = await startS3();
    server = await startTestServer(api.store, { filesUrl: s3.url, clock: () => new Date(START) });
    // This one knows no S3 store, and would put off the other's jobs.
    await api.services.files.worker.stop();
  });
  afterAll(async () => {
    await server.close();
    await s3.close();
  });

  test('files go there, move both ways under one address, and are removed', async () => {
    const bytes = noise(600_000);
    await attach('receipt', PNG);
    const { url } = await filesOf(server).attach('extra', bytes);
    const move = (to) => moveFiles(api.store.db, server.services.files.storage, to);
    const state = async () => {
      const part = await bytesOf(await fetch(url, { headers: { range: 'bytes=5-' } }));
      return [part.equals(bytes.subarray(5)), s3.objects().length, (await kept(server)).chunks];
    };
    expect(await state()).toEqual([true, 1, 1]);
    expect([await move('DATABASE'), ...(await state())]).toEqual([1, true, 0, 4]);
    expect([await move('S3'), await move('S3'), ...(await state())]).toEqual([2, 0, true, 2, 0]);
    await give({ receipt: null });
    expect((await filesOf(server).attach('extra', '')).size).toBe(0);
    await give({ extra: null });
    expect([(await kept(server)).files, s3.objects()]).toEqual([0, []]);
  });

  test('a store that refuses or is down is 503, and removals wait for it', async () => {
    const wrong = await startTestServer(api.store, { filesUrl: s3.url.replace('secret', 'wrong') });
    await wrong.services.files.worker.stop();
    expect((await filesOf(wrong).post(PNG)).status).toBe(503);
    await wrong.close();

    const { url } = await filesOf(server).attach('extra', PNG);
    await s3.stop();
    expect([await statusOf(url), (await filesOf(server).post(PNG)).status]).toEqual([503, 503]);
    await give({ extra: null });
    expect([(await kept(server)).files > 0, s3.objects().length]).toEqual([true, 1]);
    await s3.start();
    server.setClock(START + DAY);
    expect([(await kept(server)).files, s3.objects()]).toEqual([0, []]);
  });
});
