import { type FormEvent, type JSX, useEffect, useRef, useState } from 'react';
import { problemOf } from '../api/request.ts';
import { refresh } from '../api/use-query.ts';
import type { PreviewFragment } from '../generated/operations.ts';
import { Button } from '../ui/button.tsx';
import { Dialog, type DialogProps, useDialogs } from '../ui/dialog.tsx';
import { Problem, Waiting } from '../ui/states.tsx';
import { useToast } from '../ui/toasts.tsx';
import type { Change } from './change.ts';
import { Preview } from './preview.tsx';

interface Props<Result> extends Pick<DialogProps, 'title' | 'lead' | 'shape' | 'children'> {
  /** Null while the form is incomplete. */
  readonly change: Change<Result> | null;
  readonly saveLabel?: string;
  readonly danger?: boolean;
  /** The confirmation. */
  readonly done: string | ((result: Result) => string);
  readonly onSaved?: ((result: Result) => void) | undefined;
  /** Set where the change will have a preview, for the button's label while the form is incomplete. */
  readonly previewed?: boolean;
}

interface Outcome {
  readonly key: string;
  readonly preview?: PreviewFragment | null | undefined;
  readonly error?: string;
}

/** Save takes the place of Preview no sooner than this, so that a double tap does not save what nobody has read. */
const DOUBLE_TAP_MS = 500;

/** Saving is offered only for the very change that was previewed. With no form, the preview is fetched at once. */
export function ChangeDialog<Result>(props: Props<Result>): JSX.Element {
  const { change, saveLabel = 'Save', danger, done, onSaved, previewed, children, ...dialog } = props;
  const { close } = useDialogs();
  const toast = useToast();
  const [outcome, setOutcome] = useState<Outcome>();
  const [step, setStep] = useState<'previewing' | 'saving'>();
  const current = outcome?.key === change?.key ? outcome : undefined;
  const ready = change ? !change.preview || current?.preview !== undefined : !previewed;

  async function advance(): Promise<void> {
    if (change === null || step) return;
    setStep(ready ? 'saving' : 'previewing');
    try {
      if (ready) {
        const result = await change.save();
        close();
        toast({ text: typeof done === 'string' ? done : done(result) });
        onSaved?.(result);
        refresh();
      } else {
        const pause = new Promise((resolve) => setTimeout(resolve, DOUBLE_TAP_MS));
        const [preview] = await Promise.all([change.preview?.(), pause]);
        setOutcome({ key: change.key, preview });
      }
    } catch (error) {
      setOutcome({ key: change.key, preview: current?.preview, error: problemOf(error) });
    }
    setStep(undefined);
  }

  const atOnce = useRef(children === undefined && !ready ? advance : undefined);
  useEffect(() => void atOnce.current?.(), []);
  const form = useRef<HTMLFormElement>(null);
  // On a phone, the keyboard would cover the dialog before it has been read.
  useEffect(
    () => void (matchMedia('(pointer: fine)').matches && form.current?.querySelector<HTMLElement>('.input')?.focus()),
    [],
  );
  const answer = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (outcome) answer.current?.scrollIntoView({ block: 'nearest' });
  }, [outcome]);

  const onSubmit = (event: FormEvent): void => {
    event.preventDefault();
    void advance();
  };
  return (
    <Dialog {...dialog} locked={step === 'saving'}>
      <form ref={form} onSubmit={onSubmit}>
        {/* A long preview has no control by which the keyboard could scroll it. */}
        <div className="dialog-body" tabIndex={current?.preview === undefined ? undefined : 0}>
          {children}
          <div className="stack" aria-live="polite" ref={answer}>
            {step === 'previewing' && <Waiting />}
            {current?.preview !== undefined && <Preview preview={current.preview} />}
            {current?.error && !step && <Problem message={current.error} />}
          </div>
        </div>
        <div className="dialog-foot">
          <Button isDisabled={step === 'saving'} onPress={close}>
            Cancel
          </Button>
          <Button
            type="submit"
            tone={danger && ready ? 'danger' : 'primary'}
            isDisabled={change === null}
            isPending={step !== undefined}
          >
            {ready ? saveLabel : 'Preview'}
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
