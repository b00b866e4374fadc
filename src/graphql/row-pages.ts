import DataLoader from 'dataloader';
import type { Access } from '../access/access.ts';
import { keyIn } from '../store/key-list.ts';
import { type AnyRow, type AnyWhere, type ModelName, type Relation, tableOf } from '../store/models.ts';
import { admit } from './admitted.ts';
import { cursorOf, orderBy } from './cursor.ts';
import { type ListArguments, type ListQuery, listQuery } from './listing.ts';
import { Page, type PageSource, pageSize } from './page.ts';

// Every list and count of rows is read here, and so through its model's rule.

async function fetchRows(access: Access, query: ListQuery, scope: AnyWhere, take: number): Promise<AnyRow[]> {
  const where = { AND: [scope, ...query.where, ...query.after] };
  return admit(
    access,
    await tableOf(access.facts.db, query.order.model).findMany({ where, orderBy: orderBy(query.order), take }),
  );
}

/** The visible rows within `scope`. */
export function sourceOfRows(
  access: Access,
  model: ModelName,
  args: ListArguments,
  scope: AnyWhere,
): PageSource<AnyRow> {
  const query = listQuery(access, model, args);
  return {
    fetch: (limit) => fetchRows(access, query, scope, limit),
    count: () => tableOf(access.facts.db, model).count({ where: { AND: [scope, ...query.where] } }),
    cursorOf: (row) => cursorOf(query.order, row),
  };
}

/** The same page of children for any number of parents: one statement for the rows, one for the counts. */
export function pagesOfChildren(
  access: Access,
  relation: Relation,
  args: ListArguments,
  scope: AnyWhere = {},
): (parentId: string) => Page<AnyRow> {
  const { db } = access.facts;
  const query = listQuery(access, relation.to, args);
  const take = pageSize(args) + 1;

  const rows = new DataLoader<string, AnyRow[]>(async (parentIds) => {
    if (parentIds.length === 1)
      return [await fetchRows(access, query, { AND: [{ [relation.key]: parentIds[0] }, scope] }, take)];
    // Asked through the parent, `take` limits each parent's children.
    const children = { where: { AND: [scope, ...query.where, ...query.after] }, orderBy: orderBy(query.order), take };
    const parents = await tableOf(db, relation.from).findMany({
      where: { id: keyIn(parentIds) },
      select: { id: true, [relation.name]: children },
    });
    const byParent = new Map(parents.map((parent) => [parent.id, admit(access, parent[relation.name] as AnyRow[])]));
    return parentIds.map((id) => byParent.get(id) ?? []);
  });

  const counts = new DataLoader<string, number>(async (parentIds) => {
    const groups = await tableOf(db, relation.to).groupBy({
      by: [relation.key],
      where: { AND: [{ [relation.key]: keyIn(parentIds) }, scope, ...query.where] },
      _count: true,
    });
    const byParent = new Map(groups.map((group) => [group[relation.key], group._count as number]));
    return parentIds.map((id) => byParent.get(id) ?? 0);
  });

  return (parentId) =>
    new Page(args, {
      fetch: () => rows.load(parentId),
      count: () => counts.load(parentId),
      cursorOf: (row) => cursorOf(query.order, row),
    });
}
