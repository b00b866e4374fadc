import { type JSX, type ReactNode, useEffect, useRef, useState } from 'react';
import { isDoorlistError, type Permission } from '../../sdk/index.ts';
import { useOrganization } from '../api/organization.ts';
import { problemOf } from '../api/request.ts';
import { useVocabulary } from '../api/vocabulary.ts';
import { type Change, changeOf } from '../changes/change.ts';
import { ChangeDialog } from '../changes/change-dialog.tsx';
import { ScopePicker } from '../pickers/scopes.tsx';
import { type Bound, useForm } from '../ui/fields.tsx';
import type { Option } from '../ui/picker.tsx';
import { dotted, titleOf } from '../words/text.ts';
import { commandDocument } from './documents.ts';
import { FieldInput } from './field-input.tsx';
import { type Command, changed, isSingle, labelOf, type RecordField, type RecordType, type Row } from './model.ts';
import { type Rights, useRights } from './rights.ts';
import { RowPicker } from './row-picker.tsx';
import { fromTyped, isTick, type Typed, toTyped } from './typed.ts';

/** A row in one of whose lists a new row is made. `of` is the new row's field that names it. */
export interface Within {
  readonly type: RecordType;
  readonly row: Row;
  readonly of: string;
}

export interface CommandProps {
  readonly type: RecordType;
  readonly command: Command;
  /** Without it, the command makes a row. */
  readonly row?: Row | undefined;
  readonly within?: Within | undefined;
  readonly onSaved?: ((saved: Row | boolean | null) => void) | undefined;
}

export function useRightsFor({ type, row, within }: CommandProps): Rights {
  return useRights(within?.type ?? type, within?.row ?? row);
}

function TargetPicker({ type, command, ...bound }: CommandProps & Bound<Option | null>): JSX.Element {
  const { holds } = useOrganization();
  const holding = command.requires as Permission;
  const field = type.fields.find(({ name }) => name === command.target);
  if (field) return <RowPicker {...bound} label={field.title} field={field} holding={holding} />;
  const types = command.targetTypes.filter((one) => one !== 'Organization' || holds(holding));
  return <ScopePicker {...bound} label="Belongs to" types={types} holding={holding} />;
}

interface Fault {
  readonly field: string;
  readonly message: string;
  /** That of the change that was refused. */
  readonly key: string;
}

function Faulted({ fault, children }: { fault: Fault | undefined; children: ReactNode }): JSX.Element {
  const box = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (!fault) return;
    // By then the dialog has scrolled to its own note, below all fields.
    const timer = setTimeout(() => box.current?.scrollIntoView({ block: 'center' }), 50);
    return () => clearTimeout(timer);
  }, [fault]);
  return (
    <div ref={box} className={fault ? 'field faulty' : 'field'}>
      {children}
      {fault && (
        <p className="hint fault" role="alert">
          {fault.message}
        </p>
      )}
    </div>
  );
}

/** A refusal that names one of the fields is reported for that one. */
function faulting<Result>(
  change: Change<Result>,
  fields: readonly RecordField[],
  report: (fault: Fault) => void,
): Change<Result> {
  const rethrow = (error: unknown): never => {
    const path = isDoorlistError(error) ? String(error.errors[0]?.extensions?.field) : '';
    const field = fields.find(({ name }) => name === path.replace(/^input\./, '').split('.')[0]);
    if (!field) throw error;
    const named = isDoorlistError(error) && error.errors[0]?.message.startsWith(`${path}: `);
    report({ field: field.name, message: problemOf(error).replace(named ? /^.*?: / : '', ''), key: change.key });
    throw new Error(`Nothing is saved. See the note at “${field.title}”.`);
  };
  return { ...change, save: () => change.save().catch(rethrow) };
}

/** The form of any command. Of an input it sends only what was changed, since each field may need a permission of its own. */
export function CommandDialog(props: CommandProps): JSX.Element {
  const { type, command, row, within, onSaved } = props;
  const { describe } = useVocabulary();
  const organization = useOrganization();
  const rights = useRightsFor(props);
  const atTop = command.targetTypes.includes('Organization') && rights.holds(command.requires);
  const [picked, setPicked] = useState<Option | null>(atTop ? organization : null);
  const [fault, setFault] = useState<Fault>();
  const fixedTarget = rights.targetFor(command);
  const target = fixedTarget ?? picked;

  const given = { ...(within && { [within.of]: within.row.id }), ...(row && command.given?.(row)) };
  const about = row ?? within?.row;
  const offers = (name: string, value?: string): boolean => !about || (command.offers?.(about, name, value) ?? true);
  const fields = [...command.arguments, ...command.input]
    .filter((field) => isSingle(field) && !Object.hasOwn(given, field.name) && offers(field.name))
    .filter((field) => !row || rights.writes(field));
  const stored: Record<string, Typed> = Object.fromEntries(
    fields.map((field) => [field.name, toTyped(field, command.edits ? row?.[field.name] : field.default)]),
  );
  const form = useForm(stored);
  const read = (field: RecordField, from = form.values): unknown => fromTyped(field, from[field.name] ?? null);
  const differs = (field: RecordField): boolean => JSON.stringify(read(field)) !== JSON.stringify(read(field, stored));

  // A box that was never touched says no, also where the server would have another default.
  const sent = fields.filter(
    (field) =>
      differs(field) ||
      command.arguments.includes(field) ||
      (!command.edits && isTick(field) && field.default === null),
  );
  const values: Record<string, unknown> = { ...given, ...Object.fromEntries(sent.map((one) => [one.name, read(one)])) };
  const valuesOf = (some: readonly RecordField[]): object =>
    Object.fromEntries(some.flatMap(({ name }) => (Object.hasOwn(values, name) ? [[name, values[name]]] : [])));
  // A required reference to a row that is hidden reads as empty, and may stay as it is.
  const complete = (command.edits ? sent : fields).every((field) => {
    const value = read(field);
    return value !== undefined && (value !== null || !field.required);
  });
  const worthSending = !command.edits || fields.some(differs) || command.saveLabel !== undefined;
  const variables = {
    ...(command.target && { [command.target]: target?.id }),
    ...valuesOf(command.arguments),
    ...(command.inputType && { input: valuesOf(command.input) }),
  };
  const change = faulting(changeOf(commandDocument(command), variables), fields, setFault);

  const hintOf = (field: RecordField): string => {
    const needs = row ? null : (field.writeRequires ?? field.readRequires);
    const unsure = needs && !(rights.targetOf(needs) && rights.holds(needs));
    const optional = !field.required && !field.valueList;
    const unseen = command.edits && field.kind === 'REFERENCE' && field.type !== 'Profile' && !stored[field.name];
    return dotted(
      optional && 'Optional',
      field.description,
      unseen && (field.required || field.to?.own) && 'One that is hidden from you stays, unless you pick another',
      unsure && `Setting it needs “${describe(needs)}”`,
    );
  };
  const narrowed = (field: RecordField): RecordField => {
    const choices = Object.entries(field.choices ?? {}).filter(([value]) => offers(field.name, value));
    return field.choices ? changed(field, { choices: Object.fromEntries(choices) }) : field;
  };
  const name = row ? labelOf(type, row) : titleOf(type.singular);
  const deletes = command === type.delete;
  return (
    <ChangeDialog
      title={command.title?.(name) ?? (row ? `${command.label} ${name}` : command.label)}
      lead={command.lead}
      change={complete && worthSending && (target || !command.target) ? change : null}
      saveLabel={command.saveLabel ?? (deletes ? command.label : undefined)}
      danger={command.danger}
      done={command.done?.(name) ?? (deletes ? `${name} is deleted.` : `The ${type.singular} is saved.`)}
      onSaved={({ saved }) => onSaved?.(saved)}
    >
      {command.target && !fixedTarget && <TargetPicker {...props} value={picked} onChange={setPicked} />}
      {fields.map((field) => (
        <Faulted key={field.name} fault={fault?.key === change.key && fault.field === field.name ? fault : undefined}>
          <FieldInput
            field={narrowed(field)}
            near={[...rights.chain, ...(picked ? [{ id: picked.id }] : [])]}
            hint={hintOf(field)}
            oneLine={field.name === type.namedBy[0]?.name || field.oneLine === true}
            value={form.values[field.name] ?? null}
            onChange={(typed) => form.set({ [field.name]: typed })}
          />
        </Faulted>
      ))}
    </ChangeDialog>
  );
}
