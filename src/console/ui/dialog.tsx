import { X } from 'lucide-react';
import {
  createContext,
  Fragment,
  type JSX,
  type ReactNode,
  useContext,
  useEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import * as Aria from 'react-aria-components';
import { Button } from './button.tsx';

interface Dialogs {
  /** Takes the place of the one that is open. */
  open(dialog: ReactNode): void;
  close(): void;
}

const DialogContext = createContext<Dialogs>({ open() {}, close() {} });

export function useDialogs(): Dialogs {
  return useContext(DialogContext);
}

/** Shows the dialog that anything inside it opens, until that closes or the browser goes back. */
export function DialogHost({ children }: { children: ReactNode }): JSX.Element {
  const [{ dialog, serial }, setShown] = useState({ dialog: null as ReactNode, serial: 0 });
  const dialogs = useMemo((): Dialogs => {
    const open = (next: ReactNode): void => setShown((shown) => ({ dialog: next, serial: shown.serial + 1 }));
    return { open, close: () => open(null) };
  }, []);
  useEffect(() => {
    const leave = (): void => void (document.querySelector('.dialog.once') ?? dialogs.close());
    addEventListener('popstate', leave);
    return () => removeEventListener('popstate', leave);
  }, [dialogs]);
  return (
    <DialogContext value={dialogs}>
      {children}
      <Fragment key={serial}>{dialog}</Fragment>
    </DialogContext>
  );
}

export interface DialogProps {
  readonly title: string;
  readonly lead?: ReactNode;
  readonly shape?: 'wide' | 'panel' | 'drawer';
  /** While a save is on its way it cannot be called back, so the dialog does not pretend that it can. */
  readonly locked?: boolean;
  /** It shows what cannot be had again, so neither Escape nor going back closes it, and leaving the page asks first. */
  readonly once?: boolean;
  readonly onClose?: () => void;
  readonly children?: ReactNode;
}

export function Dialog({ title, lead, shape, locked = false, once, onClose, children }: DialogProps): JSX.Element {
  const dialogs = useDialogs();
  const close = onClose ?? dialogs.close;
  useEffect(() => {
    const ask = (event: Event): void => void (once && event.preventDefault());
    addEventListener('beforeunload', ask);
    return () => removeEventListener('beforeunload', ask);
  }, [once]);
  // Escape also closes a list of suggestions, and one press too many must not cost a written text.
  const modal = useRef<HTMLDivElement>(null);
  const [isWrittenIn, setWrittenIn] = useState(false);
  useEffect(() => {
    const note = ({ target }: Event): void => {
      if (target instanceof HTMLTextAreaElement && modal.current?.contains(target)) setWrittenIn(true);
    };
    addEventListener('input', note);
    return () => removeEventListener('input', note);
  }, []);
  return (
    <Aria.ModalOverlay
      className="doorlist overlay"
      isOpen
      onOpenChange={close}
      isDismissable={shape === 'panel' || shape === 'drawer'}
      isKeyboardDismissDisabled={locked || once || isWrittenIn}
    >
      <Aria.Modal ref={modal} className={`modal ${shape ?? ''}`}>
        <Aria.Dialog className={once ? 'dialog once' : 'dialog'}>
          <div className="dialog-head">
            <div>
              <Aria.Heading slot="title">{title}</Aria.Heading>
              {lead && <p className="lead">{lead}</p>}
            </div>
            <Button tone="quiet" icon={X} aria-label="Close" isDisabled={locked} onPress={close} />
          </div>
          {children}
        </Aria.Dialog>
      </Aria.Modal>
    </Aria.ModalOverlay>
  );
}
