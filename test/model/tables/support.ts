import { parseSource } from '../../../src/data-file/source.ts';
import { applyModel } from '../../../src/model/apply.ts';
import { modelIn } from '../../../src/model/data/files.ts';
import { exportAll, importFiles } from '../../../src/model/data/transfer.ts';
import { readModel } from '../../../src/model/system.ts';
import { useServer } from '../../support/api.ts';
import { clear } from '../../support/database.ts';
import { dropModel } from '../../support/own-tables.ts';

export const apply = (store, text, options) => applyModel(store, readModel(text), options);

/** Imports a data file, given as text or as an object, with its model if it has one. */
export async function importFile(store, file) {
  const source = parseSource('data.yaml', typeof file === 'string' ? file : JSON.stringify(file));
  return importFiles(store, { sources: [source], model: modelIn({ source, path: [], content: source.content }) });
}

export async function exportText(store, format = 'json') {
  let text = '';
  await exportAll(store, format, (part) => {
    text += part;
  });
  return text;
}

export const exported = async (store) => JSON.parse(await exportText(store));

/** Every row of the model's tables, and of the scopes that they belong to, as one text. */
export async function rowsOf({ db }) {
  const tables = await db.$queryRawUnsafe(
    `SELECT tablename::text AS name FROM pg_tables WHERE schemaname = current_schema()
     AND (tablename LIKE 'own%' OR tablename IN ('StoredModel', 'Gang', 'Section', 'Role')) ORDER BY 1`,
  );
  const parts = tables.map(({ name }) => `(SELECT json_agg(t ORDER BY t.id)::text FROM "${name}" t)`);
  return (await db.$queryRawUnsafe(`SELECT array_to_string(ARRAY[${parts}], ' ', '-') AS text`))[0].text;
}

export async function empty(store) {
  await dropModel(store);
  await clear(store);
}

/** A database and a server for one test file, which follow whatever model is loaded. */
export function useModelApi(overrides) {
  const api = {
    async load(file) {
      await empty(api.store);
      await importFile(api.store, file);
      await api.store.db.auditEntry.deleteMany();
    },
    async data(query, as, variables) {
      const { data, errors } = await api.request(query, { as, variables });
      if (errors) throw new Error(`${query}\nfailed with ${JSON.stringify(errors)}`);
      return data;
    },
    /** The first error of a request that must fail and write nothing but the audit log. */
    async refusal(query, as, variables) {
      const before = await rowsOf(api.store);
      const { data, errors } = await api.request(query, { as, variables });
      if (!errors) throw new Error(`${query}\nsucceeded with ${JSON.stringify(data)}`);
      if ((await rowsOf(api.store)) !== before) throw new Error(`${query}\nfailed, but wrote`);
      return { message: errors[0].message, ...errors[0].extensions };
    },
  };
  return useServer(api, overrides);
}
