import { type ConstDirectiveNode, Kind, type StringValueNode } from 'graphql';
import { otherSpelling } from '../../access/rules/spellings.ts';
import { quote } from '../../support/suggest.ts';
import { ACTIONS } from '../model.ts';
import { snakeCase } from '../names.ts';
import { shown, suggestion } from '../problems.ts';
import { RESERVED_PERMISSIONS } from '../reserved-names.ts';
import { argumentOf, type Draft, type DraftCallable, type DraftType, ownTypes, textOf } from './draft.ts';
import { Namespace } from './name-clashes.ts';

const SPELLING = /^[A-Za-z_][\w-]*:[A-Za-z_][\w.-]*$/;

/** Each permission is the model's own, and has one target type, on which its rules stand. */
export function checkPermissions(draft: Draft, clashing: ReadonlySet<DraftType>): void {
  const names = new Namespace(draft, 'permission', RESERVED_PERMISSIONS);
  for (const type of ownTypes(draft)) {
    // One clash is enough for a type.
    let isFree = !clashing.has(type);
    for (const action of ACTIONS) {
      const name = `${snakeCase(type.name)}:${action}`;
      if (isFree) isFree = names.claim(name, type.node.name, 'Rename the type.', type.name);
      const target = action === 'create' ? draft.types.get(type.parent?.type ?? '') : type;
      if (draft.permissions.has(name)) continue;
      draft.permissions.set(name, { key: name, name, type: target ?? NOWHERE, node: type.node.name, clauses: [] });
    }
  }
  for (const type of draft.types.values()) {
    for (const directive of type.directives)
      if (directive.name.value === 'rule') addRule(draft, names, type, directive);
  }
}

/** The target of a `create` permission whose type has no parent, which has been reported. */
const NOWHERE: DraftType = { name: '', directives: [], fields: new Map() };

function addRule(draft: Draft, names: Namespace, type: DraftType, directive: ConstDirectiveNode): void {
  const node = textOf(directive, 'permission');
  const permission = (node && permissionFor(draft, names, type, node)) ?? standIn(draft, type, directive);
  for (const role of ['allow', 'only'] as const) {
    const source = textOf(directive, role);
    if (source) permission.clauses.push({ role, directive, source, expression: { kind: 'constant', value: false } });
  }
  const message = textOf(directive, 'message');
  if (message && !textOf(directive, 'only')) {
    const fix = 'Add only: "…", or write description for words about allow.';
    draft.problems.add(message, `message is shown where a rule's only refuses, and this rule has none. ${fix}`);
  } else if (message?.value.trim() === '') {
    draft.problems.add(message, 'This message is empty. Write what the refused caller should read, or remove it.');
  }
  const anonymous = argumentOf(directive, 'anonymous');
  if (anonymous?.kind === Kind.BOOLEAN && anonymous.value && !argumentOf(directive, 'allow')) {
    draft.problems.add(anonymous, 'anonymous says whom allow includes, and this rule has none. Add allow: "true".');
  }
}

/** Holds the expressions of a rule whose permission is wrong, so that their mistakes are found in the same run. */
export function standIn(draft: Draft, type: DraftType, directive: ConstDirectiveNode): DraftCallable {
  const key = `@${directive.loc?.start}`;
  const callable = { key, name: 'this rule', type, node: directive.name, clauses: [] };
  draft.ties.set(key, callable);
  return callable;
}

function permissionFor(
  draft: Draft,
  names: Namespace,
  type: DraftType,
  node: StringValueNode,
): DraftCallable | undefined {
  const name = node.value;
  const known = draft.permissions.get(name);
  if (known?.type === type) return known;
  if (known?.type === NOWHERE) return undefined;
  const resource = shown(snakeCase(type.name));
  if (known) {
    const target = shown(known.type.name);
    const why = known.node.kind === Kind.NAME && name.endsWith(':create') ? ', where its rows are created' : '';
    const place = known.type.node ? `type ${target}` : `extend type ${target}`;
    const fix = `Move this @rule to \`${place}\`, or name another permission.`;
    draft.problems.add(node, `${shown(name)} is held on ${target}${why}, and a rule stands on that type. ${fix}`);
  } else if (RESERVED_PERMISSIONS.includes(name)) {
    const fix = `Name one of your own, such as ${resource}:approve.`;
    draft.problems.add(node, `${name} is built in, and a model cannot change it. ${fix}`);
  } else if (!SPELLING.test(name)) {
    const action = /^\w+$/.test(name) ? shown(name) : 'approve';
    draft.problems.add(node, `${quote(name)} is not spelled resource:action. Write it like ${resource}:${action}.`);
  } else if (names.claim(name, node, 'Spell it the same, or choose another name.')) {
    draft.permissions.set(name, { key: name, name, type, node, clauses: [] });
    return draft.permissions.get(name);
  }
  return undefined;
}

export interface NamedPermission {
  readonly name: string;
  /** Undefined where a mistake elsewhere hides them. */
  readonly targets?: readonly string[];
}

/** An own or built-in permission that the model asks for. Reports one that does not exist. */
export function findPermission(
  draft: Draft,
  name: string,
  place: number | StringValueNode,
): NamedPermission | undefined {
  const own = draft.permissions.get(name);
  if (own) return { name, targets: own.type === NOWHERE ? undefined : [own.type.name] };
  if (draft.builtIn.isPermission(name)) return { name, targets: draft.builtIn.entryOf(name).targets };
  // Another spelling means the first that fits, which must not be one that Doorlist has added since.
  const reserved = draft.builtIn.known(RESERVED_PERMISSIONS);
  const known = [...new Set([...reserved, ...draft.permissions.keys(), ...draft.builtIn.permissions])];
  const meant = otherSpelling(name, known);
  if (meant) return findPermission(draft, meant, place);
  const declare = `To make it one, add @rule(permission: ${quote(name)}) to the type that it is held on.`;
  const otherwise = SPELLING.test(name) ? declare : 'A permission is spelled resource:action, such as event:manage.';
  draft.problems.add(place, `Unknown permission ${quote(name)}. ${suggestion(name, known, otherwise)}`);
  return undefined;
}
