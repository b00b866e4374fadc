import { DELETED_NAME } from '../../store/audit.ts';
import { literal } from '../../store/quote.ts';
import type { OwnType } from '../model.ts';
import { generatedMutations } from '../names.ts';
import { GUARDED, isPersonal, isStored } from '../tables/columns.ts';
import type { Lineage } from './lineage.ts';

/** JSON as text never has this character bare. It keeps two types that swap names apart. */
const RENAMED = 'chr(1)';

function inDetails(column: string, renames: readonly (readonly [string, string])[]): string {
  const text = renames.reduce((sql, [was, name]) => {
    const id = literal(String.raw`(?<!\\)"${was}:(?=[^"\s]+")`);
    return `regexp_replace(${sql}, ${id}, '"' || ${RENAMED} || ${literal(`${name}:`)}, 'g')`;
  }, `${column}::text`);
  return `replace(${text}, ${RENAMED}, '')::jsonb`;
}

/**
 * The audit log follows a renamed type. Under the old name its rows would count as deleted, and the entries about
 * them would be hidden from nobody.
 */
function followTypes({ types }: Lineage): string[] {
  const renames = [...types].flatMap(([{ name }, was]) => (name === was.name ? [] : [[was.name, name] as const]));
  if (renames.length === 0) return [];
  const targets = renames.map(
    ([was, name]) => `WHEN ${literal(was)} THEN ${literal(name)} || substr(target, ${was.length + 1})`,
  );
  const anyId = literal(`"(${renames.map(([was]) => was).join('|')}):`);
  return [
    `UPDATE "AuditEntry" SET target = CASE split_part(target, ':', 1) ${targets.join(' ')} ELSE target END, ` +
      `before = ${inDetails('before', renames)}, after = ${inDetails('after', renames)} ` +
      `WHERE concat('"', target, before::text, after::text) ~ ${anyId}`,
  ];
}

/** A refusal to create a row is logged on its parent. The guards of its actor know it by its action and permission. */
function followRefusals({ types, permissions }: Lineage): string[] {
  const actions = [...types].map(([{ name }, was]) => [was.name, name].map((one) => generatedMutations(one).create));
  const columns = { action: actions, permission: [...permissions] };
  return Object.entries(columns).flatMap(([column, pairs]) => {
    const renames = pairs.flatMap(([was, name]) =>
      was && name && was !== name ? { was: literal(was), name: literal(name) } : [],
    );
    if (renames.length === 0) return [];
    const cases = renames.map(({ was, name }) => `WHEN ${was} THEN ${name}`).join(' ');
    return (
      `UPDATE "AuditEntry" SET ${column} = CASE ${column} ${cases} END ` +
      `WHERE outcome = 'DENIED' AND ${column} IN (${renames.map(({ was }) => was).join(', ')})`
    );
  });
}

/** A field that gets a guard loses its logged values. They follow its name, so that a later guard finds them too. */
function followFields({ fields }: Lineage, type: OwnType): string[] {
  const changed = type.fields.filter(isStored).flatMap((field) => {
    const was = fields.get(field);
    if (!was) return [];
    const hides = field.read.kind === 'permission' && was.read.kind !== 'permission';
    return hides || was.name !== field.name ? [{ was: literal(was.name), name: literal(field.name), hides }] : [];
  });
  if (changed.length === 0) return [];
  const key = `CASE key ${changed.map(({ was, name }) => `WHEN ${was} THEN ${name}`).join(' ')} ELSE key END`;
  const hidden = changed.filter(({ hides }) => hides).map(({ was }) => was);
  const mask = `to_jsonb(${literal(GUARDED)}::text)`;
  const value = hidden.length > 0 ? `CASE WHEN key IN (${hidden.join(', ')}) THEN ${mask} ELSE value END` : 'value';
  const names = `ARRAY[${changed.map(({ was }) => was).join(', ')}]`;
  return ['before', 'after'].map(
    (side) =>
      `UPDATE "AuditEntry" SET ${side} = (SELECT jsonb_object_agg(${key}, ${value}) FROM jsonb_each(${side})) ` +
      `WHERE split_part(target, ':', 1) = ${literal(type.name)} AND jsonb_typeof(${side}) = 'object' ` +
      `AND jsonb_exists_any(${side}, ${names})`,
  );
}

/** Once a guarded field that names people is gone, nothing would hide who wrote its rows. So the log forgets that. */
function forgetActors(lineage: Lineage): string[] {
  const kept = new Set(lineage.fields.values());
  const { types, permissions } = lineage.old;
  const losing = types.filter(({ fields, resource }) => {
    const isPrivate = permissions.some(({ name, only }) => name === `${resource}:view` && only.length > 0);
    const lost = fields.filter(isStored).filter((field) => field.type === 'Profile' && !kept.has(field));
    return lost.some(({ read }) => isPrivate || read.kind === 'permission');
  });
  const names = losing.map(({ name }) => literal(name)).join(', ');
  return names ? [`UPDATE "AuditEntry" SET "actorId" = NULL WHERE split_part(target, ':', 1) IN (${names})`] : [];
}

/** No erasure could tell whose a deleted row was, so a type that becomes personal loses the names of all. */
function forgetDeletedNames({ old, next, types }: Lineage): string[] {
  const becoming = [...types].filter(([type, was]) => isPersonal(next, type) && !isPersonal(old, was));
  if (becoming.length === 0) return [];
  const [key, names] = [literal(DELETED_NAME), becoming.map(([{ name }]) => literal(name)).join(', ')];
  return [
    `UPDATE "AuditEntry" SET before = nullif(before - ${key}, '{}') ` +
      `WHERE split_part(target, ':', 1) IN (${names}) AND jsonb_exists(before, ${key})`,
  ];
}

export function auditStatements(lineage: Lineage): string[] {
  const ofFields = [...lineage.types.keys()].flatMap((type) => followFields(lineage, type));
  return [
    ...forgetActors(lineage),
    ...followTypes(lineage),
    ...followRefusals(lineage),
    ...ofFields,
    ...forgetDeletedNames(lineage),
  ];
}
