// Writes the JSON Schemas of data and scenario files and their reference page, from the declarations that import them.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dataFileSchema, scenarioSchema } from '../src/data-file/json-schema.ts';
import { referencePage } from '../src/data-file/reference-page.ts';
import { MODULE_LEVELS } from '../src/domains/conventions/levels.ts';
import { COLLECTIONS, MODELS_LEFT_OUT } from '../src/domains/data.ts';

const directory = new URL('../schemas/', import.meta.url);
const schemas = { data: dataFileSchema(COLLECTIONS), scenario: scenarioSchema(COLLECTIONS, MODULE_LEVELS) };

mkdirSync(directory, { recursive: true });
for (const [name, schema] of Object.entries(schemas)) {
  writeFileSync(new URL(`${name}.schema.json`, directory), `${JSON.stringify(schema, null, 2)}\n`);
}
writeFileSync(new URL('README.md', directory), referencePage(COLLECTIONS, MODELS_LEFT_OUT));
