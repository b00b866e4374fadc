import type { Access } from '../../access/decisions/access.ts';
import type { Profile } from '../../access/decisions/facts.ts';
import { among } from '../../engine-api/inspection/known-people.ts';
import { findVisible } from '../../graphql/request/admitted.ts';
import { batched } from '../../graphql/request/per-request.ts';
import type { TableName } from '../../store/rows.ts';
import { CodeFault } from '../../support/errors.ts';
import { isKey } from '../../support/ids.ts';
import { decimalOf } from '../../values/decimals.ts';
import { isDate } from '../../values/times.ts';
import { typeUseInWords } from '../code.ts';
import type { Model, TypeUse } from '../model.ts';

// What a resolver returns is not trusted: it is held to the field's type, and its rows are read under the caller's rules.

/** A resolver's value, or an object within it. */
export interface Returned {
  readonly value: unknown;
  /** The keys of the people whom the caller was shown while the code ran. */
  readonly people: ReadonlySet<string>;
}

function wrongType(place: string, type: TypeUse, advice = ''): CodeFault {
  return new CodeFault(place, new TypeError(`The value of ${place} is no ${typeUseInWords(type)}.${advice}`));
}

/** Of an object, such as one that `execute` gave, only the id counts. Undefined for what can be no row's key. */
function keyOf(place: string, type: TypeUse, value: unknown): string | undefined {
  const prefix = `${type.kind === 'profile' ? 'User' : type.name}:`;
  const id = typeof value === 'object' ? (value as { id?: unknown }).id : value;
  if (typeof id !== 'string') throw wrongType(place, type, ` Return an id, such as ${prefix}key.`);
  const key = id.slice(prefix.length);
  return id.startsWith(prefix) && isKey(key) ? key : undefined;
}

const isInSight = batched<boolean>(async (access, keys) => {
  const where = { OR: [access.visible('User'), { memberships: { some: access.visible('Member') } }] };
  const seen = await among(access, keys, where as never);
  return keys.map((key) => seen.has(key));
});

/** A profile has no rule of its own, so it is answered only to a caller who could have come by it in another way. */
async function findPerson(access: Access, key: string, shown: ReadonlySet<string>): Promise<Profile | null> {
  const isKnown = key === access.caller.id || shown.has(key) || (await isInSight(access, key));
  return isKnown ? access.facts.profile(key) : null;
}

const SPELLINGS: ReadonlyMap<string, (value: unknown) => unknown> = new Map([
  ['Decimal', (value): unknown => (typeof value === 'object' ? undefined : decimalOf(String(value)))],
  ['Date', (value): unknown => (isDate(value) ? value : undefined)],
  ['JSON', (value): unknown => JSON.parse(JSON.stringify(value) ?? 'null')],
]);

const SCALARS: ReadonlyMap<string, (value: unknown) => boolean> = new Map([
  ['ID', (value): boolean => typeof value === 'string' || Number.isInteger(value)],
  ['String', (value): boolean => ['string', 'boolean'].includes(typeof value) || Number.isFinite(value)],
  ['Int', (value): boolean => typeof value === 'number' && (value | 0) === value],
  ['Float', (value): boolean => Number.isFinite(value)],
  ['Boolean', (value): boolean => typeof value === 'boolean'],
  [
    'DateTime',
    (value): boolean => (typeof value === 'string' || value instanceof Date) && !Number.isNaN(+new Date(value)),
  ],
]);

const DEEPEST = 100;

/**
 * Copies a value in the shape of its type, with rows as keys, or throws. A mutation does this before it commits, so that
 * one which cannot be answered writes nothing.
 */
export function shaped(model: Model, place: string, type: TypeUse, value: unknown, depth = 0): unknown {
  const { name, kind, required, list } = type;
  const isRow = !list && (kind === 'row' || kind === 'profile');
  if (value == null && (!required || isRow)) return null;
  if (value == null || depth > DEEPEST) throw wrongType(place, type);
  if (list) {
    if (!Array.isArray(value)) throw wrongType(place, type);
    const item = { name, kind, required: list.itemsRequired };
    return Array.from(value, (one) => shaped(model, place, item, one, depth));
  }
  if (isRow) return keyOf(place, type, value) ?? null;
  if (kind === 'result') {
    if (typeof value !== 'object') throw wrongType(place, type);
    const fields = model.code.types.find((one) => one.name === name)?.fields ?? [];
    const given = (field: string): unknown =>
      field in Object.prototype && !Object.hasOwn(value, field) ? null : (value as Record<string, unknown>)[field];
    return new Map(
      fields.map((one) => [one.name, shaped(model, `${name}.${one.name}`, one.type, given(one.name), depth + 1)]),
    );
  }
  const spelled = spell(model, name, value);
  if (spelled === undefined) throw wrongType(place, type);
  return spelled;
}

function spell({ enums }: Model, type: string, value: unknown): unknown {
  const own = enums.find(({ name }) => name === type);
  if (own) return own.values.find(({ name }) => name === value)?.name;
  if (!SCALARS.has(type)) return SPELLINGS.get(type)?.(value);
  if (!SCALARS.get(type)?.(value)) return undefined;
  return type === 'DateTime' ? new Date(value as string) : value;
}

/** Reads the rows of a value that has been `shaped`. A hidden or missing one is null, or is left out if it cannot be. */
export async function answerOf(access: Access, type: TypeUse, { value, people }: Returned): Promise<unknown> {
  const { name, kind, list } = type;
  if (value === null || kind === 'value' || kind === 'id') return value;
  const answer = (one: unknown): unknown => {
    if (one === null) return null;
    if (kind === 'result') return { value: one, people };
    if (kind === 'profile') return findPerson(access, one as string, people);
    return findVisible(access, name as TableName, one as string);
  };
  if (!list) return answer(value);
  const items = await Promise.all((value as unknown[]).map(answer));
  return list.itemsRequired ? items.filter((item) => item !== null) : items;
}
