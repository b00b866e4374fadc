import type { JsonSchema } from '../values/kinds.ts';
import { type Collection, type Collections, type Field, withNested } from './collection.ts';

/** The names that a field allows, where it has a short list of them. */
function choicesOf(schema: JsonSchema): unknown[] {
  if (Array.isArray(schema.enum)) return schema.enum;
  const parts = (schema.anyOf ?? (schema.items ? [schema.items] : [])) as JsonSchema[];
  return parts.flatMap(choicesOf);
}

function describeField(name: string, { schema, required, nestings = [] }: Field, owner: Collection): string {
  const needed = name === 'id' ? owner.identity.includes(name) : required && !owner.oneOf.includes(name);
  const nested = nestings.find((nesting) => !nesting.reshaped)?.collection;
  const detail = nested ? `rows of ${describeFields(nested)}` : choicesOf(schema).join(', ');
  return `${needed ? `**${name}**` : name}${detail && ` (${detail})`}`;
}

function describeFields(collection: Collection): string {
  const { fields, oneOf } = collection;
  const listed = [...fields].map(([name, field]) => describeField(name, field, collection)).join(', ');
  return oneOf.length > 0 ? `${listed}; exactly one of ${oneOf.map((name) => `**${name}**`).join(', ')}` : listed;
}

/** A Markdown page of every collection and field, and of what no data file holds. */
export function referencePage(collections: Collections, tablesLeftOut: Collection['leftOut']): string {
  const rows = Object.entries(collections).map(
    ([name, one]) => `| \`${name}\` | ${one.identity.join(', ') || 'id, if it has one'} | ${describeFields(one)} |`,
  );
  const columnsLeftOut = Object.values(collections)
    .flatMap(withNested)
    .flatMap(({ table, leftOut }) => Object.entries(leftOut).map(([column, why]) => [`${table}.${column}`, why]));
  const leftOut = [...Object.entries(tablesLeftOut), ...columnsLeftOut].map(([name, why]) => `- \`${name}\`: ${why}`);
  return `# Collections of a data file

\`npm run generate\` writes this page and the JSON Schemas beside it. [Data files](../docs/reference/data-files.md) explains their use.
A new row needs the fields in **bold**.

| Collection | A row is identified by | Fields |
|---|---|---|
${rows.join('\n')}

## Left out of an export

${leftOut.join('\n') || 'Nothing.'}
`;
}
