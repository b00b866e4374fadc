import type { TypedDocument } from '../../sdk/index.ts';
import type { Counted } from '../api/use-page.ts';
import { type Command, isScalar, isSingle, type RecordField, type RecordType, type Row, type Values } from './model.ts';

// The operations on records, written from their types. The names in those are GraphQL names, and values go in variables.

type Document<Data> = TypedDocument<Data, Values & { readonly after?: string | null }>;

const COUNTED = 'totalCount pageInfo { hasNextPage endCursor }';

export function naming(type: RecordType | undefined): string {
  return `id ${type ? selecting(type.namedBy) : 'name'}`;
}

export function selecting(fields: readonly RecordField[]): string {
  const selection = (field: RecordField): string => {
    if (isScalar(field, 'File')) return `${field.name} { name type size url }`;
    return field.kind === 'VALUE' ? field.name : `${field.name} { ${naming(field.to)} }`;
  };
  return fields.map(selection).join(' ');
}

/** A permission may be held on any of these. The organization is left out: it is the open one. */
function chain(type: RecordType | undefined, name: string): string {
  const parent = type ? type.parent : name === 'Section' && { name: 'gang', type: 'Gang', to: undefined };
  const above = parent && parent.type !== 'Organization' ? `${parent.name} { ${chain(parent.to, parent.type)} }` : '';
  return `id permissions ${above}`;
}

function lines(type: RecordType | undefined): string {
  const shown = type?.inline ? type.fields.filter(isSingle) : type?.columns;
  return `${COUNTED} nodes { ${naming(type)} ${type ? chain(type, type.name) : ''} ${selecting(shown ?? [])} }`;
}

export function defaultOrderOf({ namedBy: [first] }: RecordType): string | undefined {
  return first?.order ? `${first.order}_${first.name === 'createdAt' ? 'DESC' : 'ASC'}` : undefined;
}

function sorted(type: RecordType | undefined): string {
  const order = type && defaultOrderOf(type);
  return order ? `orderBy: ${order}` : '';
}

export interface Listed<Rows> {
  readonly rows?: Rows | null;
  readonly node?: { readonly rows: Rows | null } | null;
}

export function rowsIn<Rows>(data: Listed<Rows>): Rows | null | undefined {
  return data.rows ?? data.node?.rows;
}

/** A query of one organization's list. `declared` and `given` are further variables and arguments. */
export function overList(type: RecordType, declared: string, given: string, selection: string): string {
  const { name, list, own } = type;
  const [whereVariable, where] = own ? [`$where: ${own.whereType}`, 'where: $where'] : ['', ''];
  const rows = `rows: ${list?.name}(filter: $filter ${where} ${given}) { ${selection} }`;
  const variables = `$filter: ${name}Filter ${whereVariable} ${declared}`;
  return list?.atRoot
    ? `query ${list.name}(${variables}) { ${rows} }`
    : `query ${list?.name}($organization: ID! ${variables}) { node(id: $organization) { ... on Organization { ${rows} } } }`;
}

/** `narrowed` has the list's `filter` and `where`, without the organization. */
export function listVariables(type: RecordType, organization: string, narrowed: Values): Values {
  const filter = { ...(narrowed.filter as Values), ...(type.filters.includes('organization') && { organization }) };
  return { ...narrowed, filter, ...(!type.list?.atRoot && { organization }) };
}

export function listDocument(type: RecordType): Document<Listed<Counted<Row>>> {
  const declared = `$order: ${type.name}Order $after: String`;
  return overList(type, declared, 'orderBy: $order first: 25 after: $after', lines(type));
}

/** The items of each row of a list, for a type that has no list of its own. */
export function nestedDocument(type: RecordType, field: RecordField): Document<Listed<Counted<Row>>> {
  const items = `${field.name}(first: 100 ${sorted(field.to)}) { nodes { ${naming(field.to)} } }`;
  return overList(type, '$after: String', 'first: 25 after: $after', `${COUNTED} nodes { ${naming(type)} ${items} }`);
}

export function itemsDocument(type: RecordType, field: RecordField): Document<Listed<Counted<Row>>> {
  return `query ($id: ID!, $after: String) { node(id: $id) { ... on ${type.name} {
    rows: ${field.name}(first: 100 after: $after ${sorted(field.to)}) { ${lines(field.to)} }
  } } }`;
}

export function cursorName({ name }: RecordField): string {
  return `after_${name}`;
}

/** A row with a page of each of its lists, so that one live query follows all that its page shows. */
export function rowDocument(type: RecordType): Document<{ row: Row | null }> {
  const lists = type.fields.filter((field) => !isSingle(field));
  const fields = [
    chain(type, type.name),
    selecting(type.fields.filter(isSingle)),
    ...type.fields.flatMap(({ moves }) => moves ?? []),
    ...lists.map(
      (list) => `${list.name}(first: 25 after: $${cursorName(list)} ${sorted(list.to)}) { ${lines(list.to)} }`,
    ),
    type.alsoSelects ?? '',
  ];
  const cursors = lists.map((list) => `$${cursorName(list)}: String`).join(' ');
  return `query ($id: ID! ${cursors}) { row: node(id: $id) { ... on ${type.name} { ${fields.join(' ')} } } }`;
}

/** Its variables are named as its arguments are. */
export function commandDocument(command: Command): Document<{ saved: Row | boolean | null }> {
  const typeOf = ({ kind, type, required }: RecordField): string =>
    `${kind === 'VALUE' ? type : 'ID'}${required ? '!' : ''}`;
  const all = [
    ...(command.target ? [[command.target, 'ID!']] : []),
    ...command.arguments.map((field) => [field.name, typeOf(field)]),
    ...(command.inputType ? [['input', `${command.inputType}!`]] : []),
  ];
  const declared = all.map(([name, type]) => `$${name}: ${type}`).join(' ');
  const given = all.map(([name]) => `${name}: $${name}`).join(' ');
  return `mutation (${declared}) { saved: ${command.mutation}(${given}) ${command.returnsRow ? '{ id }' : ''} }`;
}
