import type { Catalogue } from '../access/rules/catalogue.ts';
import { Module } from '../generated/prisma/enums.ts';
import { ERROR_CODES } from '../support/errors.ts';
import { LONGEST_KEY } from '../support/ids.ts';
import { choiceCodec, type JsonSchema } from '../values/kinds.ts';
import { type Collection, type Collections, type DataFormat, identifyingFields } from './collection.ts';
import { permissionSchema } from './fields.ts';
import { ERROR_DETAILS } from './steps.ts';

// The schemas describe files in their usual spelling, for editors. The import itself accepts more.

/** Only a row's identity is required here, because a row that is already stored needs no more. */
export function rowSchema(collection: Collection): JsonSchema {
  const { fields, oneOf } = collection;
  const properties = [...fields].map(([name, { schema, required }]) => {
    const needed = oneOf.includes(name) ? `A new row needs one of ${oneOf.join(', ')}.` : 'A new row needs it.';
    return [name, required || oneOf.includes(name) ? { allOf: [schema], description: needed } : schema];
  });
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    required: identifyingFields(collection),
    additionalProperties: false,
  };
}

function fileSchema(
  catalogue: Catalogue,
  title: string,
  properties: JsonSchema,
  required: readonly string[],
): JsonSchema {
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title,
    type: 'object',
    properties: { $schema: { type: 'string' }, ...properties },
    required,
    additionalProperties: false,
    definitions: {
      // An editor sees a number in `007`, which Doorlist reads as written.
      text: { type: ['string', 'number', 'boolean'] },
      key: { type: ['string', 'number', 'boolean'], minLength: 1, maxLength: LONGEST_KEY },
      permission: permissionSchema(catalogue),
    },
  };
}

function collectionSchemas(collections: Collections): JsonSchema {
  const entries = Object.entries(collections);
  return {
    model: { type: ['string', 'null'], description: 'The text of a model. Rows of its types go under their plurals.' },
    ...Object.fromEntries(entries.map(([name, one]) => [name, { type: ['array', 'null'], items: rowSchema(one) }])),
  };
}

export function dataFileSchema({ catalogue, collections }: DataFormat): JsonSchema {
  return fileSchema(catalogue, 'Doorlist data file', collectionSchemas(collections), []);
}

export function scenarioSchema({ catalogue, collections }: DataFormat, levelNames: readonly string[]): JsonSchema {
  const key = { $ref: '#/definitions/key' };
  const oneOrMore = (item: JsonSchema): JsonSchema => ({ anyOf: [item, { type: 'array', items: item, minItems: 1 }] });
  const permissions = oneOrMore({ $ref: '#/definitions/permission' });
  const levels = Object.values(Module).map((module) => [module.toLowerCase(), choiceCodec(levelNames).schema]);
  const expectation = {
    type: 'object',
    properties: {
      as: { ...oneOrMore(key), description: "A user's key, or anonymous." },
      on: oneOrMore({ type: 'string', pattern: `^(${catalogue.targetTypes.join('|')}):.` }),
      traits: { type: 'array', items: key },
      at: { type: 'string', description: 'When it must be true, such as 2030-05-17T19:30:00Z' },
      allow: permissions,
      deny: permissions,
      levels: { type: 'object', properties: Object.fromEntries(levels), additionalProperties: false },
    },
    required: ['as'],
    anyOf: ['allow', 'deny', 'levels'].map((name) => ({ required: [name] })),
    additionalProperties: false,
  };
  const step = {
    type: 'object',
    properties: {
      as: { ...key, description: "A user's key, or anonymous." },
      traits: { type: 'array', items: key },
      at: { type: 'string', description: 'When it runs, such as 2030-05-17T19:30:00Z' },
      run: { type: 'string', description: 'A query or a mutation. It must succeed, unless an error is expected.' },
      variables: { type: 'object' },
      data: { type: ['object', 'null'], description: 'What the answer must have. A map may leave fields out.' },
      code: { ...choiceCodec(ERROR_CODES).schema, description: 'The code of the error that it must get.' },
      ...Object.fromEntries(ERROR_DETAILS.map((name) => [name, { $ref: '#/definitions/text' }])),
    },
    required: ['as', 'run'],
    additionalProperties: false,
  };
  const properties = {
    name: { $ref: '#/definitions/text' },
    modelFile: { type: 'string', description: 'The file of a model, relative to this one.' },
    data: { type: 'object', properties: collectionSchemas(collections), additionalProperties: false },
    expect: { type: 'array', items: expectation, minItems: 1 },
    steps: { type: 'array', items: step, minItems: 1, description: 'Operations that run in order.' },
  };
  const anyOf = [{ required: ['expect'] }, { required: ['steps'] }];
  return { ...fileSchema(catalogue, 'Doorlist scenario', properties, []), anyOf };
}
