import type { GraphQLResolveInfo } from 'graphql';
import { type Access, PLATFORM } from '../../access/decisions/access.ts';
import type { Reader } from '../../access/explanations/reader.ts';
import type { GuardedField } from '../../access/rules/rule.ts';
import type { Permission, TargetType } from '../../access/vocabulary/permission.ts';
import { organizationIdOf } from '../../access/vocabulary/scopes.ts';
import { recordDenial } from '../../graphql/guards/scopes.ts';
import type { Context } from '../../graphql/request/context.ts';
import { say } from '../../messages/say.ts';
import type { AnyRow, TableName } from '../../store/rows.ts';
import { badInput } from '../../support/errors.ts';
import { parseId } from '../../support/ids.ts';

/** A target that exists, and about which the caller may ask on others' behalf. */
export interface InspectedTarget {
  readonly target: TargetType | null;
  readonly row: AnyRow;
}

/** For fields whose guard is judged by `inspect`, since which permission they need depends on the target's type. */
export const INSPECTING = { guard: 'access:inspect', extensions: { doorlistSelfGuarding: true } } as const;

export const OMITS_PLATFORM_RIGHTS = {
  description:
    "True for callers below level ADMIN: the answer leaves out other people's platform levels and direct permissions.",
  guard: 'inherited',
} as const;

export function organizationOf(target: TableName | null, row: AnyRow): string | null {
  return target === null ? null : organizationIdOf(target, row);
}

export async function mayInspect(access: Access, organizationId: string | null): Promise<boolean> {
  if (organizationId === null) return access.canOnPlatform('platform:admin');
  const organization = await access.facts.row('Organization', organizationId);
  return organization !== null && access.can('access:inspect', 'Organization', organization);
}

/** Null, with an entry in `denied`, unless the caller sees the target and may inspect it. A missing one is the same. */
export async function inspect(
  context: Context,
  info: GraphQLResolveInfo,
  { type, row }: AskedTarget,
): Promise<InspectedTarget | null> {
  const { access } = context;
  const seen = row !== null && (type === null || (await access.sees(type, row)));
  if (seen && (await mayInspect(access, organizationOf(type, row)))) return { target: type, row };
  return recordDenial(
    context,
    info,
    access.catalogue.liesIn(type, 'Organization') ? 'access:inspect' : 'platform:admin',
  );
}

export interface AskedTarget {
  /** Null for a permission with no target. */
  readonly type: TargetType | null;
  /** Null if there is no such row. It has not been judged. */
  readonly row: AnyRow | null;
}

/** The target of a question about a permission. One of the wrong type is an error, never just a "no". */
export async function findAskedTarget(
  access: Access,
  permission: Permission,
  on: string | null | undefined,
  field: string,
): Promise<AskedTarget> {
  const { targets } = access.catalogue.entryOf(permission);
  if (targets.length === 0) {
    if (on == null) return { type: null, row: PLATFORM };
    throw badInput(field, say('permissionHasNoTarget', permission));
  }
  if (on == null) {
    throw badInput(field, say('permissionNeedsTarget', permission, targets.join(', ')));
  }
  const { type, key } = parseId(on, targets, field);
  return { type, row: await access.facts.row(type, key) };
}

// The cost of inspection fields, in addition to the size of their answers. See `working`.

export const EXPLAINING_A_HOLDER = 20;
export const EXPLAINING = 500;
export const FINDING_PEOPLE = 5000;
export const PREVIEWING = 30_000;

// Whether an answer may leave somebody out. It is told from the rules and the reader's rights, never from whom a field names.

export const OMITS_GUARDED_PEOPLE = {
  description:
    'True where a field that names people could matter and the caller may not read it. The answer is given as if that ' +
    'field named nobody, so it can differ from what those people may really do.',
  guard: 'inherited',
} as const;

function fieldsOf({ facts }: Reader, permissions: readonly Permission[]): GuardedField[] {
  return permissions.flatMap((permission) => facts.catalogue.entryOf(permission).personFields?.() ?? []);
}

/** Whether decisions on one visible target may depend on a field that the reader may not read. */
export async function omitsOnTarget(
  reader: Reader,
  permissions: readonly Permission[],
  { target, row }: InspectedTarget,
): Promise<boolean> {
  const reads = fieldsOf(reader, permissions).map((field) =>
    field.onTarget
      ? !field.guard || reader.passes(field.table, row, field.guard)
      : reader.readsThroughout(field, organizationOf(target, row)),
  );
  return (await Promise.all(reads)).includes(false);
}

/** The same for all visible targets of an organization. Null stands for any organization. */
export function omitsWithin(
  reader: Reader,
  permissions: readonly Permission[],
  organizationId: string | null,
): boolean {
  return fieldsOf(reader, permissions).some(
    (field) => !(field.onTarget && !field.guard) && !reader.readsThroughout(field, organizationId),
  );
}

/** Whether the people known to a target's organization may include some whom the reader cannot learn of. */
export function omitsKnownPeople(reader: Reader, { target, row }: InspectedTarget): boolean {
  const organizationId = organizationOf(target, row);
  const { personFields } = reader.facts.catalogue;
  return organizationId !== null && personFields.some((field) => !reader.readsThroughout(field, organizationId));
}

/** The organizations that the caller runs or has an office in, and where they hold a permission. */
export function organizationsWith({ caller }: Access, reader: Reader, permission: Permission): string[] {
  const own = new Set([...caller.owns, ...caller.officerOf]);
  return [...own].filter((key) => reader.passesThroughout('Organization', key, permission));
}
