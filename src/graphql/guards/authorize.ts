import { type GraphQLInputType, type GraphQLResolveInfo, getNamedType, isInputObjectType } from 'graphql';
import { type Access, PLATFORM } from '../../access/decisions/access.ts';
import { refusalOf } from '../../access/decisions/refusal.ts';
import type { Guard } from '../../access/rules/rule.ts';
import type { Permission } from '../../access/vocabulary/permission.ts';
import { keyColumn } from '../../access/vocabulary/scopes.ts';
import type { AnyRow, TableName } from '../../store/rows.ts';
import { DoorlistError, notFound, unauthenticated } from '../../support/errors.ts';
import { declaredOn } from './declaration.ts';

/** What a mutation or subscription acts on. `type` is null on the platform; `row` is null if there is no such row. */
export interface Target {
  readonly type: TableName | null;
  readonly row: AnyRow | null;
  /** What acting on this row needs, in place of the mutation's own guard. */
  readonly guard?: Guard | undefined;
}

export const NO_TARGET: Target = { type: null, row: PLATFORM };

/** To the caller it is the error for a missing target. The class lets the audit log tell them apart. */
export class HiddenTarget extends DoorlistError {
  constructor(type: TableName) {
    super('NOT_FOUND', notFound(type).messages);
  }
}

/** An inactive user is anonymous everywhere, and the bearer of a world token outside worlds. */
export function isAnonymousOn({ caller: { id, record }, catalogue }: Access, type: TableName | null): boolean {
  const outsideWorlds = type === 'User' || keyColumn(catalogue.tables, type, 'World') === undefined;
  return id === null || !record.active || (record.worldId !== null && outsideWorlds);
}

/** Throws the refusal that the contract gives for acting on a target, and else returns the target's row. */
export async function authorize(access: Access, usual: Guard, target: Target, mustSee = false): Promise<AnyRow> {
  const { type, row, guard = usual } = target;
  if (isAnonymousOn(access, type)) throw unauthenticated();
  if (row === null) throw notFound(type ?? 'Target');

  const allowed = await access.passes(guard, type, row);
  if (allowed && !mustSee) return row;
  if (type !== null && !(await access.sees(type, row))) throw new HiddenTarget(type);
  if (!allowed) throw await refusalOf(access, guard, type, row);
  return row;
}

/** The permissions of the guarded input fields that a request gives. Null counts as given: it clears a value. */
export function permissionsForInputs(info: GraphQLResolveInfo, args: Readonly<Record<string, unknown>>): Permission[] {
  const needed = new Set<Permission>();
  const visit = (wrapped: GraphQLInputType, value: unknown): void => {
    const type = getNamedType(wrapped);
    if (!isInputObjectType(type) || value == null) return;
    for (const item of [value].flat() as Record<string, unknown>[]) {
      for (const field of Object.values(type.getFields())) {
        if (item?.[field.name] === undefined) continue;
        const declared = declaredOn(field);
        if (declared) needed.add(declared.declaration as Permission);
        visit(field.type, item[field.name]);
      }
    }
  };
  for (const arg of info.parentType.getFields()[info.fieldName]?.args ?? []) visit(arg.type, args[arg.name]);
  return [...needed];
}
