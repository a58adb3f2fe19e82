import { type ReactNode, useEffect, useEffectEvent, useId, useState } from 'react';
import type { ReadProblem } from '../../formats/import/problems';
import { needsPreview, readTypedList } from '../../formats/import/typed-list';
import { instanceText } from '../../i18n/instance';
import { keepingText } from '../../i18n/keeping';
import { word } from '../../i18n/language';
import { problemText } from '../../i18n/problems';
import type { Durations } from '../../model/instance';
import { setInstance } from '../../state/edits';
import { preview } from '../../state/importing';
import { useDocument, useNumbers, useSession, useText } from '../common/hooks';
import { Rich } from '../common/Rich';

const MOST_LISTED = 2000;
const TYPING_PAUSE_MS = 700;

interface Typed {
  text: string;
  /** The durations that were in force when it was last touched. */
  over: Durations;
  problem: ReadProblem | null;
}

/** All durations as one line of text. */
export function DurationList(): ReactNode {
  const { documents } = useSession();
  const t = useText(instanceText);
  const problems = useText(problemText);
  const { multiply } = useText(keepingText);
  const { whole } = useNumbers();
  const id = useId();
  const durations = useDocument(({ instance }) => instance.durations);
  const [typed, setTyped] = useState<Typed | null>(null);
  if (typed && typed.over !== durations) setTyped(null);
  const tooMany = durations.length > MOST_LISTED;

  /** Until it is `done`, the text stays as it was typed. */
  const apply = (written: string | undefined, done: boolean, scale = 1): void => {
    if (written === undefined || (tooMany && written.trim() === '')) return;
    const list = readTypedList(written, scale);
    if (!list.ok) {
      setTyped({ text: written, over: durations, problem: list.error });
      return;
    }
    const { m, names } = documents.get().instance;
    const next = list.value.durations;
    const changed = String(next) !== String(durations);
    if (changed)
      documents.edit(setInstance({ m, durations: next, ...(names?.length === next.length && { names }) }));
    setTyped(done ? null : { text: written, over: changed ? next : durations, problem: null });
  };

  const text = typed?.text;
  // The views follow the typing, unless a half-typed list would cost a hand-made schedule its jobs.
  const applyAfterPause = useEffectEvent(() => !documents.get().schedule && apply(text, false));
  useEffect(() => {
    if (!text) return;
    const timer = setTimeout(() => applyAfterPause(), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text]);

  const problem = typed?.problem;
  return (
    <div className="field">
      <label htmlFor={id}>
        <Rich text={t.durations} />
      </label>
      <textarea
        id={id}
        rows={2}
        spellCheck={false}
        value={text ?? (tooMany ? '' : durations.join(', '))}
        placeholder={tooMany ? t.pasteToReplace : t.listExample}
        aria-invalid={Boolean(problem)}
        aria-describedby={problem ? `${id}-error` : undefined}
        onChange={({ target, nativeEvent }) => {
          // Enter applies the list and still breaks the line: people type one duration on each.
          if (nativeEvent instanceof InputEvent && nativeEvent.inputType === 'insertLineBreak')
            apply(target.value, false);
          else setTyped({ text: target.value, over: durations, problem: null });
        }}
        onBlur={() => apply(text, true)}
        onKeyDown={({ key }) => key === 'Escape' && setTyped(null)}
        onPaste={(event) => {
          const pasted = event.clipboardData.getData('text');
          if (!needsPreview(pasted)) return;
          event.preventDefault();
          preview(pasted);
        }}
      />
      {problem && (
        <p id={`${id}-error`} className="error" role="alert">
          {word(problems, problem)}
        </p>
      )}
      {problem?.code === 'fractional' && (
        <button type="button" className="small" onClick={() => apply(text, true, problem.scale)}>
          {multiply(whole(problem.scale))}
        </button>
      )}
    </div>
  );
}
