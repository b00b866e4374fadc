import type { Collection, JsonSchema } from './collection.ts';

/** Only a row's identity is required here, because a row that is already stored needs no more. */
export function rowSchema({ fields, identity, oneOf }: Collection): JsonSchema {
  const properties = [...fields].map(([name, { schema, required }]) => {
    const needed = oneOf.includes(name) ? `A new row needs one of ${oneOf.join(', ')}.` : 'A new row needs it.';
    return [name, required || oneOf.includes(name) ? { allOf: [schema], description: needed } : schema];
  });
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    required: identity.filter((name) => name === 'id' || (fields.get(name)?.required && !oneOf.includes(name))),
    additionalProperties: false,
  };
}
