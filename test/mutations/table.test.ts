import { getNamedType, isLeafType } from 'graphql';
import { describe, expect, test } from 'vitest';
import { useApi } from '../support/api.ts';
import { schema } from '../support/system.ts';

// Each file in cases/ exports `data` (a data file), `cases`, and optionally `prepare(api)`, whose result is
// given to `args` where that is a function. A case is
//   name: { args, may: user, mayNot: { user: code }, writes?: false, gives?: false }
// with `token` in place of `may` where the kind of token matters.
const tables = Object.entries(import.meta.glob('./cases/*.ts', { eager: true }));
const mutations = schema.getMutationType().getFields();
const api = useApi();

test('every mutation in the schema is in the table', () => {
  const listed = new Set(tables.flatMap(([, { cases }]) => Object.keys(cases)));
  // These two are open to anonymous callers, and have no case: see test/domains/people.
  expect([...listed, 'requestSignIn', 'signIn'].sort()).toEqual(Object.keys(mutations).sort());
});

describe.each(tables)('%s', (_file, { data, cases, prepare }) => {
  test.each(Object.entries(cases))('%s', async (name, { args, may, token, mayNot, writes = true, gives = true }) => {
    await api.load(data);
    const prepared = await prepare?.(api);
    const given = typeof args === 'function' ? args(prepared) : args;
    const selection = isLeafType(getNamedType(mutations[name].type)) ? '' : '{ __typename }';
    const query = `mutation { result: ${name}${given ? `(${given})` : ''} ${selection} }`;
    const denials = () => api.store.db.auditEntry.count({ where: { action: name, outcome: 'DENIED' } });

    // Only what is open to every signed-in caller has nobody else to refuse.
    const refused = Object.entries({ anonymous: 'UNAUTHENTICATED', ...mayNot });
    if (mayNot !== null) expect(refused.length).toBeGreaterThan(1);
    const before = await api.store.contents();
    let denied = await denials();
    for (const [as, code] of refused) {
      const { errors } = await api.request(query, { as });
      expect({ as, code: errors?.[0].extensions.code }).toEqual({ as, code });
      expect(JSON.stringify(await api.store.contents()), `${as} was refused, but wrote`).toBe(JSON.stringify(before));
      expect(await denials()).toBe(++denied);
    }

    const { result } = await api.data(query, { as: may, token });
    expect(Boolean(result)).toBe(gives);
    if (writes) expect(await api.store.contents()).not.toEqual(before);
    else expect(await api.store.contents()).toEqual(before);
  });
});
