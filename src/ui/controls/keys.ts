import { useEffect, useEffectEvent } from 'react';
import type { Session } from '../../state/session';
import { COMMANDS, drivesRun } from './commands';

const KEY_NAMES: Record<string, string> = { ArrowRight: '→', ArrowLeft: '←', Equal: '+', Minus: '−' };

/** Keys that lead to each page, from any other. */
export const PAGE_KEYS = { workbench: 'KeyA', lessons: 'KeyL', experiments: 'KeyX' } as const;

export function keyLabel(key: string): string {
  return KEY_NAMES[key] ?? key.replace('Key', '');
}

export function isTyping(target: EventTarget | null): boolean {
  return target instanceof Element && target.matches('textarea, select, input:not([type])');
}

/** The control that a pointer last gave focus to. Its user expects Space to run, not to press it again. */
let clicked: Element | null = null;
addEventListener('click', ({ detail }) => {
  if (detail > 0) clicked = document.activeElement;
});
addEventListener('change', ({ target }) => {
  // A click on a label reaches its box only afterwards.
  if (target instanceof Element && target.matches(':hover')) clicked = target;
});
addEventListener('keydown', ({ key }) => {
  if (key === 'Tab') clicked = null;
});

/** Whether the focused control has its own use for the key. */
function belongsToTarget({ target }: KeyboardEvent, key: string): boolean {
  if (!(target instanceof Element)) return false;
  if (isTyping(target) || target.closest('dialog')) return true;
  if (key === 'Space') return target !== clicked && target.matches('button, summary, [type=checkbox]');
  return key.startsWith('Arrow') && target.matches('[type=range], [type=radio], .scrolls');
}

/** Calls `handle` with keys such as "KeyR" or "Ctrl+KeyZ"; it returns true for those that it took. */
export function useKeys(handle: (key: string, event: KeyboardEvent) => boolean, first = false): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent): void => {
    if (event.defaultPrevented || event.altKey) return;
    const modified = event.ctrlKey || event.metaKey;
    const key = `${modified ? 'Ctrl+' : ''}${modified && event.shiftKey ? 'Shift+' : ''}${event.code || event.key}`;
    if (belongsToTarget(event, key) || !handle(key, event)) return;
    event.preventDefault();
    // Some browsers press a focused button when Space comes up, whatever was prevented.
    if (key === 'Space' && clicked instanceof HTMLElement) clicked.blur();
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    addEventListener('keydown', listener, first);
    return () => removeEventListener('keydown', listener, first);
  }, [first]);
}

/** A stage without the transport cannot show or stop a run, so no key starts one there. */
export function useCommandKeys(session: Session, hasTransport: boolean): void {
  useKeys((key) => {
    const command = Object.values(COMMANDS).find(({ keys }) => keys.includes(key));
    const isOffered = command && (hasTransport || !drivesRun(command));
    if (isOffered && command.enabled(session.run.store.getState())) command.effect(session);
    return command !== undefined;
  });
}
