// Writes the JSON Schemas of data and scenario files and their reference page, from the declarations that import them,
// and the definitions with which editors check a model.

import { mkdirSync, writeFileSync } from 'node:fs';
import { dataFileSchema, scenarioSchema } from '../src/data-file/json-schema.ts';
import { referencePage } from '../src/data-file/reference-page.ts';
import { builtInSystem } from '../src/domains/built-in.ts';
import { MODULE_LEVELS } from '../src/domains/conventions/levels.ts';
import { TABLES_LEFT_OUT } from '../src/domains/data.ts';
import { MODEL_DEFINITIONS } from '../src/model/directives.ts';

const directory = new URL('../schemas/', import.meta.url);
const schemas = { data: dataFileSchema(builtInSystem()), scenario: scenarioSchema(builtInSystem(), MODULE_LEVELS) };

mkdirSync(directory, { recursive: true });
for (const [name, schema] of Object.entries(schemas)) {
  writeFileSync(new URL(`${name}.schema.json`, directory), `${JSON.stringify(schema, null, 2)}\n`);
}
writeFileSync(new URL('model.graphql', directory), MODEL_DEFINITIONS);
writeFileSync(new URL('README.md', directory), referencePage(builtInSystem().collections, TABLES_LEFT_OUT));
