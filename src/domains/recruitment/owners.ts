import { FOR_GOOD } from '../../access/callers/terms.ts';
import { Access } from '../../access/decisions/access.ts';
import { covers } from '../../access/decisions/cover.ts';
import type { Permission, PermissionOn } from '../../access/vocabulary/permission.ts';
import { organizationScope, type ScopeKeys, scopeOf } from '../../access/vocabulary/scopes.ts';
import type { Builder } from '../../graphql/schema/builder.ts';
import type { Change } from '../../graphql/writes/change.ts';
import { latest, requireAllowedUntil } from '../../graphql/writes/delegation.ts';
import { mutation } from '../../graphql/writes/mutation.ts';
import { say } from '../../messages/say.ts';
import type { AnyRow, Row, TableName } from '../../store/rows.ts';
import { forbidden } from '../../support/errors.ts';
import { parseId } from '../../support/ids.ts';
import type { FieldBuilder, NamelessField } from '../../tables/fields.ts';
import type { List } from '../../tables/table.ts';
import { delegationsOfGrants } from '../roles/grant-checks.ts';

// The fields, lists and move mutation of the rows that belong to one organization, gang or section.

type Owned = 'Position' | 'InterviewRoom' | 'CaseDocument';
type Owner = 'Organization' | 'Gang' | 'Section';

const OWNERS: Readonly<Record<Owned, readonly Owner[]>> = {
  Position: ['Gang', 'Section'],
  InterviewRoom: ['Organization', 'Gang', 'Section'],
  CaseDocument: ['Organization', 'Gang', 'Section'],
};

export function ownerFields<M extends Owned>(f: FieldBuilder<M>): Record<string, NamelessField> {
  return {
    gang: f.parent({ description: 'The gang that owns it, or whose section does.' }),
    section: f.parent({ description: 'The section that owns it, if one does.', inherit: ['gangId' as never] }),
  };
}

/** The list in Organization, Gang and Section. */
export function underOwners(list: string): Record<string, List<never>> {
  const below = { description: 'Its own, and those of everything below it.' };
  return { [`Organization.${list}`]: below, [`Gang.${list}`]: below, [`Section.${list}`]: {} };
}

type OwnerKeys = Pick<ScopeKeys, 'gangId' | 'sectionId'>;

interface Move<M extends Owned> {
  readonly description: string;
  readonly guard: PermissionOn<M>;
  /** The rows below it, which carry its gang and section. */
  readonly carries?: { readonly [Child in TableName]?: (id: string) => object };
}

/** Adds the mutation `move<Table>(id: ID!, owner: ID!)`. */
export function moveMutation<M extends Owned>(
  builder: Builder,
  table: M,
  { description, guard, carries = {} }: Move<M>,
): void {
  mutation(builder, `move${table}`, {
    description,
    guard,
    target: { type: table as Owned, arg: 'id' },
    feature: 'RECRUITMENT',
    args: (arg) => ({ owner: arg.id({ required: true, description: `The new ${OWNERS[table].join(' or ')}.` }) }),
    returns: table as Owned,
    async run(change, row, args) {
      const { type } = parseId(args.owner, OWNERS[table], 'owner');
      const { gangId, sectionId } = scopeOf(type, await change.reference(type, args.owner, 'owner'));
      const data = { gangId, sectionId };
      const children = Object.keys(carries) as TableName[];
      const check = async (then: Change, until = FOR_GOOD): Promise<void> => {
        if (then.now.getTime() < until)
          for (const one of [row, { ...row, ...data }]) await then.require(guard, table, one);
        const gained = await firstGain(then, table, row, data, children);
        if (gained) throw forbidden(gained, say('moveWouldGive', gained));
      };
      await check(change);
      const end = await givesUntil(change, row, data, [table, ...children]);
      await requireAllowedUntil(change, FOR_GOOD, (then) => check(then, end));

      for (const [child, below] of Object.entries(carries)) {
        await change.updateMany(child as Owned, below(row.id), data);
      }
      const moved = await change.update<Owned>(table, row, data);
      change.auditChanged<AnyRow>(row, moved, ['gangId', 'sectionId']);
      return moved;
    },
  });
}

/** Finds the grants that the move extends to these types, and returns when the last of them ends. */
async function givesUntil(
  change: Change,
  row: Row<Owned>,
  to: OwnerKeys,
  types: readonly TableName[],
): Promise<number> {
  const reached = [
    ...(to.gangId !== null && to.gangId !== row.gangId ? [{ gangId: to.gangId, sectionId: null }] : []),
    ...(to.sectionId !== null && to.sectionId !== row.sectionId ? [{ sectionId: to.sectionId }] : []),
  ];
  const given = await delegationsOfGrants(change, { OR: reached }, { ...organizationScope(row.organizationId), ...to });
  const onThem = types.flatMap((type) => change.access.catalogue.permissionsOn(type));
  return latest(given.filter(({ permission }) => onThem.includes(permission)).map(({ until }) => until));
}

/** A permission that the mover would come to hold on the row, or on any that can be below it. */
async function firstGain(
  { access }: Change,
  table: Owned,
  row: Row<Owned>,
  to: OwnerKeys,
  children: readonly TableName[],
): Promise<Permission | undefined> {
  // What the user gains counts, whatever their token is narrowed to.
  const user = new Access(access.facts, access.circumstances, { ...access.caller, narrowedTo: null });
  const [before, after] = await Promise.all([row, { ...row, ...to }].map((one) => user.permissionsOn(table, one)));
  const onRow = after?.find((permission) => !before?.includes(permission));
  if (onRow) return onRow;

  const coversAt = ({ gangId, sectionId }: OwnerKeys, permission: Permission): Promise<boolean> =>
    covers(user, { permission, scope: { ...organizationScope(row.organizationId), gangId, sectionId } });
  for (const permission of children.flatMap((type) => access.catalogue.permissionsOn(type))) {
    if ((await coversAt(to, permission)) && !(await coversAt(row, permission))) return permission;
  }
  return undefined;
}
