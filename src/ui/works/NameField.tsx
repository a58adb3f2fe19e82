import { type ReactNode, useEffect, useRef } from 'react';
import { worksText } from '../../i18n/works';
import { useText } from '../common/hooks';

interface Props {
  name: string;
  onRename: (name: string) => void;
  /** `byKey` is true after Enter or Escape, when the focus has nowhere to go by itself. */
  onDone: (byKey: boolean) => void;
}

/** Enter or leaving the field renames; Escape does not. */
export function NameField({ name, onRename, onDone }: Props): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  const finished = useRef(false);
  useEffect(() => {
    input.current?.focus();
    input.current?.select();
  }, []);
  const finish = (typed: string, byKey: boolean): void => {
    if (finished.current) return;
    finished.current = true;
    // An automatic name that was left alone must go on following the work and the language.
    if (typed !== name) onRename(typed);
    onDone(byKey);
  };
  return (
    <input
      ref={input}
      className="name-field"
      aria-label={useText(worksText).name}
      defaultValue={name}
      maxLength={120}
      onBlur={({ target }) => finish(target.value, false)}
      onKeyDown={(event) => {
        if ((event.key !== 'Enter' && event.key !== 'Escape') || event.nativeEvent.isComposing) return;
        // Otherwise the key would go on to close the menu, or press the button that takes the focus.
        event.preventDefault();
        event.stopPropagation();
        finish(event.key === 'Enter' ? event.currentTarget.value : name, true);
      }}
    />
  );
}
