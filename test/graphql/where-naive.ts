// What a caller could work out from the rows that they have read, with no knowledge of rules. A reference is `{ id }`, a
// list of rows `{ nodes }`, and `scene` has `rows` by id, and the database's `folded` form and `sortKey` of each text.

const bytes = (one, other) => Buffer.compare(Buffer.from(one), Buffer.from(other));

/** A Decimal in units of 10^-20. */
function scaled(text) {
  const [whole, places = ''] = text.split('.');
  return BigInt(whole + places.padEnd(20, '0'));
}

function unscaled(units) {
  const digits = (units < 0n ? -units : units).toString().padStart(21, '0');
  return `${units < 0n ? '-' : ''}${digits.slice(0, -20)}.${digits.slice(-20)}`.replace(/\.?0*$/, '');
}

/** Of two values that are not empty. */
function compare(scene, type, one, other) {
  if (one.id) return bytes(one.id, other.id);
  if (type.name === 'String') return bytes(scene.sortKey.get(one), scene.sortKey.get(other));
  const names = type.getValues?.().map(({ name }) => name);
  const place = (value) => {
    if (names) return scene.enums[type.name].indexOf(value);
    return type.name === 'Decimal' ? scaled(value) : value;
  };
  return Number(place(one) > place(other)) - Number(place(one) < place(other));
}

function holds(scene, type, value, test, operand) {
  const matching = ({ id }) => matches(scene, scene.rows.get(id), operand);
  const items = value?.nodes ?? value ?? [];
  if (test === 'isNull') return (value === null) === operand;
  if (test === 'has') return items.some((item) => (item.id ?? item) === operand);
  if (test === 'some') return items.some(matching);
  if (test === 'none') return !items.some(matching);
  if (test === 'every') return items.every(matching);
  if (value === null) return false;
  if (test === 'is') return matching(value);
  if (test === 'equals') return (value.id ?? value) === operand;
  if (test === 'in') return operand.includes(value.id ?? value);
  if (test === 'contains') return scene.folded.get(value).includes(scene.folded.get(operand));
  if (test === 'startsWith') return scene.folded.get(value).startsWith(scene.folded.get(operand));
  const order = compare(scene, type, value, operand);
  return { lt: order < 0, lte: order <= 0, gt: order > 0, gte: order >= 0 }[test];
}

export function matches(scene, row, where) {
  return Object.entries(where).every(([name, given]) => {
    if (name === 'AND') return given.every((part) => matches(scene, row, part));
    if (name === 'OR') return given.some((part) => matches(scene, row, part));
    if (name === 'NOT') return !matches(scene, row, given);
    const type = scene.typeOf(row.__typename, name);
    return Object.entries(given).every(([test, operand]) => holds(scene, type, row[name], test, operand));
  });
}

/** Empty values come last either way. */
function byField(scene, table, name, sign = 1) {
  return ({ [name]: one }, { [name]: other }) =>
    one === null || other === null
      ? Number(one === null) - Number(other === null)
      : sign * compare(scene, scene.typeOf(table, name), one, other);
}

export function sorted(scene, table, rows, name, sign) {
  return rows.toSorted((one, other) => byField(scene, table, name, sign)(one, other) || sign * bytes(one.id, other.id));
}

/** `offered` has the names of the fields of each aggregate. */
export function totalsOf(scene, table, rows, offered) {
  const aggregate = (how, name) => {
    const type = scene.typeOf(table, name);
    const values = rows.map((row) => row[name]).filter((value) => value !== null);
    if (how === 'filled') return values.length;
    if (how === 'min' || how === 'max')
      return values.sort((one, other) => compare(scene, type, one, other)).at(how === 'min' ? 0 : -1) ?? null;
    if (how === 'avg' && values.length === 0) return null;
    if (type.name !== 'Decimal') {
      const sum = values.reduce((total, value) => total + value, 0);
      return scene.closeTo(how === 'sum' ? sum : sum / values.length);
    }
    const sum = values.reduce((total, value) => total + scaled(value), 0n);
    if (how === 'sum') return unscaled(sum);
    const [unit, average] = [10n ** 10n, sum / BigInt(values.length)];
    return unscaled(((average + (average < 0n ? -unit : unit) / 2n) / unit) * unit);
  };
  const each = Object.entries(offered).map(([how, names]) => [
    how,
    Object.fromEntries(names.map((name) => [name, aggregate(how, name)])),
  ]);
  return { count: rows.length, ...Object.fromEntries(each) };
}

export function groupsOf(scene, table, rows, by, offered) {
  const keyOf = (row) => Object.fromEntries(by.map((name) => [name, row[name]]));
  const keys = new Map(rows.map((row) => [JSON.stringify(keyOf(row)), keyOf(row)]));
  return [...keys]
    .sort(([, one], [, other]) => by.map((name) => byField(scene, table, name)(one, other)).find(Boolean) ?? 0)
    .map(([text, key]) => {
      const members = rows.filter((row) => JSON.stringify(keyOf(row)) === text);
      return { key, totals: totalsOf(scene, table, members, offered) };
    });
}
