import { ChevronDown } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';

/** A button with a panel under it, which closes on Escape and when attention goes elsewhere. */
export function Menu({
  label,
  children,
}: {
  label: string;
  children: (close: () => void) => ReactNode;
}): ReactNode {
  const [open, setOpen] = useState(false);
  const root = useRef<HTMLDivElement>(null);
  const button = useRef<HTMLButtonElement>(null);
  const close = (): void => {
    setOpen(false);
    button.current?.focus();
  };

  useEffect(() => {
    if (!open) return;
    const listening = new AbortController();
    const { signal } = listening;
    const closeIfOutside = ({ target }: Event): void => {
      if (!(target instanceof Node) || root.current?.contains(target)) return;
      // A field in the panel must lose the focus while it is still there, or what was typed is dropped.
      root.current?.querySelector<HTMLElement>('input:focus')?.blur();
      setOpen(false);
    };
    addEventListener('pointerdown', closeIfOutside, { signal });
    addEventListener('focusin', closeIfOutside, { signal });
    addEventListener(
      'keydown',
      ({ key }) => {
        if (key !== 'Escape') return;
        setOpen(false);
        button.current?.focus();
      },
      { signal },
    );
    return () => listening.abort();
  }, [open]);

  return (
    <div className="menu" ref={root}>
      <button
        type="button"
        className="quiet"
        ref={button}
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        {label}
        <ChevronDown aria-hidden />
      </button>
      {open && <div className="menu-panel">{children(close)}</div>}
    </div>
  );
}
