import Big from 'big.js';
import { NOW, pluralOf } from './random-rows.ts';

/**
 * The rules as the docs state them, read straight from a random model's trees and its data file. It shares no code with
 * the engine, and settles recursion by trying every row until nothing more becomes true.
 */
export function naiveReading({ types, groups }, data, userId, { traits = [], now = NOW } = {}) {
  const user = data.users.find(({ id }) => id === userId);
  const rowsOf = (type) => data[pluralOf(type)];
  const find = (type, key) => rowsOf(type).find(({ id }) => id === key);
  const fieldOf = (type, name) => types[type].fields.find((field) => field.name === name);
  const organizationOf = (row) => row.id.slice(0, 5);
  const mine = (rows, row) => rows.find((one) => one.user === userId && one.organization === organizationOf(row));

  const status = (row) => mine(data.members, row)?.status;
  const isStaff = (row) => mine(data.staff, row) !== undefined;
  const isSuperuser = (row) => status(row) === 'ACTIVE' && mine(data.members, row).superuser;
  const grantsIn = (row) =>
    isStaff(row) || status(row) === 'ACTIVE'
      ? data.grants.filter((grant) => grant.user === userId && grant.on.includes(`:${organizationOf(row)}`))
      : [];
  const words = {
    staff: isStaff,
    member: (row) => ['ACTIVE', 'PAUSED'].includes(status(row)),
    activeMember: (row) => status(row) === 'ACTIVE',
    officer: (row) => isStaff(row) || isSuperuser(row) || grantsIn(row).length > 0,
    insider: (row) =>
      words.officer(row) ||
      (words.member(row) && find('Organization', organizationOf(row)).visibility !== 'STAFF_ONLY'),
  };

  function scopesOf(type, row) {
    const parent = types[type].parent ?? fieldOf(type, type === 'Section' ? 'gang' : 'organization');
    return [`${type}:${row.id}`, ...(parent ? scopesOf(parent.type, find(parent.type, row[parent.name])) : [])];
  }

  function decide(permission, type, row, only, also) {
    if (user?.active === false || !only) return false;
    if (user?.level === 'ADMIN' || find('Organization', organizationOf(row)).owner === userId) return true;
    if (status(row) === 'BANNED') return false;
    const listed = data.roles
      .find((role) => role.organization === organizationOf(row))
      .permissions.includes(permission);
    const byRole = grantsIn(row).some(
      ({ role, on }) => (listed || role === 'ADMIN') && scopesOf(type, row).includes(on),
    );
    return also || byRole || isSuperuser(row) || (user?.permissions.includes(permission) ?? false);
  }

  const attends = (event) =>
    event.status !== 'DRAFT' &&
    data.rsvps.some((one) => one.event === event.id && one.user === userId && one.status === 'YES');

  const builtInAlso = {
    'gang:update': () => false,
    'organization:view': (row) => row.visibility === 'PUBLIC' || words.insider(row),
    'event:view': (row) =>
      isStaff(row) ||
      grantsIn(row).some(({ on }) => on === `Event:${row.id}`) ||
      (row.status !== 'DRAFT' &&
        (row.visibility === 'PUBLIC' ||
          attends(row) ||
          (row.visibility === 'MEMBERS_ONLY' && words.member(row)) ||
          data.invitations.some((one) => one.event === row.id && one.user === userId))),
  };

  const found = new Map(groups.flat().map((callable) => [callable, new Set()]));
  function calls(callee, row) {
    if (found.has(callee)) return found.get(callee).has(row);
    return decide(callee.permission, callee.type, row, true, builtInAlso[callee.permission](row));
  }

  function compare(tree, actual) {
    if (tree.op === '==' || tree.op === '!=') {
      const equal = tree.caller ? actual !== undefined && actual === userId : (actual ?? null) === tree.literal;
      return equal === (tree.op === '==');
    }
    if (actual === undefined) return false;
    const [left, right] =
      'hours' in tree ? [Date.parse(actual), now.getTime() + tree.hours * 3_600_000] : [actual, tree.literal];
    return { '<': left < right, '<=': left <= right, '>': left > right, '>=': left >= right }[tree.op];
  }

  /** The type and the row at the end of a path, and the field's value there. Undefined through an empty reference. */
  function follow(tree, from, start, root) {
    let [type, row] = [from, start];
    for (const name of tree.path ?? []) {
      if (name === '^') {
        [type, row] = root;
        continue;
      }
      const next = fieldOf(type, name).type;
      [type, row] = [next, find(next, type === 'Section' && name === 'organization' ? organizationOf(row) : row[name])];
      if (!row) return undefined;
    }
    return [type, row, type === 'Section' && tree.field === 'organization' ? organizationOf(row) : row[tree.field]];
  }

  function itemsOf(type, row, name) {
    const list = fieldOf(type, name);
    if (list.type === 'Profile') return row[name];
    return rowsOf(list.type).filter((item) =>
      list.of ? [item[list.of]].flat().includes(row.id) : row[name].includes(item.id),
    );
  }

  /** Null if it is empty, and undefined if the way to it is. Numbers, times and days are exact numbers. */
  function worthOf(tree, from, start, root) {
    const [type, row, actual] = follow(tree, from, start, root) ?? [];
    if (!row) return undefined;
    if (tree.sides) {
      const [left, right] = tree.sides.map((side) => worthOf(side, type, row, root));
      if (left === undefined || right === undefined) return undefined;
      return left && right && (tree.term === '+' ? left.plus(right) : left.minus(right));
    }
    if (tree.term === 'total') {
      const counted = itemsOf(type, row, tree.field).filter(
        (item) => !tree.filter || isTrue(tree.filter, tree.type, item, root),
      );
      return counted.reduce(
        (sum, item) => sum.plus(tree.summed ? (worthOf(tree.summed, tree.type, item, root) ?? 0) : 1),
        Big(0),
      );
    }
    if (tree.term === 'row') return row.id;
    if (tree.term === 'null') return null;
    if (!tree.field) {
      const today = Date.parse(now.toISOString().slice(0, 10));
      return Big(
        { number: tree.digits, date: Date.parse(tree.day), hours: tree.hours * 3_600_000, now: now.getTime(), today }[
          tree.term
        ],
      );
    }
    const { formula } = fieldOf(type, tree.field);
    if (formula) return worthOf(formula, type, row) ?? null;
    if (actual === undefined) return null;
    if (tree.term === 'size') return Big([...actual].length);
    if (tree.type.startsWith('Date')) return Big(Date.parse(actual));
    return ['Int', 'Float', 'Decimal'].includes(tree.type) ? Big(actual) : actual;
  }

  function compareSides({ sign, sides }, type, row, root) {
    const [left, right] = sides.map((side) => worthOf(side, type, row, root));
    if (left === undefined || right === undefined) return false;
    if (sign === '==' || sign === '!=')
      return (String(left) === String(right) && (left === null) === (right === null)) === (sign === '==');
    return left !== null && right !== null && left[{ '<': 'lt', '<=': 'lte', '>': 'gt', '>=': 'gte' }[sign]](right);
  }

  function isTrue(tree, from, start, root = [from, start]) {
    const [type, row, actual] = follow(tree, from, start, root) ?? [];
    if (!row) return false;
    switch (tree.op) {
      case '||':
        return tree.parts.some((part) => isTrue(part, type, row, root));
      case '&&':
        return tree.parts.every((part) => isTrue(part, type, row, root));
      case '!':
        return !isTrue(tree.inner, type, row, root);
      case 'exists':
      case 'all': {
        const list = fieldOf(type, tree.field);
        const items = itemsOf(type, row, tree.field);
        return items[tree.op === 'all' ? 'every' : 'some']((item) => isTrue(tree.inner, list.type, item, root));
      }
      case 'call':
        return calls(tree.callee, row);
      case 'caller':
        return words[tree.word](row);
      case 'trait':
        return traits.includes(tree.trait);
      case 'compare':
        return compareSides(tree, type, row, root);
      case 'has':
        return actual.includes(tree.literal);
      case 'tier':
        return (
          words.activeMember(row) &&
          data.membershipTiers.some(({ id, name }) => id === mine(data.members, row).tier && name === tree.tier)
        );
      case 'attends':
        return attends(row);
      case 'callerIn':
        return actual.includes(userId);
      case 'flag':
        return actual === true;
      case 'in':
        return tree.literals.includes(actual);
      default:
        return compare(tree, actual);
    }
  }

  function holds({ type, when, permission, allow, only }, row) {
    if (when) return isTrue(when, type, row);
    const also = allow.some(({ tree, anonymous }) => (anonymous || userId !== null) && isTrue(tree, type, row));
    return decide(
      permission,
      type,
      row,
      only.every((tree) => isTrue(tree, type, row)),
      also,
    );
  }

  /** How many rounds the slowest group took: more than two means that a chain was followed. */
  let rounds = 0;
  for (const group of groups) {
    for (let round = 1, grown = true; grown; round++) {
      const more = group.flatMap((one) =>
        rowsOf(one.type)
          .filter((row) => !calls(one, row) && holds(one, row))
          .map((row) => [one, row]),
      );
      for (const [one, row] of more) found.get(one).add(row);
      grown = more.length > 0;
      rounds = Math.max(rounds, round);
    }
  }

  const keys = new Map(
    [...found].flatMap(([{ permission }, rows]) =>
      permission ? [[permission, [...rows].map(({ id }) => id).sort()]] : [],
    ),
  );
  return { keysOf: (permission) => keys.get(permission), rounds, isTrue, worthOf };
}
