import type { Access } from '../../access/decisions/access.ts';
import type { Reader } from '../../access/explanations/reader.ts';
import type { GuardedField } from '../../access/rules/rule.ts';
import type { Permission } from '../../access/vocabulary/permission.ts';
import { type InspectedTarget, organizationOf } from './inspector.ts';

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

/** Of decisions on one target that the reader sees. */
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

/** Of decisions on all the targets of an organization that the reader sees. Null stands for any organization. */
export function omitsWithin(
  reader: Reader,
  permissions: readonly Permission[],
  organizationId: string | null,
): boolean {
  return fieldsOf(reader, permissions).some(
    (field) => !(field.onTarget && !field.guard) && !reader.readsThroughout(field, organizationId),
  );
}

/** Of the people who are tied to a target. */
export function omitsTies(reader: Reader, { target, row }: InspectedTarget): boolean {
  const organizationId = organizationOf(target, row);
  const { personFields } = reader.facts.catalogue;
  return organizationId !== null && personFields.some((field) => !reader.readsThroughout(field, organizationId));
}

/** The organizations that the caller runs or has an office in, and where they hold a permission. */
export function organizationsWith({ caller }: Access, reader: Reader, permission: Permission): string[] {
  const own = new Set([...caller.owns, ...caller.officerOf]);
  return [...own].filter((key) => reader.passesThroughout('Organization', key, permission));
}
