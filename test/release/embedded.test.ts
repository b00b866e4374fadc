import { join } from 'node:path';
import { PGlite } from '@electric-sql/pglite';
import { describe, expect, it } from 'vitest';
import { createDoorlist } from '../../src/index.ts';
import { useProcesses } from '../support/processes.ts';
import { expectChoir } from './choir.ts';
import { serving, unpackEmbedded } from './pinned.ts';
import { expectSameDecisions, expectSameRows, stored } from './stored.ts';

const METRICS_TOKEN = 'the-token-of-the-metrics-in-this-test';

/** What each route of release 0.1.0 answered, with Zoé's token unless the row has its own. */
const ROUTES = [
  ['/graphql?query={__typename}', 200, 'application/json'],
  ['/health', 200, 'application/json'],
  ['/health/live', 200, 'application/json'],
  ['/health/ready', 200, 'application/json'],
  ['/metrics', 200, 'text/plain', METRICS_TOKEN],
  ['/gate?permission=event:update&on=Event:zumba', 204, undefined],
  ['/gate?permission=platform:admin', 403, 'application/json'],
  ['/sign-in.json', 200, 'application/json'],
  ['/console', 200, 'text/html'],
  ['/console/', 302, undefined],
  ['/graphiql', 200, 'text/html'],
  ['/graphiql/', 302, undefined],
];

/** Those that release 0.2.0 added. */
const ADDED_ROUTES = [
  ...['members', 'grants', 'audit'].map((name) => [`/downloads/${name}.csv?on=Organization:choir`, 200, 'text/csv']),
  ['/downloads/attendees.csv?on=Event:gala', 200, 'text/csv'],
  ['/invitation?code=x', 200, 'text/html'],
  ['/sign-in?code=x', 200, 'text/html'],
  ['/unsubscribe?code=x', 404, 'text/html'],
];

async function expectRoutes({ origin }, routes, usualToken) {
  for (const [path, status, type, token = usualToken] of routes) {
    const response = await fetch(origin + path, { redirect: 'manual', headers: { authorization: `Bearer ${token}` } });
    expect([path, response.status, response.headers.get('content-type')?.split(';')[0]]).toEqual([path, status, type]);
  }
}

describe('a data directory of release 0.1.0', () => {
  const dataDir = unpackEmbedded('0.1.0', join(useProcesses().directory, 'data'));

  it('opens whole, decides the same and takes the tokens of then', async () => {
    await expectSameDecisions({ dataDir }, [stored.tokens.embedded, stored.tokens.api]);
    const pglite = await PGlite.create(join(dataDir, 'database'));
    await expectSameRows(pglite, stored.rows.embedded).finally(() => pglite.close());
  });

  it('is served on every route of then', () =>
    serving(createDoorlist, { dataDir, metricsToken: METRICS_TOKEN }, (api) =>
      expectRoutes(api, ROUTES, stored.tokens.embedded),
    ));
});

describe('a data directory of release 0.2.0', () => {
  const dataDir = unpackEmbedded('0.2.0', join(useProcesses().directory, 'data'));

  it('opens, and all in it still works', () =>
    expectChoir({ dataDir }, 'embedded', { andThen: (api, { token }) => expectRoutes(api, ADDED_ROUTES, token) }));
});
