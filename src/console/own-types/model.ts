import { typeOfId } from '../api/request.ts';
import type { OwnTypeFragment } from '../generated/operations.ts';
import { shortKey, titleOf } from '../words/text.ts';

export type OwnType = OwnTypeFragment;
export type OwnField = OwnType['fields'][number];
export type Model = readonly OwnType[];

/** A row of an own type, or one that it refers to. */
export interface Row {
  readonly id: string;
  readonly [field: string]: unknown;
}

/** A row or one up its chain of parents, with what the caller holds on it. */
export interface Link {
  readonly id: string;
  readonly permissions: readonly string[];
  readonly _parent?: Link | null;
}

export function typeNamed(model: Model, name: string | undefined): OwnType | undefined {
  return model.find((type) => type.name === name);
}

export function parentOf(type: OwnType): OwnField {
  return type.fields.find(({ role }) => role === 'PARENT') as OwnField;
}

export function isSingle({ kind }: OwnField): boolean {
  return kind === 'VALUE' || kind === 'REFERENCE';
}

/** The text that names a row: one that everybody who sees the row may read. */
export function labelFieldOf(type: OwnType): OwnField | undefined {
  const texts = type.fields.filter(
    (field) => field.type === 'String' && !field.valueList && field.readRequires === null,
  );
  return texts.find(({ name }) => name === 'name' || name === 'title') ?? texts.find(({ required }) => required);
}

export function labelOf(model: Model, row: Row): string {
  const type = typeNamed(model, typeOfId(row.id));
  const field = type ? labelFieldOf(type)?.name : 'name';
  return (field && (row[field] as string | null)?.trim()) || `${titleOf(typeOfId(row.id))} ${shortKey(row.id)}`;
}

/** The row, its parent and so on, as far as the caller sees them. */
export function chainOf(link: Link | null | undefined): Link[] {
  return link ? [link, ...chainOf(link._parent)] : [];
}
