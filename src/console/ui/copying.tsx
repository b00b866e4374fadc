import { Copy } from 'lucide-react';
import type { JSX } from 'react';
import { Button } from './button.tsx';
import { Dialog, useDialogs } from './dialog.tsx';
import { TextField } from './fields.tsx';
import { useToast } from './toasts.tsx';

/** Gives the function that copies `text`. `byHand` says what to do where the browser refuses. */
export function useCopy(text: string, noun: string, byHand: string): () => void {
  const toast = useToast();
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(text);
      toast({ text: `The ${noun} is copied.` });
    } catch {
      toast({ text: `The browser did not allow copying. ${byHand}`, failed: true });
    }
  }
  return () => void copy();
}

interface Props {
  readonly title: string;
  readonly lead: string;
  readonly label: string;
  /** What the value is called in a sentence. */
  readonly noun: string;
  readonly value: string;
}

/** For a value that the server gives out only once. */
export function ShownOnceDialog({ title, lead, label, noun, value }: Props): JSX.Element {
  const { close } = useDialogs();
  const copy = useCopy(value, noun, `Select the ${noun} and copy it by hand.`);
  return (
    <Dialog once title={title} lead={`${lead} It is shown only this once.`}>
      <div className="dialog-body">
        <TextField
          label={label}
          readOnly
          value={value}
          onChange={() => {}}
          onFocus={(event) => event.target.select()}
        />
      </div>
      <div className="dialog-foot">
        <Button onPress={close}>Done</Button>
        <Button tone="primary" icon={Copy} onPress={copy}>
          Copy
        </Button>
      </div>
    </Dialog>
  );
}
