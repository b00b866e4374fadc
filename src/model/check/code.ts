import {
  type ConstDirectiveNode,
  type ConstValueNode,
  DirectiveLocation,
  type FieldDefinitionNode,
  type InputValueDefinitionNode,
  Kind,
  type NameNode,
  print,
  type TypeNode,
} from 'graphql';
import { descriptionIn } from '../../tables/table.ts';
import { ROOT_TYPES } from '../code.ts';
import { MODEL_LIMITS } from '../limits.ts';
import type { Code, PlainField, PlainType, ReadGuard, ResolvedField, TypeUse } from '../model.ts';
import { listed, shown, suggestion } from '../problems.ts';
import { fixFor, literalOf } from './defaults.ts';
import { checkUnderscores } from './definitions.ts';
import { checkUses, knownDirectives } from './directives.ts';
import { allDeclaredFields, argumentOf, type CodeDraft, type Draft, directiveOf, textOf } from './draft.ts';
import { declaration } from './finish.ts';
import { checkHeldOn, READ_GUARDS } from './guards.ts';
import { findPermission } from './permissions.ts';

const SCALARS: readonly string[] = ['String', 'Int', 'Float', 'Decimal', 'Boolean', 'Date', 'DateTime', 'JSON'];

type Directed = { readonly directives?: readonly ConstDirectiveNode[] };
type Member = FieldDefinitionNode | InputValueDefinitionNode;

/** Checks the `@resolved` fields and the `input` and `@result` types, and makes plain data of them. */
export function checkCode(draft: Draft): Code {
  for (const { node } of allDeclaredFields(draft)) {
    const on = argumentOf(directiveOf(node, 'permission'), 'on');
    if (on) draft.problems.add(on, 'on names an argument, and only a @resolved field has those. Remove it.');
  }
  for (const { directives } of draft.types.values()) {
    const result = directiveOf({ directives }, 'result');
    if (result) draft.problems.add(result, '@result stands on a type of its own, not on an extension. Remove it.');
  }
  const extra = draft.code.types[MODEL_LIMITS.types];
  if (extra)
    throw draft.problems.fatal(extra.name, `A model has at most ${MODEL_LIMITS.types} input and @result types.`);
  const types = draft.code.types.map((node) => plainType(draft, node));
  checkEndlessInputs(draft, types);
  // An owner that is neither has been reported with its definition.
  const fields = draft.code.fields.filter(({ owner }) => ROOT_TYPES.includes(owner) || draft.types.has(owner));
  return { types, fields: fields.map(({ owner, node }) => resolvedField(draft, owner, node)) };
}

/** A directive that would do nothing here is refused, since it may have been meant as a guard. */
function checkAllowed(draft: Draft, { directives = [] }: Directed, what: string, allowed: readonly string[]): void {
  const fitting = directives.filter(({ name }) => allowed.includes(name.value));
  const location = allowed.includes('result') ? DirectiveLocation.OBJECT : DirectiveLocation.FIELD_DEFINITION;
  checkUses(draft, knownDirectives(), fitting, location);
  const takes = allowed.length > 0 ? `only ${listed(allowed.map((name) => `@${name}`))}` : 'no directive';
  for (const use of directives.filter((one) => !fitting.includes(one)))
    draft.problems.add(use, `${what} takes ${takes}. Remove @${shown(use.name.value)}.`);
}

function checkNames(draft: Draft, members: readonly { readonly name: NameNode }[]): void {
  const seen = new Set<string>();
  for (const { name } of members) {
    checkUnderscores(draft, name);
    if (seen.has(name.value)) draft.problems.add(name, `${shown(name.value)} stands here twice. Remove one.`);
    seen.add(name.value);
  }
}

function kindOfType({ code, enums, types, builtIn }: Draft, name: string): TypeUse['kind'] | undefined {
  const plain = code.types.find((node) => node.name.value === name);
  if (plain) return plain.kind === Kind.INPUT_OBJECT_TYPE_DEFINITION ? 'input' : 'result';
  if (enums.has(name)) return 'value';
  const table = builtIn.guardedTables.find((one) => one === name);
  if (types.has(name) || (table && descriptionIn(builtIn.tables, table).description !== undefined)) return 'row';
  if (SCALARS.includes(name)) return 'value';
  return name === 'ID' ? 'id' : name === 'Profile' ? 'profile' : undefined;
}

const withoutBang = (type: TypeNode): TypeNode => (type.kind === Kind.NON_NULL_TYPE ? type.type : type);

function typeUse(draft: Draft, { type, kind: place }: Member): TypeUse {
  const outer = withoutBang(type);
  const list = outer.kind === Kind.LIST_TYPE ? { itemsRequired: outer.type.kind === Kind.NON_NULL_TYPE } : undefined;
  const named = outer.kind === Kind.LIST_TYPE ? withoutBang(outer.type) : outer;
  const name = print(named);
  const kind = kindOfType(draft, name);
  const isGiven = place === Kind.INPUT_VALUE_DEFINITION;
  if (named.kind !== Kind.NAMED_TYPE) {
    draft.problems.add(named, 'A list is flat. Use a list of a type that has a list, or JSON.');
  } else if (!kind) {
    const declared = [...draft.enums.keys(), ...draft.types.keys(), ...draft.code.types.map((one) => one.name.value)];
    const otherwise = `Define it, or use ${listed(['ID', ...SCALARS])}.`;
    draft.problems.add(named, `Unknown type ${shown(name)}. ${suggestion(name, [...SCALARS, ...declared], otherwise)}`);
  } else if (isGiven && (kind === 'row' || kind === 'profile' || kind === 'result')) {
    const fix = kind === 'result' ? 'Declare an input type.' : 'Take its ID.';
    draft.problems.add(named, `${shown(name)} is an answer, and cannot be given. ${fix}`);
  } else if (!isGiven && kind === 'input') {
    draft.problems.add(named, `${shown(name)} is an input, and cannot be answered. Declare a @result type.`);
  }
  return { name, kind: kind ?? 'result', required: type !== outer, list };
}

function defaultOf(draft: Draft, type: TypeUse, node: ConstValueNode): unknown {
  if (node.kind === Kind.NULL && !type.required) return null;
  if (type.list) {
    const item = { ...type, required: type.list.itemsRequired, list: undefined };
    if (node.kind !== Kind.NULL)
      return (node.kind === Kind.LIST ? node.values : [node]).map((one) => defaultOf(draft, item, one));
  }
  if (type.kind === 'input' || node.kind === Kind.OBJECT || node.kind === Kind.LIST) {
    draft.problems.add(node, 'A default is a plain value, or a list of those. Remove it, or put it in the code.');
    return undefined;
  }
  const values = draft.enums.get(type.name)?.values?.map(({ name }) => name.value);
  const field = { type: type.kind === 'id' ? 'String' : type.name, values: values && new Set(values) };
  const value = node.kind === Kind.NULL ? undefined : literalOf(field, node);
  if (value === undefined && type.kind !== 'result')
    draft.problems.add(node, `This default is no ${shown(type.name)}. ${fixFor(field, node)}`);
  return value;
}

function inputValue(draft: Draft, node: InputValueDefinitionNode, what: string): PlainField {
  const type = typeUse(draft, node);
  checkAllowed(draft, node, what, ['deprecated']);
  const deprecated = directiveOf(node, 'deprecated');
  if (deprecated && type.required && !node.defaultValue)
    draft.problems.add(deprecated, 'What is required cannot be deprecated. Make it optional, or remove @deprecated.');
  return { ...declaration(node), type, default: node.defaultValue && defaultOf(draft, type, node.defaultValue) };
}

function resultField(draft: Draft, node: FieldDefinitionNode): PlainField {
  checkAllowed(draft, node, 'A field of a @result type', ['inherited', 'deprecated']);
  if (!directiveOf(node, 'inherited'))
    draft.problems.add(node.name, `${shown(node.name.value)} does not say who reads it. Add @inherited.`);
  if (node.arguments?.[0]) draft.problems.add(node.arguments[0], 'A field of a @result type has no arguments.');
  return { ...declaration(node), type: typeUse(draft, node) };
}

function plainType(draft: Draft, node: CodeDraft['types'][number]): PlainType {
  const members: readonly Member[] = node.fields ?? [];
  checkUnderscores(draft, node.name);
  checkNames(draft, members);
  if (members.length === 0 || members.length > MODEL_LIMITS.fields)
    draft.problems.add(node.name, `${shown(node.name.value)} needs between 1 and ${MODEL_LIMITS.fields} fields.`);
  if (node.kind === Kind.INPUT_OBJECT_TYPE_DEFINITION) {
    checkAllowed(draft, node, 'An input type', []);
    const fields = (node.fields ?? []).map((field) => inputValue(draft, field, 'A field of an input type'));
    return { ...declaration(node), kind: 'input', fields };
  }
  checkAllowed(draft, node, 'A type that is not stored', ['result']);
  if (node.interfaces?.[0]) draft.problems.add(node.interfaces[0], 'A type cannot name interfaces. Remove this.');
  const fields = (node.fields ?? []).map((field) => resultField(draft, field));
  return { ...declaration(node), kind: 'result', fields };
}

/** Nobody could write out an input that requires itself. */
function checkEndlessInputs(draft: Draft, types: readonly PlainType[]): void {
  const requiredBy = ({ fields }: PlainType): PlainType[] =>
    types.filter(({ name, kind }) =>
      fields.some(({ type }) => kind === 'input' && type.name === name && type.required && !type.list),
    );
  const required = new Map(types.map((type) => [type, requiredBy(type)]));
  for (const [index, type] of types.entries()) {
    const reached = new Set(required.get(type));
    for (const one of reached) for (const next of required.get(one) ?? []) reached.add(next);
    const { name } = draft.code.types[index] as CodeDraft['types'][number];
    if (reached.has(type)) draft.problems.add(name, `${shown(type.name)} requires itself. Make a field optional.`);
  }
}

function resolvedField(draft: Draft, owner: string, node: FieldDefinitionNode): ResolvedField {
  checkUnderscores(draft, node.name);
  checkNames(draft, node.arguments ?? []);
  checkAllowed(draft, node, 'A @resolved field', ['resolved', ...READ_GUARDS, 'deprecated']);
  if (!directiveOf(node, 'resolved'))
    draft.problems.add(node.name, `A field that is added to ${owner} gets its value from code. Add @resolved.`);
  return {
    ...declaration(node),
    owner,
    type: typeUse(draft, node),
    args: (node.arguments ?? []).map((argument) => inputValue(draft, argument, 'An argument')),
    read: guardOf(draft, owner, node),
    on: textOf(directiveOf(node, 'permission'), 'on')?.value,
  };
}

function guardOf(draft: Draft, owner: string, node: FieldDefinitionNode): ReadGuard {
  const [kind = 'inherited', second] = READ_GUARDS.filter((guard) => directiveOf(node, guard));
  const directive = directiveOf(node, kind);
  const name = `${shown(owner)}.${shown(node.name.value)}`;
  const withOn = '@permission(requires: "…", on: "…")';
  if (second) {
    const cause = `A field says once who gets it, and this one has @${kind} and @${second}.`;
    draft.problems.add(directiveOf(node, second) ?? node.name, `${cause} Remove one.`);
  } else if (owner === 'Mutation' && !argumentOf(directive, 'on')) {
    draft.problems.add(directive ?? node.name, `A mutation needs a permission on a target. Give ${name} ${withOn}.`);
  } else if (!directive || (owner === 'Query' && kind === 'inherited')) {
    const fix = `Give it ${owner === 'Query' ? '' : '@inherited, '}@authenticated, @public or ${withOn}.`;
    draft.problems.add(directive ?? node.name, `${name} does not say who gets it. ${fix}`);
  }
  if (kind !== 'permission') return { kind };
  return { kind, requires: checkPermission(draft, owner, node, directive as ConstDirectiveNode) ?? '' };
}

/** Gives the permission in the catalogue's own spelling. */
function checkPermission(
  draft: Draft,
  owner: string,
  node: FieldDefinitionNode,
  directive: ConstDirectiveNode,
): string | undefined {
  const [requires, on] = [textOf(directive, 'requires'), textOf(directive, 'on')];
  const permission = requires && findPermission(draft, requires.value, requires);
  if (!requires || !permission?.targets) return undefined;
  const { name, targets } = permission;
  const type = draft.types.get(owner);
  if (on) {
    const ids = (node.arguments ?? []).filter((one) => print(one.type) === 'ID!').map((one) => one.name.value);
    const fix = suggestion(on.value, ids, 'Name one that is.');
    if (!ids.includes(on.value)) draft.problems.add(on, `${shown(on.value)} is no argument of the type ID!. ${fix}`);
    if (targets.length === 0) draft.problems.add(on, `${shown(name)} is held on the platform, and has no target.`);
  } else if (type) {
    checkHeldOn(draft, requires, type);
  } else if (owner === 'Query' && targets.length > 0) {
    const fix = 'Add on: "…", with the ID! argument that names it.';
    draft.problems.add(requires, `${shown(name)} is held on ${listed(targets)}. ${fix}`);
  }
  return name;
}
