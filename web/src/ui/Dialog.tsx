import {
  createContext,
  useEffect,
  useId,
  useRef,
  useState,
  type ReactNode,
  type RefObject,
} from 'react';
import { useMay } from '../state/session';

/** The dialog that a component is in. */
export const DialogContext = createContext<{ title: string; close: () => void } | undefined>(
  undefined,
);

/** Keeps a `<dialog>` modal for as long as it is rendered, and then gives the focus back. */
export function useModal(): RefObject<HTMLDialogElement | null> {
  const ref = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    const [dialog, opener] = [ref.current, document.activeElement];
    dialog?.showModal();
    // A request takes the focus itself, lest the Enter that opened it press its only button.
    const first = dialog?.querySelector<HTMLElement>('.control input, input:checked');
    (dialog?.hasAttribute('tabindex') ? dialog : first)?.focus();
    return () => {
      const back =
        opener instanceof HTMLElement && opener.isConnected
          ? opener
          : document.querySelector('main');
      back?.focus({ preventScroll: true });
    };
  }, []);
  return ref;
}

interface Props {
  title: string;
  onClose: () => void;
  children: ReactNode;
}

/** A modal dialog, open for as long as it is rendered. The browser keeps the focus inside it. */
export function Dialog({ title, onClose, children }: Props): ReactNode {
  const id = useId();
  const ref = useModal();

  useEffect(() => {
    const close = (): void => ref.current?.close();
    addEventListener('hashchange', close);
    return () => removeEventListener('hashchange', close);
  }, [ref]);

  return (
    <dialog
      ref={ref}
      aria-labelledby={id}
      // React also passes on the closing of a dialog inside this one.
      onClose={(event) => event.target === ref.current && onClose()}
    >
      <div className="heading">
        <h2 id={id}>{title}</h2>
        <button type="button" className="close" aria-label="Close" onClick={onClose} />
      </div>
      <DialogContext value={{ title, close: onClose }}>{children}</DialogContext>
    </dialog>
  );
}

interface ButtonProps {
  label: string;
  title: string;
  className?: string;
  /** Hides the button, but not a dialog that is already open. */
  hidden?: boolean;
  /** The `Pallet.call` that it leads to. A proxy that may not make it gets no button. */
  needs?: string;
  children: ReactNode;
}

/** A button that opens its children in a dialog. */
export function DialogButton({
  label,
  title,
  className,
  hidden,
  needs,
  children,
}: ButtonProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const may = useMay();
  return (
    <>
      {!hidden && (!needs || may(needs)) && (
        <button type="button" className={className} onClick={() => setOpen(true)}>
          {label}
        </button>
      )}
      {isOpen && (
        <Dialog title={title} onClose={() => setOpen(false)}>
          {children}
        </Dialog>
      )}
    </>
  );
}
