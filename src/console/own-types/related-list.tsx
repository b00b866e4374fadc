import { type JSX, useState } from 'react';
import type { Page } from '../api/use-page.ts';
import { type Change, changeOf } from '../changes/change.ts';
import { ChangeDialog } from '../changes/change-dialog.tsx';
import { useSession } from '../session.ts';
import { Button } from '../ui/button.tsx';
import { useDialogs } from '../ui/dialog.tsx';
import { Section } from '../ui/page.tsx';
import type { Option } from '../ui/picker.tsx';
import { titleOf } from '../words/text.ts';
import { CreateButtons } from './command-buttons.tsx';
import { commandDocument } from './documents.ts';
import { type Command, labelOf, type RecordField, type RecordType, type Row } from './model.ts';
import { useNone, useRights } from './rights.ts';
import { RowPicker } from './row-picker.tsx';
import { RowTable } from './row-table.tsx';
import { Denied } from './value.tsx';

function AddItem({ field, change }: { field: RecordField; change: (id: string) => Change }): JSX.Element {
  const [item, setItem] = useState<Option | null>(null);
  return (
    <ChangeDialog
      title={`Add to ${field.title.toLowerCase()}`}
      change={item && change(item.id)}
      saveLabel="Add"
      done={`${item?.name} is added.`}
    >
      <RowPicker
        label={field.type === 'Profile' ? 'Who' : titleOf(field.type)}
        field={field}
        value={item}
        onChange={setItem}
      />
    </ChangeDialog>
  );
}

interface Props {
  readonly type: RecordType;
  readonly row: Row;
  readonly field: RecordField;
  readonly page: Page<unknown, Row>;
}

/** A row's stored list, or the rows that name it. */
export function RelatedList({ type, row, field, page }: Props): JSX.Element {
  const { open } = useDialogs();
  const { viewAs } = useSession();
  const { writes } = useRights(type, row);
  const none = useNone(field.to);
  const editable = viewAs === null && type.update?.input.some((one) => one.name === field.name && writes(one));
  const changing = (how: 'add' | 'remove', id: string): Change =>
    changeOf(commandDocument(type.update as Command), { id: row.id, input: { [field.name]: { [how]: [id] } } });

  const remove = (item: Row): JSX.Element => {
    const name = labelOf(field.to, item);
    const dialog = (
      <ChangeDialog
        title={`Remove ${name} from ${field.title.toLowerCase()}`}
        change={changing('remove', item.id)}
        saveLabel="Remove"
        danger
        done={`${name} is removed.`}
      />
    );
    return (
      <Button tone="quiet" aria-label={`Remove ${name}`} onPress={() => open(dialog)}>
        Remove
      </Button>
    );
  };
  return (
    <Section
      title={field.title}
      lead={field.description}
      actions={
        <>
          {editable && (
            <Button onPress={() => open(<AddItem field={field} change={(id) => changing('add', id)} />)}>Add</Button>
          )}
          {field.to && field.of && <CreateButtons type={field.to} within={{ type, row, of: field.of }} />}
        </>
      }
    >
      {row[field.name] === null ? (
        <div className="card padded">
          <Denied type={type} row={row} field={field} />
        </div>
      ) : (
        <RowTable
          label={field.title}
          type={field.to}
          without={field.kind === 'INVERSE' ? field.of : null}
          page={page}
          empty={`${none}.`}
          action={editable ? remove : undefined}
        />
      )}
    </Section>
  );
}
