import type { TypedDocument } from '../../sdk/index.ts';
import type { Counted } from '../api/use-page.ts';
import {
  isSingle,
  labelFieldOf,
  type Model,
  type OwnField,
  type OwnType,
  parentOf,
  type Row,
  typeNamed,
} from './model.ts';

// The operations on own types, written from the model. Its names are GraphQL names, and values go in variables.

type Variables = Readonly<Record<string, unknown>> & { readonly after?: string | null };
type Document<Data> = TypedDocument<Data, Variables>;

const PAGE = 'first: 25, after: $after';
const COUNTED = 'totalCount pageInfo { hasNextPage endCursor }';

function naming(model: Model, typeName: string): string {
  const type = typeNamed(model, typeName);
  return `id ${type ? (labelFieldOf(type)?.name ?? '') : 'name'}`;
}

function selecting(model: Model, fields: readonly OwnField[]): string {
  return fields
    .map(({ name, kind, type }) => (kind === 'VALUE' ? name : `${name} { ${naming(model, type)} }`))
    .join(' ');
}

/** A field's permission may be held on any of these. The organization is left out: it is the open one. */
function chain(model: Model, typeName: string): string {
  const type = typeNamed(model, typeName);
  const parent = type ? parentOf(type) : typeName === 'Section' ? { name: 'gang', type: 'Gang' } : undefined;
  const above =
    parent && parent.type !== 'Organization' ? `_parent: ${parent.name} { ${chain(model, parent.type)} }` : '';
  return `id permissions ${above}`;
}

const MOST_COLUMNS = 3;

/** The fields that a list shows beside a row's name. */
export function columnsOf(type: OwnType): OwnField[] {
  const label = labelFieldOf(type);
  const shown = type.fields.filter(
    (field) => isSingle(field) && field !== label && !['Organization', 'JSON'].includes(field.type),
  );
  return shown.slice(0, MOST_COLUMNS);
}

function lines(model: Model, typeName: string): string {
  const type = typeNamed(model, typeName);
  const columns = type ? `${chain(model, typeName)} ${selecting(model, columnsOf(type))}` : '';
  return `${COUNTED} nodes { ${naming(model, typeName)} ${columns} }`;
}

export function defaultOrderOf(type: OwnType): string {
  const order = labelFieldOf(type)?.order;
  return order ? `${order}_ASC` : 'CREATED_AT_DESC';
}

export function listDocument(model: Model, type: OwnType): Document<{ rows: Counted<Row> | null }> {
  return `query ${type.plural}($filter: ${type.name}Filter, $order: ${type.name}Order, $after: String) {
    rows: ${type.plural}(filter: $filter, orderBy: $order, ${PAGE}) { ${lines(model, type.name)} }
  }`;
}

export function rowDocument(model: Model, type: OwnType): Document<{ row: Row | null }> {
  const fields = [
    selecting(model, type.fields.filter(isSingle)),
    ...type.fields.flatMap(({ moves }) => moves ?? []),
  ].join(' ');
  return `query ($id: ID!) { row: node(id: $id) { ... on ${type.name} { ${chain(model, type.name)} createdAt updatedAt ${fields} } } }`;
}

export function itemsDocument(
  model: Model,
  type: OwnType,
  field: OwnField,
): Document<{ row: { items: Counted<Row> | null } | null }> {
  return `query ${field.name}($id: ID!, $after: String) {
    row: node(id: $id) { ... on ${type.name} { items: ${field.name}(${PAGE}) { ${lines(model, field.type)} } } }
  }`;
}

export function isWritten({ kind, role }: OwnField): boolean {
  return kind !== 'INVERSE' && role === null;
}

/** A field with transitions starts at its default. */
export function isGivenAtFirst(field: OwnField): boolean {
  return isWritten(field) && field.moves === null;
}

export function createDocument(type: OwnType): Document<{ saved: Row | null }> {
  const { name } = type;
  const [declared, given] = type.fields.some(isGivenAtFirst)
    ? [`$input: Create${name}Input!`, 'input: $input']
    : ['', ''];
  return `mutation ($parent: ID! ${declared}) { saved: create${name}(${parentOf(type).name}: $parent ${given}) { id } }`;
}

export function updateDocument({ name }: OwnType): Document<{ saved: Row | null }> {
  return `mutation ($id: ID!, $input: Update${name}Input!) { saved: update${name}(id: $id, input: $input) { id } }`;
}

export function deleteDocument({ name }: OwnType): Document<unknown> {
  return `mutation ($id: ID!) { delete${name}(id: $id) }`;
}
