import { type JSX, useState } from 'react';
import type { Viewer } from '../api/viewer.ts';
import { UserPicker } from '../pickers/people.tsx';
import { updateSession } from '../session.ts';
import { Button } from '../ui/button.tsx';
import { Dialog, useDialogs } from '../ui/dialog.tsx';
import type { Option } from '../ui/picker.tsx';

export function mayViewAs({ level }: Viewer): boolean {
  return level === 'ADMIN' || level === 'SUPERADMIN';
}

export function ViewAsDialog(): JSX.Element {
  const { close } = useDialogs();
  const [person, setPerson] = useState<Option | null>(null);
  function begin(): void {
    close();
    updateSession({ viewAs: person?.id ?? null });
  }
  return (
    <Dialog
      title="View as somebody else"
      lead="You see what they see, but for what is hidden from you too, and can change nothing. It is written to the audit log."
    >
      <div className="dialog-body">
        <UserPicker label="Who" value={person} onChange={setPerson} />
      </div>
      <div className="dialog-foot">
        <Button onPress={close}>Cancel</Button>
        <Button tone="primary" isDisabled={person === null} onPress={begin}>
          View as
        </Button>
      </div>
    </Dialog>
  );
}

export function StopViewing(): JSX.Element {
  return <Button onPress={() => updateSession({ viewAs: null })}>Stop viewing</Button>;
}
