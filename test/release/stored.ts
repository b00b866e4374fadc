import { expect } from 'vitest';
import { createDoorlist } from '../../src/index.ts';
import { decisionsOf, pinnedJson, rowsOf, serving } from './pinned.ts';

export const stored = pinnedJson('0.1.0', 'stored');

/** Serves a database with the rows of release 0.1.0. Each of `tokens` was made by the release, for Zoé. */
export function expectSameDecisions(settings, tokens) {
  return serving(createDoorlist, settings, async (api) => {
    expect(await decisionsOf(api, stored.questions)).toEqual(stored.decisions);
    for (const token of tokens) {
      expect(await api.request('{ viewer { name } }', { token })).toEqual({ data: { viewer: { name: 'Zoé Núñez' } } });
    }
  });
}

/** Tables and columns may have been added. The stamps are no data: they change with any write. */
export async function expectSameRows(connection, { RightsStamp: _, ...rows }) {
  expect(await rowsOf(connection, Object.keys(rows))).toMatchObject(rows);
}
