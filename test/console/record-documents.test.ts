import { parse, validate } from 'graphql';
import { beforeAll, describe, expect, it, vi } from 'vitest';
import { BuiltInRecordsDocument } from '../../src/console/generated/operations.ts';
import { importFile } from '../model/tables/support.ts';
import { useApi } from '../support/api.ts';
import { schema } from '../support/system.ts';
import { FORMULA, smallClub } from './records.ts';

const api = useApi();
beforeAll(() => importFile(api.store, smallClub));

it('every list, page and form of a built-in type fits the schema', async () => {
  // The console reads its session when it is loaded.
  vi.stubGlobal('location', new URL('http://127.0.0.1/console'));
  vi.stubGlobal('sessionStorage', { getItem: () => null });
  const { ASKED, modelOf } = await import('../../src/console/records/built-in-model.ts');
  const { CATALOGUE } = await import('../../src/console/records/catalogue.ts');
  const { commandDocument, listDocument, rowDocument } = await import('../../src/console/own-types/documents.ts');
  vi.unstubAllGlobals();

  const { data, errors } = await api.request(String(BuiltInRecordsDocument), { as: 'mia', variables: ASKED });
  expect(errors).toBeUndefined();
  const model = modelOf(data);
  expect([...model.keys()]).toEqual(Object.keys(CATALOGUE));
  for (const type of model.values()) {
    const entry = CATALOGUE[type.name];
    const commands = [...type.creates, type.update, ...type.commands, type.delete].filter(Boolean);
    const documents = [rowDocument(type), ...(type.list ? [listDocument(type)] : []), ...commands.map(commandDocument)];
    for (const document of documents) expect(validate(schema, parse(document)), document).toEqual([]);

    const named = [...(entry.creates ?? []), entry.update, ...(entry.commands ?? []), entry.delete].filter(Boolean);
    expect(commands.map(({ mutation }) => mutation)).toEqual(expect.arrayContaining(named.map(([name]) => name)));
    expect(type.columns.map(({ name }) => name)).toEqual(entry.columns);
    expect(type.namedBy.length, type.name).toBeGreaterThan(0);
    const words = commands.flatMap((one) => [
      one.lead,
      ...[...one.arguments, ...one.input].map((field) => field.description),
    ]);
    expect(words.join(' '), type.name).not.toMatch(/`|[A-Z]{3}|\b[Nn]ull\b/);
  }
});

it('a model’s types, unknown names and anonymous callers get no description', async () => {
  const query =
    '{ tableInfo(names: ["Claim", "constructor", "Venue"]) { name } mutationInfo(names: ["toString"]) { name } }';
  expect((await api.request(query, { as: 'mia' })).data).toEqual({ tableInfo: [{ name: 'Venue' }], mutationInfo: [] });
  expect((await api.request(query)).data).toEqual({ tableInfo: null, mutationInfo: null });
});

describe('the CSV of an own type', () => {
  async function download(as, given) {
    const search = new URLSearchParams({ on: 'Organization:club', type: 'Claim', ...given });
    const response = await fetch(`${api.origin}/downloads/records.csv?${search}`, {
      headers: { authorization: `Bearer ${await api.token(as)}` },
    });
    return { status: response.status, lines: (await response.text()).split('\r\n') };
  }

  it('has what the caller may read, with texts as texts and times in the zone that is asked for', async () => {
    const { lines } = await download('ben', { timeZone: 'Europe/Oslo' });
    expect(lines[0]).toMatch(/^Title,Claimant,Amount,Spent on,Left at \(Europe\/Oslo\),.*,State,Remark count,/);
    expect(lines.find((line) => line.startsWith('Taxi'))).toMatch(/^Taxi,Mia Moss,\(guarded\),,2030-05-17 18:00:00,/);
    expect(lines.find((line) => line.includes('HYPERLINK'))).toContain(
      `"'${FORMULA.replaceAll('"', '""')}",Ben Brook,-900,`,
    );
    expect(lines.join()).not.toContain('Reserve');
    expect((await download('olga')).lines.join()).toContain(',Reserve,');
  });

  it('refuses a built-in type, an unknown one and an unknown zone', async () => {
    const statuses = [{ type: 'User' }, { type: '{' }, { timeZone: 'Mars/Olympus' }].map((one) =>
      download('olga', one),
    );
    expect((await Promise.all(statuses)).map(({ status }) => status)).toEqual([404, 404, 400]);
  });
});
