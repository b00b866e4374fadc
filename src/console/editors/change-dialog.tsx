import type { ComponentChildren, JSX } from 'preact';
import { useEffect, useState } from 'preact/hooks';
import type { TypedDocument } from '../../sdk/index.ts';
import { Dialog } from '../components/dialog.tsx';
import { Problem } from '../components/states.tsx';
import type { PreviewFragment } from '../generated/operations.ts';
import { client, messageOf, updateSession } from '../session.ts';
import { Preview } from './preview.tsx';

/** A mutation with its variables, and the query that previews it. */
export interface Change {
  readonly key: string;
  readonly preview: (() => Promise<PreviewFragment | null>) | null;
  readonly save: () => Promise<unknown>;
}

export function changeOf<Variables>(
  preview: TypedDocument<{ preview: PreviewFragment | null }, NoInfer<Variables>> | null,
  mutation: TypedDocument<unknown, Variables>,
  variables: NoInfer<Variables>,
): Change {
  return {
    key: JSON.stringify(variables),
    preview: preview === null ? null : async () => (await client().request(preview, variables as never)).data.preview,
    save: () => client().request(mutation, variables as never),
  };
}

interface Props {
  readonly title: string;
  /** Null while the form is incomplete. */
  readonly change: Change | null;
  readonly saveLabel?: string;
  readonly onClose: () => void;
  /** The form. Without one, the preview is fetched at once. */
  readonly children?: ComponentChildren;
}

/** Saving is offered only for the very change that was previewed. */
export function ChangeDialog({ title, change, saveLabel = 'Save', onClose, children }: Props): JSX.Element {
  const [outcome, setOutcome] = useState<{ key: string; preview?: PreviewFragment | null; error?: string }>();
  const [busy, setBusy] = useState(false);
  const current = outcome?.key === change?.key ? outcome : undefined;
  const ready = change?.preview === null || current?.preview !== undefined;

  async function advance(): Promise<void> {
    if (change === null || busy) return;
    setBusy(true);
    try {
      if (ready) {
        await change.save();
        onClose();
        updateSession();
      } else {
        setOutcome({ key: change.key, preview: await change.preview?.() });
      }
    } catch (error) {
      setOutcome({ key: change.key, error: messageOf(error) });
    }
    setBusy(false);
  }
  useEffect(() => void (children === undefined && advance()), []);

  const onSubmit = (event: Event): void => {
    event.preventDefault();
    void advance();
  };
  return (
    <Dialog title={title} onClose={onClose}>
      <form onSubmit={onSubmit}>
        {children}
        <div aria-live="polite">{current?.preview !== undefined && <Preview preview={current.preview} />}</div>
        {current?.error && <Problem message={current.error} />}
        <footer>
          <button type="button" onClick={onClose}>
            Cancel
          </button>
          <button type="submit" class="primary" disabled={change === null} aria-busy={busy}>
            {ready ? saveLabel : 'Preview'}
          </button>
        </footer>
      </form>
    </Dialog>
  );
}
