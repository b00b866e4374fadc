import { isDeepStrictEqual } from 'node:util';
import type { Accepted } from '../../values/files.ts';
import { coordinateOf, plainFieldInWords, resolvedFieldInWords } from '../code.ts';
import { tieKey } from '../expression.ts';
import type {
  Check,
  Clause,
  ComputedField,
  Declaration,
  Field,
  Model,
  OwnEnum,
  OwnPermission,
  WriteRule,
} from '../model.ts';
import { hasTransitions, isValueList } from '../tables/columns.ts';
import type { Lineage } from './lineage.ts';

export function typeInWords(field: Field): string {
  if (field.kind === 'list' || field.kind === 'inverse' || isValueList(field)) return `[${field.type}!]!`;
  return `${field.type}${field.required ? '!' : ''}`;
}

function acceptInWords(accept: Accepted): string {
  const given = Object.entries(accept).filter(([, value]) => value !== undefined);
  return `@accept(${given.map(([name, value]) => `${name}: ${JSON.stringify(value)}`).join(', ')})`;
}

/** As the model writes it, without its name. */
function fieldInWords(field: Field): string {
  const { read } = field;
  const writable = field.kind === 'inverse' ? undefined : field.writable;
  const ofValue = writable?.ofValue ? `, ofValue: "${writable.ofValue}"` : '';
  return [
    typeInWords(field),
    read.kind === 'permission' ? `@permission(requires: "${read.requires}")` : `@${read.kind}`,
    writable && `@writable(requires: "${writable.requires}"${ofValue})`,
    field.kind === 'reference' && field.role === 'creator' && '@creator',
    field.kind === 'value' && field.default !== undefined && `@default(value: ${JSON.stringify(field.default)})`,
    field.kind === 'value' && field.accept && acceptInWords(field.accept),
    field.kind === 'reference' && field.personal && '@personal',
    'unique' in field &&
      field.unique &&
      `@unique${field.uniqueWith ? `(with: ${JSON.stringify(field.uniqueWith)})` : ''}`,
    ...(hasTransitions(field) ? field.transitions : []).map(
      ({ from, to, requires }) => `@transition(from: ${from}, to: ${to}, requires: "${requires}")`,
    ),
    field.kind === 'inverse' && `@inverse(of: "${field.of}")`,
  ]
    .filter(Boolean)
    .join(' ');
}

const quoted = ({ source }: Clause): string => JSON.stringify(source.replace(/\s+/g, ' ').trim());

function ruleInWords({ target, allow, only }: OwnPermission): string {
  const allowed = allow.map((clause) => `allow ${quoted(clause)}${clause.anonymous ? ' (anonymous too)' : ''}`);
  const bound = only.map(
    (clause) => `only ${quoted(clause)}${clause.message ? ` (${JSON.stringify(clause.message)})` : ''}`,
  );
  return [`on ${target}`, ...allowed, ...bound].join(', ');
}

interface Comparison<D> {
  readonly kind: string;
  readonly prefix?: string;
  readonly words?: (one: D) => string;
  /** The changes inside one that stays. */
  readonly within?: (was: D, one: D) => string[];
}

function compare<D extends Declaration>(old: readonly D[], next: readonly D[], how: Comparison<D>): string[] {
  const { kind, prefix = '', words, within } = how;
  const left = new Map(old.map((one) => [one.name, one]));
  const changes = next.flatMap((one) => {
    const name = `${kind} ${prefix}${one.name}`;
    const was = left.get(one.renamedFrom ?? '') ?? left.get(one.name);
    if (!was) return [`Add the ${name}${words ? `: ${words(one)}` : ''}`];
    left.delete(was.name);
    const [before, after] = [words?.(was), words?.(one)];
    return [
      ...(was.name === one.name ? [] : [`Rename the ${kind} ${prefix}${was.name} to ${one.name}`]),
      ...(before === after ? [] : [`Change the ${name} from: ${before}; to: ${after}`]),
      ...(within?.(was, one) ?? []),
    ];
  });
  return [...changes, ...[...left.keys()].map((name) => `Drop the ${kind} ${prefix}${name}`)];
}

function compareFields(name: string, old: readonly Field[], next: readonly Field[]): string[] {
  return compare(old, next, { kind: 'field', prefix: `${name}.`, words: fieldInWords });
}

function compareValues(was: OwnEnum, { name, values }: OwnEnum): string[] {
  const reordered = !isDeepStrictEqual(
    was.values.map((one) => one.name).filter((one) => values.some((other) => other.name === one)),
    values.map((one) => one.name).filter((one) => was.values.some((other) => other.name === one)),
  );
  const changes = compare(was.values, values, { kind: 'value', prefix: `${name}.` });
  return reordered ? [...changes, `Reorder the values of ${name}`] : changes;
}

function tiesOf({ ties }: Model): (Clause & Declaration)[] {
  return ties.map((tie) => ({ ...tie, name: tieKey(tie.type, tie.name) }));
}

function computedIn({ computed }: Model): ComputedField[] {
  return computed.map((field) => ({ ...field, name: `${field.owner}.${field.name}` }));
}

function computedInWords(field: ComputedField): string {
  const { type, required, read } = field;
  const guard = read.kind === 'permission' ? `@permission(requires: "${read.requires}")` : `@${read.kind}`;
  return `${type}${required ? '!' : ''} ${guard}, as ${quoted(field)}`;
}

function checksIn({ checks, writeRules }: Model): (Check | WriteRule)[] {
  return [...checks, ...writeRules].map((check) => ({ ...check, name: `${check.type}.${check.name}` }));
}

function checkInWords(check: Check | WriteRule): string {
  if ('requires' in check)
    return `a write ${check.requires ? `needs ${check.requires}` : 'is refused'} when ${quoted(check)}`;
  if (!check.range) return quoted(check);
  const { from, to, per } = check.range;
  const when = check.source === 'true' ? '' : `, when ${quoted(check)}`;
  return `no overlap from ${from} to ${to}${per.length > 0 ? `, per ${per.join(' and ')}` : ''}${when}`;
}

function compareCode({ code: old }: Model, { code: next }: Model): string[] {
  const fieldsOf = ({ fields }: Model['code']): typeof fields =>
    fields.map((one) => ({ ...one, name: coordinateOf(one) }));
  return [
    ...compare(old.types, next.types, {
      kind: 'type',
      words: ({ kind }) => (kind === 'input' ? 'input' : '@result'),
      within: (was, { name, fields }) =>
        compare(was.fields, fields, { kind: 'field', prefix: `${name}.`, words: plainFieldInWords }),
    }),
    ...compare(fieldsOf(old), fieldsOf(next), { kind: 'field', words: resolvedFieldInWords }),
  ];
}

/** What differs between two models, a line for each. */
export function changesOf({ old, next, permissions }: Lineage): string[] {
  const extended = new Set([...old.extensions, ...next.extensions].map(({ name }) => name));
  const formerNames = new Map([...permissions].map(([name, heir]) => [heir, name]));
  const changes = [
    ...compare(old.enums, next.enums, { kind: 'enum', within: compareValues }),
    ...compare(old.types, next.types, {
      kind: 'type',
      words: ({ parent, plural, restricts }) =>
        `parent ${parent.name}, plural ${plural}${restricts ? ', onParentDelete RESTRICT' : ''}`,
      within: (was, type) => compareFields(type.name, was.fields, type.fields),
    }),
    ...[...extended].flatMap((scope) => {
      const [before, after] = [old, next].map(({ extensions }) => extensions.find(({ name }) => name === scope));
      return compareFields(scope, before?.fields ?? [], after?.fields ?? []);
    }),
    ...compareCode(old, next),
    ...compare<OwnPermission & Declaration>(
      old.permissions,
      next.permissions.map((one) => ({ ...one, renamedFrom: formerNames.get(one.name) })),
      { kind: 'permission', words: ruleInWords },
    ),
    ...compare(tiesOf(old), tiesOf(next), { kind: 'tie', words: quoted }),
    ...compare(computedIn(old), computedIn(next), { kind: 'computed field', words: computedInWords }),
    ...compare(checksIn(old), checksIn(next), { kind: 'check', words: checkInWords }),
  ];
  return changes.length > 0 || old.text === next.text ? changes : ['Change descriptions, comments or layout only'];
}
