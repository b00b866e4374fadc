import { Plus } from 'lucide-react';
import type { JSX } from 'react';
import type { Permission } from '../../sdk/index.ts';
import { useQuery } from '../api/use-query.ts';
import { HeldAnywhereDocument } from '../generated/operations.ts';
import { useSession } from '../session.ts';
import { Button } from '../ui/button.tsx';
import { useDialogs } from '../ui/dialog.tsx';
import { Menu, type MenuItem } from '../ui/menu.tsx';
import { CommandDialog, type CommandProps, useRightsFor, type Within } from './command-dialog.tsx';
import { type Command, labelOf, type RecordType, type Row } from './model.ts';
import { useRights } from './rights.ts';

function CreateButton(props: CommandProps): JSX.Element | null {
  const { type, command, within } = props;
  const { open } = useDialogs();
  const rights = useRightsFor(props);
  const { viewAs } = useSession();
  const allowed = rights.allows(command);
  const picks = !allowed && viewAs === null && command.target !== null && !rights.targetFor(command);
  const anywhere = useQuery(HeldAnywhereDocument, picks ? { permission: command.requires as Permission } : null);
  if (!allowed && !(picks && anywhere.data?.accessible.nodes.length)) return null;
  const show = (saved: Row | boolean | null): void => {
    if (saved && !within && !type.inline) location.assign(type.linkTo((saved as Row).id));
  };
  return (
    <Button
      tone={within ? undefined : 'primary'}
      icon={Plus}
      onPress={() => open(<CommandDialog {...props} onSaved={show} />)}
    >
      {command.label}
    </Button>
  );
}

/** Within a row, only those whose new row would be in its list. */
export function CreateButtons({ type, within }: { type: RecordType; within?: Within }): JSX.Element[] {
  const fits = ({ target, arguments: args, input }: Command): boolean =>
    !within ||
    target === within.of ||
    [...args, ...input].some(({ name, kind }) => name === within.of && kind === 'REFERENCE');
  return type.creates
    .filter(fits)
    .map((command) => <CreateButton key={command.mutation} type={type} command={command} within={within} />);
}

interface Props {
  readonly type: RecordType;
  readonly row: Row;
}

interface Actions {
  readonly main: MenuItem[];
  readonly deleting: MenuItem[];
}

/** What the caller may do with a row. `afterDelete` is where to go once it is gone. */
export function useActions(type: RecordType, row: Row, afterDelete?: string): Actions {
  const { open } = useDialogs();
  const { allows } = useRights(type, row);
  const itemsOf = (commands: readonly (Command | undefined)[], onSaved?: () => void): MenuItem[] =>
    commands.flatMap((command) => {
      if (!command || !allows(command)) return [];
      const run = (): void => open(<CommandDialog type={type} command={command} row={row} onSaved={onSaved} />);
      return [{ label: command.label, danger: command.danger, run }];
    });
  return {
    main: itemsOf([...type.commands, type.update]),
    deleting: itemsOf([type.delete], () => afterDelete && location.replace(afterDelete)),
  };
}

/** For a row that has no page. */
export function RowMenu({ type, row }: Props): JSX.Element {
  const { main, deleting } = useActions(type, row);
  return <Menu label={`Change ${labelOf(type, row)}`} items={[...main, ...deleting]} />;
}
