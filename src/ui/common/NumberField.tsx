import { type ReactNode, useId, useState } from 'react';
import { isWithin, type Range } from '../../anneal/settings';
import { parseTyped } from '../../formats/import/numbers';
import { commonText } from '../../i18n/common';
import { useLanguage, useNumbers, useText } from './hooks';
import { Rich } from './Rich';

/** Takes a value, or returns the reason why not. */
type Accept<Value> = ((value: Value) => string | undefined) | ((value: Value) => void);

export interface Typing {
  error: string | null;
  inputProps: React.InputHTMLAttributes<HTMLInputElement>;
}

/**
 * Text that is applied on Enter or on leaving the field. Text that is turned down stays, with its
 * reason, until it is mended or `shown` changes.
 */
export function useTyping(shown: string, accept: Accept<string>): Typing {
  const [draft, setDraft] = useState<{ text: string; over: string; error: string | null } | null>(null);
  if (draft && draft.over !== shown) setDraft(null);
  const apply = (): void => {
    if (!draft) return;
    const error = draft.text === shown ? null : (accept(draft.text) ?? null);
    setDraft(error ? { ...draft, error } : null);
  };
  return {
    error: draft?.error ?? null,
    inputProps: {
      value: draft?.text ?? shown,
      autoComplete: 'off',
      'aria-invalid': Boolean(draft?.error),
      onChange: ({ target }) => setDraft({ text: target.value, over: shown, error: null }),
      onBlur: apply,
      onKeyDown: ({ key }) => {
        if (key === 'Enter') apply();
        if (key === 'Escape') setDraft(null);
      },
    },
  };
}

interface TextFieldProps {
  label: string;
  shown: string;
  onAccept: Accept<string>;
  placeholder?: string;
  hideLabel?: boolean;
  numeric?: boolean;
  children?: ReactNode;
}

export function TextField({
  label,
  shown,
  onAccept,
  placeholder,
  hideLabel,
  numeric,
  children,
}: TextFieldProps): ReactNode {
  const id = useId();
  const { error, inputProps } = useTyping(shown, onAccept);
  return (
    <div className="field">
      <label htmlFor={id} className={hideLabel ? 'unseen' : undefined}>
        <Rich text={label} />
      </label>
      <div className="field-row">
        <input
          id={id}
          {...inputProps}
          placeholder={placeholder}
          inputMode={numeric ? 'decimal' : undefined}
          aria-describedby={error ? `${id}-error` : undefined}
        />
        {children}
      </div>
      {error && (
        <p id={`${id}-error`} className="error" role="alert">
          {error}
        </p>
      )}
    </div>
  );
}

export interface NumberReader {
  /** NaN for anything that is not a number in the range. */
  read(text: string, range: Range): number;
  write(value: number): string;
  complaint(range: Range): string;
}

export function useNumberReader(): NumberReader {
  const t = useText(commonText);
  const mark = useLanguage() === 'ru' ? ',' : '.';
  return {
    read: (text, range) => {
      const value = parseTyped(text, mark);
      return isWithin(value, range) ? value : NaN;
    },
    write: (value) => String(value).replace('.', mark),
    complaint: t.needNumber,
  };
}

type NumberFieldProps = Pick<TextFieldProps, 'label' | 'hideLabel' | 'children'> & { range: Range } & (
    | { value: number; onChange: Accept<number>; auto?: undefined }
    /** An empty field stands for `auto`, which shows in its place. */
    | { value: number | null; onChange: Accept<number | null>; auto: number | string }
  );

export function NumberField(props: NumberFieldProps): ReactNode {
  const { label, hideLabel, children, range, value, auto } = props;
  const { read, write, complaint } = useNumberReader();
  const { whole } = useNumbers();
  const accept = (text: string): string | undefined => {
    if (props.auto !== undefined && text.trim() === '') return props.onChange(null) ?? undefined;
    const number = read(text, range);
    return Number.isNaN(number) ? complaint(range) : (props.onChange(number) ?? undefined);
  };
  const placeholder =
    typeof auto === 'number'
      ? Number.isInteger(auto)
        ? whole(auto)
        : write(Number(auto.toPrecision(5)))
      : auto;
  return (
    <TextField
      label={label}
      hideLabel={hideLabel}
      shown={value === null ? '' : write(value)}
      onAccept={accept}
      placeholder={placeholder}
      numeric
    >
      {children}
    </TextField>
  );
}
