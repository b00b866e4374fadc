import type { Permission, TargetType } from '../../access/vocabulary/permission.ts';
import { calleeOf, computedKey, type Expression, tieKey, within } from '../expression.ts';
import type { Lineage } from '../migrate/lineage.ts';
import type { Model } from '../model.ts';

export interface Side {
  readonly permission: Permission;
  readonly type: TargetType;
}

/** One permission on the same rows, before and after. It lacks a side where a model lacks the permission. */
export interface Question {
  readonly before?: Side;
  readonly after?: Side;
}

/** For each permission and tie, all that it says, and the keys of those that it calls. */
function definitionsOf({
  permissions,
  ties,
  computed,
}: Model): Map<string, { readonly says: string; readonly calls: string[] }> {
  const entry = (key: string, clauses: readonly { readonly expression: Expression }[], facts: unknown) => {
    const calls = clauses.flatMap(({ expression }) => [...within(expression)].flatMap((part) => calleeOf(part) ?? []));
    return [key, { says: JSON.stringify([facts, clauses.map(({ expression }) => expression)]), calls }] as const;
  };
  return new Map([
    ...permissions.map(({ name, target, allow, only }) =>
      entry(name, [...allow, ...only], [target, allow.map(({ anonymous }) => anonymous)]),
    ),
    ...ties.map((tie) => entry(tieKey(tie.type, tie.name), [tie], null)),
    ...computed.map((field) => entry(computedKey(field.owner, field.name), [field], null)),
  ]);
}

/** The permissions and ties that say something else than they did, or call one that does. */
function reworded({ old, next, permissions }: Lineage): Set<string> {
  const [before, after] = [definitionsOf(old), definitionsOf(next)];
  const changed = new Set([...after.keys()].filter((key) => before.get(key)?.says !== after.get(key)?.says));
  for (const name of permissions.keys()) changed.add(name);
  for (let size = -1; size !== changed.size; ) {
    size = changed.size;
    for (const [key, { calls }] of after) if (calls.some((callee) => changed.has(callee))) changed.add(key);
  }
  return changed;
}

/** The questions about stored rows whose answer can change. If rows are disturbed, that is all of them. */
export function questionsOf(lineage: Lineage, disturbsRows: boolean): Question[] {
  const { old, next, types, permissions } = lineage;
  const changed = reworded(lineage);
  const formerTypes = new Map([...types].map(([type, was]) => [type.name, was.name]));
  const isOwn = ({ types: all }: Model, type: string): boolean => all.some(({ name }) => name === type);
  const side = ({ name, target }: Model['permissions'][number]): Side => ({
    permission: name as Permission,
    type: target as TargetType,
  });

  const left = new Set(old.permissions);
  const questions = next.permissions.flatMap((permission): Question[] => {
    const formerTarget = isOwn(next, permission.target) ? formerTypes.get(permission.target) : permission.target;
    // A new type has no rows.
    if (formerTarget === undefined) return [];
    const was = old.permissions.find(
      ({ name, target }) =>
        target === formerTarget && (permissions.has(name) ? permissions.get(name) : name) === permission.name,
    );
    if (was) left.delete(was);
    return was && !disturbsRows && !changed.has(permission.name)
      ? []
      : [{ before: was && side(was), after: side(permission) }];
  });
  // The rows of a dropped type are told of as lost data.
  const dropped = new Set(lineage.droppedTypes.map(({ name }) => name));
  return [
    ...questions,
    ...[...left].filter(({ target }) => !dropped.has(target)).map((one) => ({ before: side(one) })),
  ];
}
