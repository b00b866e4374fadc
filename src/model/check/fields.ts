import { type FieldDefinitionNode, Kind, type NamedTypeNode, type TypeNode } from 'graphql';
import { MODEL_LIMITS } from '../limits.ts';
import { VALUE_TYPES } from '../model.ts';
import { AUTOMATIC_FIELDS } from '../names.ts';
import { listed, shown, suggestion } from '../problems.ts';
import { RESERVED_TYPES } from '../reserved-names.ts';
import { type Body, checkUnderscores } from './definitions.ts';
import { type Draft, type DraftField, type DraftType, directiveOf } from './draft.ts';

type Shape = Pick<DraftField, 'kind' | 'type' | 'required' | 'list'>;

/** What people write for a type when they come from elsewhere. */
const MEANT: ReadonlyMap<string, string> = new Map(
  Object.entries({
    Profile: ['user', 'person', 'member', 'viewer'],
    String: ['id', 'text', 'uuid', 'url', 'email'],
    Date: ['day', 'localdate'],
    DateTime: ['time', 'timestamp'],
    Int: ['integer', 'long', 'bigint'],
    Float: ['number', 'double'],
    Decimal: ['money', 'numeric', 'bigdecimal'],
    Boolean: ['bool'],
  }).flatMap(([type, others]) => others.map((other) => [other, type] as const)),
);

/** A field is a value, a reference or a list of either, and has its name to itself. */
export function checkFields(draft: Draft, bodies: readonly Body[]): void {
  const enumValues = new Map(
    [...draft.enums].map(([name, { values = [] }]) => [name, new Set(values.map((value) => value.name.value))]),
  );
  const counts = new Map<DraftType, number>();
  for (const [owner, { fields = [] }] of bodies) {
    for (const node of fields) {
      const count = (counts.get(owner) ?? 0) + 1;
      counts.set(owner, count);
      if (count === MODEL_LIMITS.fields + 1) {
        const cause = `${shown(owner.name)} has more than ${MODEL_LIMITS.fields} fields, which is the limit.`;
        draft.problems.add(node.name, `${cause} Move some to a type of their own.`);
      }
      if (node.arguments?.[0]) {
        draft.problems.add(
          node.arguments[0],
          'A field has no arguments unless it is @resolved. Remove them: lists get theirs.',
        );
      }
      if (!isFree(draft, owner, node)) continue;
      const shape = shapeOf(draft, owner, node);
      owner.fields.set(node.name.value, {
        ...shape,
        name: node.name.value,
        owner,
        node,
        values: enumValues.get(shape.type),
      });
    }
  }
}

function isFree(draft: Draft, owner: DraftType, { name }: FieldDefinitionNode): boolean {
  checkUnderscores(draft, name);
  const earlier = owner.fields.get(name.value);
  if (owner.node && AUTOMATIC_FIELDS.includes(name.value)) {
    draft.problems.add(name, `Every row has ${name.value} by itself. Remove this field, or rename it.`);
    return false;
  }
  if (!earlier) return true;
  const where = earlier.node ? `, on line ${draft.problems.lineOf(earlier.node.name)}` : '';
  draft.problems.add(name, `${shown(owner.name)} already has the field ${shown(name.value)}${where}. Rename this one.`);
  return false;
}

function namedType(type: TypeNode): NamedTypeNode {
  return type.kind === Kind.NAMED_TYPE ? type : namedType(type.type);
}

function shapeOf(draft: Draft, owner: DraftType, node: FieldDefinitionNode): Shape {
  const required = node.type.kind === Kind.NON_NULL_TYPE;
  const outer = node.type.kind === Kind.NON_NULL_TYPE ? node.type.type : node.type;
  const named = namedType(outer);
  const type = named.name.value;
  const wrong = (at: TypeNode | FieldDefinitionNode['name'], message: string): Shape => {
    draft.problems.add(at, message);
    return { kind: 'unknown', type, required };
  };

  const isValue = draft.enums.has(type) || (!draft.types.has(type) && VALUE_TYPES.some((one) => one === type));
  if (!isValue && type !== 'Profile' && !draft.types.has(type)) return wrong(named, unknownType(draft, type));
  if (directiveOf(node, 'computed')) return { kind: 'computed', type, required };
  const isInverse = directiveOf(node, 'inverse') !== undefined;
  if (!owner.node && !isInverse) {
    const fix = `Add @inverse(of: "…"), or keep the field on an own type whose parent is the ${owner.name}.`;
    return wrong(node.name, `An extension stores nothing: its fields are @inverse lists or @computed. ${fix}`);
  }
  if (outer.kind === Kind.NAMED_TYPE) {
    if (isInverse) return wrong(node.type, `An @inverse field is a list. Write [${shown(type)}!]!.`);
    return { kind: isValue ? 'value' : 'reference', type, required };
  }
  if (isValue && isInverse) {
    const cause = `An @inverse list holds rows of an own type, and ${shown(type)} is none.`;
    return wrong(node.type, `${cause} ${owner.node ? 'Remove @inverse to store the list.' : 'List an own type.'}`);
  }
  if (isValue && type !== 'String' && !draft.enums.has(type)) {
    const fix = 'Use a JSON field, or an own type with a row for each item.';
    return wrong(
      node.type,
      `A list holds texts, enum values or references, and cannot hold ${shown(type)} values. ${fix}`,
    );
  }
  if (!required || outer.type.kind !== Kind.NON_NULL_TYPE || outer.type.type !== named) {
    draft.problems.add(node.type, `A list is flat, and neither it nor its items are null. Write [${shown(type)}!]!.`);
  }
  if (isValue) return { kind: 'value', type, required: true, list: true };
  return { kind: isInverse ? 'inverse' : 'list', type, required: true };
}

function unknownType(draft: Draft, type: string): string {
  if (draft.code.types.some(({ name }) => name.value === type))
    return `${shown(type)} is not stored, so only a @resolved field can use it. Add @resolved, or use JSON.`;
  const meant = MEANT.get(type.toLowerCase());
  const choices = `${listed(VALUE_TYPES)}, an enum or a type of the model, or a Profile, Gang, Section, Series or Event`;
  const known = [...VALUE_TYPES, 'Profile', ...draft.types.keys(), ...draft.enums.keys()];
  const otherwise = meant ? `Write ${meant}, or define it.` : `Define it, or use ${choices}.`;
  return RESERVED_TYPES.includes(type)
    ? `A field cannot be of Doorlist's type ${type}. ${meant ? `Write ${meant}.` : `Use ${choices}.`}`
    : `Unknown type ${shown(type)}. ${suggestion(type, known, otherwise)}`;
}
