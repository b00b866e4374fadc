import { type JSX, useState } from 'react';
import { useOrganization } from '../api/organization.ts';
import { useVocabulary } from '../api/vocabulary.ts';
import { changeOf } from '../changes/change.ts';
import { ChangeDialog } from '../changes/change-dialog.tsx';
import { linkToTab } from '../place.ts';
import { useForm } from '../ui/fields.tsx';
import type { Option } from '../ui/picker.tsx';
import { dotted, titleOf, wordsOf } from '../words/text.ts';
import { createDocument, isGivenAtFirst, isWritten, updateDocument } from './documents.ts';
import { FieldInput, fromTyped, type Typed, toTyped } from './field-input.tsx';
import { isSingle, labelFieldOf, labelOf, type OwnField, type OwnType, parentOf, type Row } from './model.ts';
import { RowPicker } from './row-picker.tsx';
import { useTargetOf } from './value.tsx';

/** The values to which the caller may move a field that has transitions. */
function movesOf({ moves }: OwnField, row: Row | undefined): string[] {
  return (row?.[moves as string] as string[] | null | undefined) ?? [];
}

/** A field with transitions offers its present value, and those that the caller may move it to. */
function offered(field: OwnField, row: Row | undefined): OwnField {
  return field.moves && row ? { ...field, enumValues: [row[field.name] as string, ...movesOf(field, row)] } : field;
}

/** Whether the caller may write a field of a row that exists. */
export function useWritable(type: OwnType, row: Row | undefined): (field: OwnField) => boolean {
  const targetOf = useTargetOf(row);
  const holds = (permission: string | null): boolean =>
    permission === null || (targetOf(permission)?.permissions.includes(permission) ?? false);
  return (field) =>
    field.moves
      ? movesOf(field, row).length > 0
      : isWritten(field) && holds(field.writeRequires ?? `${type.resource}:update`) && holds(field.readRequires);
}

interface Props {
  readonly type: OwnType;
  /** Without it, a new one is made. */
  readonly row?: Row;
  readonly parent?: Option | undefined;
}

/** Only the fields that were changed are sent, since each may need a permission of its own. */
export function RowEditor({ type, row, parent: given }: Props): JSX.Element {
  const { ownTypes, describe } = useVocabulary();
  const organization = useOrganization();
  const writable = useWritable(type, row);
  const parentField = parentOf(type);
  const fixedParent = parentField.type === 'Organization' ? organization : given;
  const [parent, setParent] = useState<Option | null>(fixedParent ?? null);
  const fields = type.fields.filter((field) => isSingle(field) && (row ? writable(field) : isGivenAtFirst(field)));
  const initial: Record<string, Typed> = Object.fromEntries(
    fields.map((field) => [field.name, toTyped(ownTypes, field, row ? row[field.name] : field.default)]),
  );
  const form = useForm(initial);

  const read = (field: OwnField, from: typeof initial): unknown => fromTyped(field, from[field.name] ?? null);
  const changed = fields.filter(
    (field) => JSON.stringify(read(field, form.values)) !== JSON.stringify(read(field, initial)),
  );
  const input = Object.fromEntries(changed.map((field) => [field.name, read(field, form.values)]));
  // A required reference to a row that is hidden reads as empty, and may stay as it is.
  const complete = (row ? changed : fields).every((field) => {
    const value = read(field, form.values);
    return value !== undefined && (value !== null || !field.required);
  });
  const change = row
    ? changed.length > 0 && changeOf(updateDocument(type), { id: row.id, input })
    : parent && changeOf(createDocument(type), { parent: parent.id, input });
  const hintOf = ({ description, required, writeRequires, readRequires }: OwnField): string => {
    const needs = row ? null : (writeRequires ?? readRequires);
    return dotted(description, !required && 'Optional', needs && `Setting it needs “${describe(needs)}”`);
  };
  return (
    <ChangeDialog
      title={row ? `Edit ${labelOf(ownTypes, row)}` : `New ${wordsOf(type.name)}`}
      change={(complete && change) || null}
      done={`The ${wordsOf(type.name)} is saved.`}
      onSaved={({ saved }) => saved && !row && !given && location.assign(linkToTab('row', { id: saved.id }))}
    >
      {!row && !fixedParent && (
        <RowPicker
          label={titleOf(parentField.name)}
          type={parentField.type}
          holding={`${type.resource}:create`}
          value={parent}
          onChange={setParent}
        />
      )}
      {fields.map((field) => (
        <FieldInput
          key={field.name}
          field={offered(field, row)}
          hint={hintOf(field)}
          oneLine={field === labelFieldOf(type)}
          value={form.values[field.name] ?? null}
          onChange={(typed) => form.set({ [field.name]: typed })}
        />
      ))}
    </ChangeDialog>
  );
}
