import { createContext, useEffect, useId, useRef, useState, type ReactNode } from 'react';

/** Closes the dialog that a component is in. */
export const CloseContext = createContext<(() => void) | undefined>(undefined);

interface Props {
  title: string;
  onClose: () => void;
  children: ReactNode;
}

/** A modal dialog, open for as long as it is rendered. The browser keeps the focus inside it. */
export function Dialog({ title, onClose, children }: Props): ReactNode {
  const id = useId();
  const ref = useRef<HTMLDialogElement>(null);

  useEffect(() => {
    const [dialog, opener] = [ref.current, document.activeElement];
    dialog?.showModal();
    dialog?.querySelector<HTMLElement>('.control input, input:checked')?.focus();
    addEventListener('hashchange', onHashChange);
    function onHashChange(): void {
      dialog?.close();
    }
    return () => {
      removeEventListener('hashchange', onHashChange);
      const back =
        opener instanceof HTMLElement && opener.isConnected
          ? opener
          : document.querySelector('main');
      back?.focus({ preventScroll: true });
    };
  }, []);

  return (
    <dialog ref={ref} aria-labelledby={id} onClose={onClose}>
      <div className="heading">
        <h2 id={id}>{title}</h2>
        <button type="button" className="close" aria-label="Close" onClick={onClose} />
      </div>
      <CloseContext value={onClose}>{children}</CloseContext>
    </dialog>
  );
}

interface ButtonProps {
  label: string;
  title: string;
  className?: string;
  /** Hides the button, but not a dialog that is already open. */
  hidden?: boolean;
  children: ReactNode;
}

/** A button that opens its children in a dialog. */
export function DialogButton({
  label,
  title,
  className,
  hidden,
  children,
}: ButtonProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      {!hidden && (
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
