import { isGuard } from '../../graphql/guards/declaration.ts';
import { MOST_DENIALS_LISTED } from '../../graphql/guards/scopes.ts';
import { say } from '../../messages/say.ts';
import type { Cell } from '../../rosters/csv.ts';
import type { TableName } from '../../store/rows.ts';
import type { Tables } from '../../store/tables.ts';
import { badInput, notFound } from '../../support/errors.ts';
import { quote } from '../../support/suggest.ts';
import { capitalized } from '../../support/texts.ts';
import type { System } from '../../system/assemble.ts';
import type { Field } from '../../tables/fields.ts';
import { descriptionIn } from '../../tables/table.ts';
import { FILE } from '../../values/kinds.ts';
import { isTimeZone } from '../../values/time-zones.ts';
import type { Node, Sheet } from './lists.ts';

interface Column {
  readonly heading: string;
  readonly selection: string;
  readonly cell: (value: never) => Cell;
}

function titleOf(name: string): string {
  return capitalized(
    name
      .replace(/([a-z\d])([A-Z])/g, '$1 $2')
      .replaceAll('_', ' ')
      .toLowerCase(),
  );
}

/** A negative number in a text would be marked as text. One that a spreadsheet would round stays a text. */
function decimalCell(text: string): Cell {
  return text.replace(/\D/g, '').length <= 15 && String(Number(text)) === text ? Number(text) : text;
}

function columnOf(tables: Tables, { name, kind, relation }: Field, timeZone: string): Column {
  const column = { heading: titleOf(name), selection: name };
  if (relation) {
    const { namedBy, fields } = descriptionIn(tables, relation.to);
    const label =
      relation.to === 'User' ? 'name' : (fields.find(({ column: one }) => one && one === namedBy)?.name ?? 'id');
    return { ...column, selection: `${name} { id ${label} }`, cell: (row: Node) => row[label] || row.id };
  }
  if (kind === FILE) return { ...column, selection: `${name} { name }`, cell: (file: Node) => file.name };
  if (kind?.ownEnum) return { ...column, cell: (value: string | string[]) => [value].flat().map(titleOf).join(', ') };
  switch (kind?.graphql) {
    case 'DateTime': {
      // Swedish writes a time as spreadsheets read it: 2030-05-17 18:00:00.
      const format = new Intl.DateTimeFormat('sv-SE', { dateStyle: 'short', timeStyle: 'medium', timeZone });
      return { ...column, heading: `${column.heading} (${timeZone})`, cell: (time) => format.format(new Date(time)) };
    }
    case 'Decimal':
      return { ...column, cell: decimalCell };
    case 'JSON':
      return { ...column, cell: (value) => JSON.stringify(value) };
    default:
      return { ...column, cell: (value: Cell | string[]) => (Array.isArray(value) ? value.join(', ') : value) };
  }
}

/** One organization's rows of the own type `type`, with all but their lists of rows. Times are those of `timeZone`. */
export function recordsSheet({ catalogue: { tables } }: System, given: URLSearchParams): Sheet {
  const [type, timeZone] = [given.get('type') ?? '', given.get('timeZone') ?? 'UTC'];
  const table = tables.has(type) ? descriptionIn(tables, type as TableName) : undefined;
  if (!table?.names || !table.collection) throw notFound('Type');
  if (!isTimeZone(timeZone)) throw badInput('timeZone', say('expectedTimeZone', quote(timeZone)));

  const fields = table.fields.filter(
    ({ column, derived, relation }) => (column ?? derived) && relation?.to !== 'Organization',
  );
  const columns = fields.map((field) => ({ name: field.name, ...columnOf(tables, field, timeZone) }));
  const guarded = fields.filter(({ read }) => read && isGuard(read)).length;
  // Each denial marks a cell, so a page must not have more than a response lists.
  const size = Math.floor(MOST_DENIALS_LISTED / Math.max(guarded, 1));
  const query = `query ($on: ID!, $after: String) {
    on: node(id: $on) { id }
    page: ${table.collection}(filter: { organization: $on }, first: ${size}, after: $after) {
      pageInfo { hasNextPage endCursor }
      nodes { id ${columns.map(({ selection }) => selection).join(' ')} }
    }
  }`;
  const cells = (node: Node, denied: readonly string[]): Cell[] => [
    ...columns.map(({ name, cell }) => {
      if (denied.includes(name)) return '(guarded)';
      return node[name] === null ? null : cell(node[name] as never);
    }),
    node.id,
  ];
  const headings = [...columns.map(({ heading }) => heading), 'ID'];
  return { name: table.collection, on: 'Organization', headings, parts: [{ query, cells }] };
}
