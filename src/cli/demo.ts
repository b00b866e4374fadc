import { randomBytes } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { builtInSystem } from '../domains/built-in.ts';
import { importData } from '../domains/data.ts';
import { signLocalToken } from '../identity/local-token.ts';
import { readImportFiles } from '../model/data/files.ts';
import { importFiles } from '../model/data/transfer.ts';
import type { Config } from '../server/config.ts';
import { json, type Route, requireBearer } from '../server/exchange.ts';
import type { Services } from '../server/services.ts';
import type { Store } from '../store/store.ts';
import { notFound } from '../support/errors.ts';
import { DAY } from '../support/time.ts';

/** The demo's terms of office. They are counted from `now`, so that one has always ended, one ends soon and one is to come. */
export function boardTerms(now: Date): { grants: object[] } {
  const today = Math.floor(now.getTime() / DAY) * DAY;
  const election = (year: number): string => new Date(today + (21 + 365 * year) * DAY).toISOString();
  const term = (user: string, role: string, year: number): object => ({
    user,
    role,
    on: 'Organization:society',
    startsAt: election(year - 1),
    endsAt: election(year),
  });
  return { grants: [term('lars', 'Treasurer', -1), term('tove', 'Treasurer', 0), term('nora', 'Secretary', 1)] };
}

const DEMO = fileURLToPath(new URL('../../examples/demo', import.meta.url));
const WEEK = 7 * 86_400;
const TOKENS = '/demo/tokens/';

export interface Demo {
  /** Fills a new database. */
  load(store: Store): Promise<void>;
  /** What the front page signs in with. `secret` signs local tokens. */
  routes(services: Services, secret: string): Route[];
  /** Returns the welcome text that is printed in the terminal. */
  introduce(store: Store, origin: string): Promise<string>;
}

/**
 * This file lists the demo's users by key and creation time, so that a later user with the same key is not taken for
 * one.
 */
function demoUsersPath({ dataDir }: Config): string {
  return join(dataDir, 'demo-users.json');
}

async function loadDemo(store: Store, config: Config): Promise<void> {
  await importFiles(store, await readImportFiles([DEMO], config.maxFileBytes));
  await importData(store, builtInSystem(), boardTerms(new Date()));
  const users = await store.db.user.findMany({ where: { worldId: null }, select: { id: true, createdAt: true } });
  writeFileSync(demoUsersPath(config), JSON.stringify(users));
}

async function peopleOfDemo(store: Store, config: Config): Promise<{ key: string; name: string }[]> {
  const path = demoUsersPath(config);
  if (store.kind !== 'embedded' || !existsSync(path)) return [];
  const OR = JSON.parse(readFileSync(path, 'utf8')) as { id: string; createdAt: string }[];
  const users =
    OR.length > 0 ? await store.db.user.findMany({ where: { OR, active: true }, orderBy: { id: 'asc' } }) : [];
  return users.map(({ id, name }) => ({ key: id, name }));
}

function demoRoutes({ store, config, postOffice }: Services, secret: string, password: string): Route[] {
  return [
    {
      path: '/demo/people',
      methods: ['GET'],
      async handle({ request }) {
        requireBearer(request, password);
        return json({
          people: await peopleOfDemo(store, config),
          mailbox: postOffice.mailbox !== undefined,
        });
      },
    },
    {
      path: `${TOKENS}*`,
      methods: ['POST'],
      async handle({ request, path }) {
        requireBearer(request, password);
        const person = (await peopleOfDemo(store, config)).find(({ key }) => path === TOKENS + encodeURIComponent(key));
        if (!person) throw notFound('User');
        return json({ token: await signLocalToken(secret, person.key, { expiresIn: WEEK }) });
      },
    },
  ];
}

export function createDemo(config: Config): Demo {
  // The password travels in the URL's fragment, which no request, log or referrer carries. It lasts until the server
  // stops.
  const password = randomBytes(18).toString('base64url');
  return {
    load: (store) => loadDemo(store, config),
    routes: (services, secret) => demoRoutes(services, secret, password),
    async introduce(store, origin) {
      const loaded = (await peopleOfDemo(store, config)).length > 0;
      const opening = loaded
        ? `Open the demo, and sign in as one of its people with a click:\n\n  ${origin}/#demo=${password}`
        : `The demo is loaded into a new embedded database only, and this is not one.\n\n  ${origin}/`;
      return `\n${opening}\n\nThe API is at ${origin}/graphql. For a token, run: npx doorlist token USER\n`;
    },
  };
}
