import {
  type DefinitionNode,
  type EnumTypeDefinitionNode,
  Kind,
  type NameNode,
  type ObjectTypeDefinitionNode,
  type ObjectTypeExtensionNode,
} from 'graphql';
import { BUILT_IN_PARENTS, IN_REACH } from '../built-in.ts';
import { MODEL_LIMITS } from '../limits.ts';
import { OWN_SCOPES, VALUE_TYPES } from '../model.ts';
import { listed, shown, suggestion } from '../problems.ts';
import { RESERVED_TYPES } from '../reserved-names.ts';
import type { Draft, DraftType } from './draft.ts';

/** A definition or an extension, with the type that it adds its fields to. */
export type Body = readonly [DraftType, ObjectTypeDefinitionNode | ObjectTypeExtensionNode];

const INSTEAD: Partial<Record<Kind, string>> = {
  [Kind.INPUT_OBJECT_TYPE_EXTENSION]: 'Write the fields in the input itself.',
  [Kind.INTERFACE_TYPE_DEFINITION]: 'Write its fields on each type.',
  [Kind.UNION_TYPE_DEFINITION]: 'Give a type one optional reference for each of its members.',
  [Kind.SCALAR_TYPE_DEFINITION]: `Remove it: ${listed(VALUE_TYPES, 'and')} need no definition, and there are no others.`,
  [Kind.DIRECTIVE_DEFINITION]: "Remove it: Doorlist's directives need no definition, and there are no others.",
  [Kind.ENUM_TYPE_EXTENSION]: 'Write the values in the enum itself.',
};

/** A model holds object types, enums and extensions, each name once. */
export function checkDefinitions(draft: Draft, definitions: readonly DefinitionNode[]): Body[] {
  addBuiltInTypes(draft);
  const objects = definitions.filter((node) => node.kind === Kind.OBJECT_TYPE_DEFINITION);
  const extra = objects[MODEL_LIMITS.types];
  if (extra) {
    const cause = `The model has ${objects.length} types, and the limit is ${MODEL_LIMITS.types}.`;
    throw draft.problems.fatal(extra.name, `${cause} Merge or remove some.`);
  }

  const bodies: Body[] = [];
  for (const node of definitions) {
    if (node.kind === Kind.ENUM_TYPE_DEFINITION) addEnum(draft, node);
    else if (node.kind === Kind.OBJECT_TYPE_DEFINITION) bodies.push(...addType(draft, node));
    else if (node.kind !== Kind.OBJECT_TYPE_EXTENSION) {
      const what = node.kind.replace(/(?<=.)[A-Z]/g, ' $&').toLowerCase();
      const cause = `A model holds object types, inputs, enums and extensions, and no ${what}.`;
      draft.problems.add(node, `${cause} ${INSTEAD[node.kind] ?? 'Remove it.'}`);
    }
  }
  for (const node of definitions) if (node.kind === Kind.OBJECT_TYPE_EXTENSION) bodies.push(...extend(draft, node));
  for (const [, { interfaces }] of bodies) {
    if (!interfaces?.[0]) continue;
    draft.problems.add(interfaces[0], 'A type cannot name interfaces. Remove `implements`: every own type is a Node.');
  }
  return bodies;
}

function addBuiltInTypes(draft: Draft): void {
  for (const [name, fields] of Object.entries(IN_REACH)) {
    const owner: DraftType = { name, directives: [], fields: new Map() };
    for (const [field, { values, ...shape }] of Object.entries(fields)) {
      owner.fields.set(field, { ...shape, name: field, owner, values: values && new Set(values) });
    }
    owner.parent = owner.fields.get(BUILT_IN_PARENTS[name] ?? '');
    draft.types.set(name, owner);
  }
}

/** GraphQL keeps these for itself. */
export function checkUnderscores(draft: Draft, name: NameNode): void {
  if (!name.value.startsWith('__')) return;
  draft.problems.add(name, `${shown(name.value)} starts with __, which GraphQL keeps for itself. Rename it.`);
}

function isFree(draft: Draft, name: NameNode): boolean {
  const { value } = name;
  checkUnderscores(draft, name);
  const earlier = draft.types.get(value)?.node ?? draft.enums.get(value);
  if (earlier) {
    const line = draft.problems.lineOf(earlier.name);
    draft.problems.add(name, `${shown(value)} is already defined on line ${line}. Merge the two, or rename one.`);
    return false;
  }
  const isScalar = VALUE_TYPES.some((type) => type === value) && RESERVED_TYPES.includes(value);
  if (!draft.types.has(value) && value !== 'Profile' && !isScalar) return true;
  const extendable = OWN_SCOPES.some((scope) => scope === value);
  const fix = extendable ? `Rename it, or write \`extend type ${value}\` to add to Doorlist's.` : 'Rename it.';
  draft.problems.add(name, `Doorlist already has the type ${value}. ${fix}`);
  return false;
}

function addEnum(draft: Draft, node: EnumTypeDefinitionNode): void {
  if (!isFree(draft, node.name)) return;
  draft.enums.set(node.name.value, node);
  if (!node.values?.length) {
    draft.problems.add(node.name, `The enum ${shown(node.name.value)} has no values. List them: { OPEN CLOSED }.`);
  }
  const seen = new Set<string>();
  for (const { name } of node.values ?? []) {
    checkUnderscores(draft, name);
    if (seen.has(name.value)) draft.problems.add(name, `The enum has ${shown(name.value)} twice. Remove one.`);
    seen.add(name.value);
  }
}

function addType(draft: Draft, node: ObjectTypeDefinitionNode): Body[] {
  const name = node.name.value;
  if (['Query', 'Mutation', 'Subscription'].includes(name)) {
    const fix =
      name === 'Subscription' ? 'Remove it.' : `Remove it, or write \`extend type ${name}\` for @resolved fields.`;
    draft.problems.add(node.name, `Doorlist already has the type ${name}, and fills it for each own type. ${fix}`);
    return [];
  }
  if (name === 'platform') {
    draft.problems.add(node.name, 'platform stands for permissions with no target. Write Platform, or another name.');
  }
  if (!isFree(draft, node.name)) return [];
  const type: DraftType = { name, node, directives: [...(node.directives ?? [])], fields: new Map() };
  type.fields.set('createdAt', { name: 'createdAt', owner: type, kind: 'value', type: 'DateTime', required: true });
  draft.types.set(name, type);
  return [[type, node]];
}

function extend(draft: Draft, node: ObjectTypeExtensionNode): Body[] {
  const name = node.name.value;
  const type = draft.types.get(name);
  if (type && OWN_SCOPES.some((scope) => scope === name)) {
    for (const directive of node.directives ?? []) type.directives.push(directive);
    return [[type, node]];
  }
  const fix = type?.node
    ? `Write this in the definition on line ${draft.problems.lineOf(type.node.name)}.`
    : suggestion(name, OWN_SCOPES, 'For a type of your own, write `type` without `extend`.');
  draft.problems.add(node.name, `Only ${listed(OWN_SCOPES, 'and')} can be extended, not ${shown(name)}. ${fix}`);
  return [];
}
