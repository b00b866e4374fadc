import { afterAll, beforeAll, expect } from 'vitest';
import { keepRows, openTestDatabase } from './database.ts';
import { startTestServer } from './server.ts';
import { importData } from './system.ts';

/** An import of many rows also analyzes their tables. */
const MOST_KEPT_TEXT = 30_000;

/** Gives `api` a `store` and all of `startTestServer`'s members while the file's tests run. */
export function useServer(api, overrides) {
  beforeAll(async () => {
    api.store = await openTestDatabase();
    Object.assign(api, await startTestServer(api.store, overrides));
  });
  afterAll(async () => {
    await api.close();
    await api.store.close();
  });
  return api;
}

/**
 * A database and a server for one test file. The result has all of `startTestServer`'s members once the
 * tests run, and those below.
 */
export function useApi(overrides) {
  let last;
  let loadedIn;
  const api = {
    /** Replaces everything in the database with a data file's rows. A test may get a copy of the last test's import. */
    async load(data) {
      const text = JSON.stringify(data);
      await api.store.clear();
      const earlier = loadedIn;
      loadedIn = expect.getState().currentTestName;
      if (last?.text === text && earlier !== loadedIn) return void (await last.restore());
      await importData(api.store, data);
      await api.store.db.auditEntry.deleteMany({ where: { action: 'import' } });
      last = text.length < MOST_KEPT_TEXT ? { text, restore: await keepRows(api.store) } : undefined;
    },
    /** The data of a request that must have no errors. */
    async data(query, options) {
      const { data, errors } = await api.request(query, options);
      if (errors) throw new Error(`${query}\nfailed with ${JSON.stringify(errors)}`);
      return data;
    },
    /** The `extensions` of the first error of a request that must fail and write nothing but the audit log. */
    async refusal(query, options) {
      const before = JSON.stringify(await api.store.contents());
      const { data, errors } = await api.request(query, options);
      if (!errors) throw new Error(`${query}\nsucceeded with ${JSON.stringify(data)}`);
      if (JSON.stringify(await api.store.contents()) !== before) throw new Error(`${query}\nfailed, but wrote`);
      return errors[0].extensions;
    },
    async can(as, permission, on, traits) {
      const query = 'query ($check: CheckInput!) { check(checks: [$check]) { allowed } }';
      return (await api.data(query, { as, traits, variables: { check: { permission, on } } })).check[0].allowed;
    },
  };
  return useServer(api, overrides);
}
