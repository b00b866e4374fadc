import {
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLNamedType,
  type GraphQLSchema,
  getNamedType,
  getNullableType,
  isInputObjectType,
  isListType,
  isObjectType,
} from 'graphql';
import { MEANINGS, TYPE_MEANINGS } from './glossary.ts';

interface Described {
  description: string | null | undefined;
}

const ACCESS = /(^|\n\n)(Access|Writing): [\s\S]*$/;

/** A description without what it says of who reads and who writes. */
export function meaningOf({ description }: Described): string {
  return description?.replace(ACCESS, '') ?? '';
}

function fill(element: Described, meaning: () => string | undefined): void {
  if (meaningOf(element) === '')
    element.description = [meaning(), element.description].filter(Boolean).join('\n\n') || undefined;
}

const TYPE_PATTERNS: readonly (readonly [RegExp, string])[] = [
  [/^(.+)Connection$/, 'A page of the $1 objects that the caller sees.'],
  [/^(.+?)(Connection)?Edge$/, 'One $1 of a page, with its cursor.'],
  [/^(.+)Order$/, 'What a list of $1 objects is sorted by. Those with no value come last, and ties go by key.'],
  [/^Create(.+)Input$/, 'The fields of a new $1.'],
  [/^Update(.+)Input$/, 'Changes to one $1. A field that is left out keeps its value, and null clears it.'],
];

function meaningOfType({ name }: GraphQLNamedType): string | undefined {
  const pattern = TYPE_PATTERNS.find(([shape]) => shape.test(name));
  return TYPE_MEANINGS.get(name) ?? (pattern && name.replace(...pattern));
}

/** `subject` is the type that an input writes, or the field that an argument belongs to. */
function meaningOfInput(
  schema: GraphQLSchema,
  subject: string,
  { name, type }: GraphQLArgument | GraphQLInputField,
): string | undefined {
  const written = schema.getType(subject);
  const field = isObjectType(written) ? written.getFields()[name] : undefined;
  const meaning = MEANINGS.get(`${subject}.${name}`) ?? ((field && meaningOf(field)) || MEANINGS.get(name));
  if (meaning || getNamedType(type).name !== 'ID') return meaning;

  const many = isListType(getNullableType(type));
  const named = (many ? name.replace(/s$/, '') : name).replace(/^./, (letter) => letter.toUpperCase());
  const target = field
    ? getNamedType(field.type)
        .name.replace(/Connection$/, '')
        .replace(/^Profile$/, 'User')
    : named;
  if (!isObjectType(schema.getType(target))) return undefined;
  return many ? `The id of each ${target}.` : `The id of the ${target}.`;
}

/** Describes what has no description of its own by its name: from the glossary, or from the field that it writes. */
export function withDescriptions(schema: GraphQLSchema): GraphQLSchema {
  for (const type of Object.values(schema.getTypeMap())) {
    if (type.name.startsWith('__')) continue;
    fill(type, () => meaningOfType(type));
    if (isInputObjectType(type)) {
      const subject = type.name.replace(/^(Create|Update|Duplicate)|Input$/g, '');
      for (const field of Object.values(type.getFields())) fill(field, () => meaningOfInput(schema, subject, field));
    } else if (isObjectType(type)) {
      for (const { name, args } of Object.values(type.getFields())) {
        const subject = name.replace(/^preview(.)/, (_, letter: string) => letter.toLowerCase());
        for (const arg of args) fill(arg, () => meaningOfInput(schema, subject, arg));
      }
    }
  }
  return schema;
}
