import { useId, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';

/** From the button to the menu, and from the menu to the window's edge, in pixels. */
const GAP = 6;

export interface MenuItem {
  label: string;
  onChoose: () => void;
}

interface Props {
  label: string;
  /** What the menu is of, for a screen reader. */
  name: string;
  /** A group with a title is set apart as a warning. */
  groups: { title?: string; items: MenuItem[] }[];
}

/** A menu button. The browser draws the menu above all else, and closes it on Escape or a click. */
export function Menu({ label, name, groups }: Props): ReactNode {
  const id = useId();
  const [opener, menu] = [useRef<HTMLButtonElement>(null), useRef<HTMLDivElement>(null)];
  const [isOpen, setOpen] = useState(false);

  function onOpened(list: HTMLDivElement | null): void {
    const [from, box] = [opener.current?.getBoundingClientRect(), list?.parentElement];
    if (!from || !box || box.contains(document.activeElement)) return;
    const { width, height } = box.getBoundingClientRect();
    const fitsBelow = from.bottom + height + 2 * GAP <= innerHeight;
    const top = fitsBelow ? from.bottom + GAP : Math.max(from.top - height - GAP, GAP);
    box.style.top = `${top + scrollY}px`;
    box.style.left = `${Math.max(from.right - width, GAP) + scrollX}px`;
    box.querySelector('button')?.focus({ preventScroll: true });
  }

  function onKeyDown(event: KeyboardEvent): void {
    const items = [...event.currentTarget.querySelectorAll('button')];
    const at = items.findIndex((item) => item === document.activeElement);
    const to = { ArrowDown: at + 1, ArrowUp: at - 1, Home: 0, End: -1 }[event.key];
    if (event.key === 'Tab') menu.current?.hidePopover();
    if (to === undefined) return;
    event.preventDefault();
    items.at(to % items.length)?.focus();
  }

  function choose({ onChoose }: MenuItem): void {
    menu.current?.hidePopover();
    opener.current?.focus();
    onChoose();
  }

  return (
    <>
      <button
        ref={opener}
        type="button"
        className="small more"
        popoverTarget={id}
        aria-haspopup="menu"
        aria-expanded={isOpen}
      >
        {label}
      </button>
      <div
        ref={menu}
        id={id}
        popover="auto"
        className="menu"
        onToggle={({ newState }) => setOpen(newState === 'open')}
      >
        {isOpen && (
          <div ref={onOpened} role="menu" aria-label={name} onKeyDown={onKeyDown}>
            {groups
              .filter(({ items }) => items.length > 0)
              .map(({ title, items }) => (
                <div key={title ?? ''} role="group" aria-label={title} className={title && 'bad'}>
                  {title && <small aria-hidden>{title}</small>}
                  {items.map((item) => (
                    <button
                      key={item.label}
                      type="button"
                      role="menuitem"
                      tabIndex={-1}
                      onClick={() => choose(item)}
                    >
                      {item.label}
                    </button>
                  ))}
                </div>
              ))}
          </div>
        )}
      </div>
    </>
  );
}
