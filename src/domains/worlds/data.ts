import type { FileFieldOf, FileRow } from '../../data-file/collection.ts';
import { type Placing, reshaped } from '../../data-file/nesting.ts';
import { rowsOf, table } from '../../tables/table.ts';
import { readList, readMap, readText } from '../../values/readers.ts';
import { CREATE_ANY_ROOM, DEFAULT_WORLD_ROLES, parseWorldPermissions } from './default-roles.ts';
import { WORLD_PERMISSIONS } from './rules.ts';
import { parseTraitList, writeTraitList } from './trait-lists.ts';
import { worldRoleTable } from './world-role.ts';

const defaultRoles: FileRow[] = [...DEFAULT_WORLD_ROLES].map(([role, list]) => ({ name: role, permissions: list }));

/** It adds to the roles that the world has, or replaces one by name. Null removes one. */
export const roles: FileFieldOf<'World'> = reshaped({
  schema: {
    type: 'object',
    additionalProperties: { type: ['array', 'null'], items: { enum: [...WORLD_PERMISSIONS, CREATE_ANY_ROOM] } },
  },
  fields: {
    roles: rowsOf(worldRoleTable, {
      merge(given, stored) {
        const current = stored?.map((role) => ({ name: role.name })) ?? defaultRoles;
        const byName = new Map<unknown, FileRow>([...current, ...given].map((role) => [role.name, role]));
        return [...byName.values()].filter((role) => role.permissions !== null);
      },
    }),
  },
  read(value, catalogue) {
    const readOne = (item: unknown): string[] =>
      parseWorldPermissions(catalogue, [readText(item).trim().toLowerCase()]);
    const lists = readMap(value ?? {}, (list) => (list === null ? null : readList(list, readOne).flat()));
    return { roles: lists.map(([role, list]) => ({ name: role, permissions: list })) };
  },
  write: (stored) =>
    Object.fromEntries([
      ...defaultRoles.map((role) => [role.name, null]),
      ...(stored.roles as FileRow[]).map((role) => [role.name, role.permissions]),
    ]),
});

export const traitClauseTable = table('TraitClause', {
  fields: (f) => ({ position: f.integer(), anyOf: f.key() }),
  file: { identity: ['position'] },
});

export const traitGrantTable = table('TraitGrant', {
  fields: (f) => ({
    role: f.reference({ named: { by: 'name', within: 'worldId' } }),
    clauses: f.inFile(rowsOf(traitClauseTable)),
  }),
  file: { identity: ['role'] },
});

export function traitGrants<M extends 'World' | 'Room'>(placing: Placing): FileFieldOf<M> {
  const trait = { $ref: '#/definitions/key' };
  const asText = (item: unknown): unknown => (Array.isArray(item) ? readList(item, readText) : readText(item));
  return reshaped<'World' | 'Room'>({
    schema: {
      type: 'object',
      additionalProperties: { type: 'array', items: { anyOf: [trait, { type: 'array', items: trait }] } },
    },
    fields: { traitGrants: rowsOf(traitGrantTable, placing) },
    read: (value) => ({
      traitGrants: readMap(value ?? {}, (list) => parseTraitList(readList(list, asText))).map(([role, clauses]) => ({
        role,
        clauses: clauses.map((anyOf, position) => ({ position, anyOf })),
      })),
    }),
    write: ({ traitGrants: grants }) =>
      Object.fromEntries(
        (grants as { role: string; clauses: { position: number; anyOf: string[] }[] }[]).map(({ role, clauses }) => [
          role,
          writeTraitList(clauses.toSorted((a, b) => a.position - b.position).map(({ anyOf }) => anyOf)),
        ]),
      ),
  });
}
