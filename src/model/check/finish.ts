import {
  type ConstDirectiveNode,
  DEFAULT_DEPRECATION_REASON,
  Kind,
  type NameNode,
  type StringValueNode,
} from 'graphql';
import {
  type Clause,
  type Declaration,
  type Field,
  type Model,
  OWN_SCOPES,
  type OwnPermission,
  type OwnScope,
  type OwnType,
  type ReadGuard,
  type ReferenceField,
} from '../model.ts';
import { columnNamer, snakeCase, tableName } from '../names.ts';
import { defaultOf } from './defaults.ts';
import { restrictionOf } from './deletion.ts';
import {
  argumentOf,
  chainOf,
  type DeclaredField,
  type Draft,
  type DraftCallable,
  type DraftClause,
  type DraftField,
  type DraftType,
  declaredFields,
  directiveOf,
  type OwnDraftType,
  ownTypes,
  textOf,
} from './draft.ts';
import { acceptedBy } from './files.ts';
import { READ_GUARDS } from './guards.ts';
import { pluralOf } from './name-clashes.ts';
import { findPermission } from './permissions.ts';
import { transitionsOf } from './transitions.ts';
import { uniqueWith } from './unique.ts';
import { finishChecks } from './writes.ts';

/** Makes plain data of a draft that has no problems. */
export function finish(draft: Draft): Omit<Model, 'code'> {
  const deciding = new Set([...draft.reads.keys()].map((field) => field.of ?? field));
  const reached = new Set([...draft.reads.keys()].map((field) => field.type));
  const depths = new Map(ownTypes(draft).map((type) => [type, chainOf(draft, type).length]));
  return {
    text: draft.text,
    enums: [...draft.enums.values()].map((node) => ({
      ...declaration(node),
      values: (node.values ?? []).map(declaration),
    })),
    types: [...depths]
      .sort(([, a], [, b]) => a - b)
      .map(([type]) => ({ ...ownType(draft, type, deciding), decides: reached.has(type.name) })),
    extensions: OWN_SCOPES.map((name) => ({
      name,
      fields: fieldsOf(draft, draft.types.get(name) as DraftType, deciding).filter((field) => field.kind === 'inverse'),
    })).filter(({ fields }) => fields.length > 0),
    permissions: [...draft.permissions.values()].map(ownPermission),
    ties: [...draft.ties.values()].map(({ name, type, clauses, cycle }) => ({
      ...clause(clauses[0] as DraftClause),
      name,
      type: type.name,
      cycle,
    })),
    computed: [...draft.computed.values()].map(({ name, type: owner, clauses }) => {
      const field = owner.fields.get(name) as DeclaredField;
      const { source, expression } = clause(clauses[0] as DraftClause);
      const { type, required } = field;
      return {
        ...declaration(field.node),
        owner: owner.name,
        type,
        required,
        read: readGuard(draft, field),
        source,
        expression,
      };
    }),
    ...finishChecks(draft),
  };
}

interface Declared {
  readonly name: NameNode;
  readonly description?: StringValueNode;
  readonly directives?: readonly ConstDirectiveNode[];
}

export function declaration(node: Declared): Declaration {
  const deprecated = directiveOf(node, 'deprecated');
  return {
    name: node.name.value,
    description: node.description?.value,
    deprecation: deprecated && (textOf(deprecated, 'reason')?.value ?? DEFAULT_DEPRECATION_REASON),
    renamedFrom: textOf(directiveOf(node, 'renamed'), 'from')?.value,
  };
}

function ownType(draft: Draft, type: OwnDraftType, deciding: ReadonlySet<DraftField>): Omit<OwnType, 'decides'> {
  const fields = fieldsOf(draft, type, deciding);
  return {
    ...declaration(type.node),
    plural: pluralOf(type),
    resource: snakeCase(type.name),
    table: tableName(type.name),
    parent: fields.find(({ name }) => name === type.parent?.name) as ReferenceField,
    restricts: restrictionOf(type) && true,
    scopes: chainOf(draft, type)
      .flatMap(({ name, node }) => (node ? [] : [name as OwnScope]))
      .reverse(),
    fields,
  };
}

function fieldsOf(draft: Draft, type: DraftType, deciding: ReadonlySet<DraftField>): Field[] {
  const freeColumn = columnNamer();
  const declared = declaredFields(type).filter(({ kind }) => kind !== 'computed');
  return declared.map((field): Field => {
    const { name, node, kind, required } = field;
    const base = { ...declaration(node), type: field.type, read: readGuard(draft, field) };
    if (field.of) return { ...base, kind: 'inverse', of: field.of.name };

    const writable = directiveOf(node, 'writable');
    const requires = permissionIn(draft, writable, 'requires');
    const stored = {
      ...base,
      writable: requires === undefined ? undefined : { requires, ofValue: permissionIn(draft, writable, 'ofValue') },
      decides: deciding.has(field),
    };
    if (kind === 'list') return { ...stored, kind, table: tableName(type.name, name) };

    const others = uniqueWith(field).map(({ value }) => value);
    const unique = { unique: directiveOf(node, 'unique') !== undefined, uniqueWith: others[0] ? others : undefined };
    const single = { ...stored, required, ...unique };
    if (kind === 'value') {
      const shape = {
        isEnum: field.values && (true as const),
        list: field.list,
        transitions: transitionsOf(draft, field),
        accept: acceptedBy(field),
      };
      return { ...single, ...shape, kind, column: freeColumn(name), default: defaultOf(field) };
    }
    const isParent = field === type.parent;
    const isScope = isParent && OWN_SCOPES.some((scope) => scope === field.type);
    const column = isScope ? `${field.type.toLowerCase()}Id` : freeColumn(`${name}Id`);
    return {
      ...single,
      kind: 'reference',
      column,
      role: isParent ? 'parent' : directiveOf(node, 'creator') && 'creator',
      personal: directiveOf(node, 'personal') && true,
    };
  });
}

/** In the catalogue's own spelling. */
function permissionIn(draft: Draft, directive: ConstDirectiveNode | undefined, argument: string): string | undefined {
  const written = textOf(directive, argument);
  return written && findPermission(draft, written.value, written)?.name;
}

function readGuard(draft: Draft, { node }: DeclaredField): ReadGuard {
  const kind = READ_GUARDS.find((guard) => directiveOf(node, guard)) as ReadGuard['kind'];
  if (kind !== 'permission') return { kind };
  return { kind, requires: permissionIn(draft, directiveOf(node, kind), 'requires') as string };
}

function clause({ role, directive, source, expression }: DraftClause): Clause {
  // In a rule that has both, the words are about whom it allows.
  const described = role !== 'only' || !textOf(directive, 'allow');
  const description = described ? textOf(directive, 'description')?.value.trim() : undefined;
  return { source: source.value, expression, description: description || undefined };
}

function ownPermission({ name, type, clauses, cycle }: DraftCallable): OwnPermission {
  const allow = clauses
    .filter(({ role }) => role === 'allow')
    .map((one) => {
      const anonymous = argumentOf(one.directive, 'anonymous');
      return { ...clause(one), anonymous: anonymous?.kind === Kind.BOOLEAN && anonymous.value };
    });
  const only = clauses
    .filter(({ role }) => role === 'only')
    .map((one) => ({ ...clause(one), message: textOf(one.directive, 'message')?.value }));
  return { name, target: type.name, allow, only, cycle };
}
