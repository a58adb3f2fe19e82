import { type ReactNode, useId, useMemo, useState } from 'react';
import { RANGES } from '../../anneal/settings';
import { readMatrix } from '../../formats/import/matrix';
import type { Reading } from '../../formats/import/readings';
import { keepingText } from '../../i18n/keeping';
import { word } from '../../i18n/language';
import { describeReading, readingText } from '../../i18n/readings';
import type { Instance } from '../../model/instance';
import { type Draft, withoutPadding } from '../../model/matrix';
import { findViolations, isInRange } from '../../model/validity';
import { replaceInstance, setSchedule } from '../../state/edits';
import { Select } from '../common/controls';
import { useDocument, useNumbers, useSession, useText } from '../common/hooks';
import { useNumberReader } from '../common/NumberField';
import { Actions, beginning, InstanceFacts, Refusal } from './preview-parts';

const MATRIX = 'matrix';
const UNCHOSEN = '';

/** The text as a schedule for the present instance, if it could be one, and whether it likely is. */
function asMatrix(
  text: string,
  { m, durations }: Instance,
  readings: readonly Reading[],
): { draft: Draft; likely: boolean } | null {
  const n = durations.length;
  // A file far larger than such a matrix is not worth taking apart a second time.
  if (text.length > 1000 + 12 * Math.min(m * n, 1e6 + n)) return null;
  const read = readMatrix(text, m);
  if (!read.ok || read.value.some((row) => row.length > n)) return null;
  const cells = read.value.flat();
  if (cells.filter((cell) => isInRange(cell, n)).length * 2 <= cells.length) return null;
  const first = readings[0]?.read();
  const padded = !first?.ok && /\b0\b/.test(text);
  const namesItself = first?.ok && (first.value.m !== null || (m === 1 && readings[0].layout !== 'table'));
  return {
    draft: withoutPadding(read.value),
    likely: padded || (!namesItself && findViolations(read.value, n).length === 0),
  };
}

function MatrixPreview({ draft, n }: { draft: Draft; n: number }): ReactNode {
  const { documents } = useSession();
  const t = useText(keepingText);
  const faults = findViolations(draft, n).length;
  return (
    <>
      <pre>
        {draft
          .slice(0, 8)
          .map((row) => `(${beginning(row, 16) || 0})`)
          .join('\n')}
      </pre>
      <p>{faults === 0 ? t.matrixValid : t.matrixInvalid(faults)}</p>
      <Actions onLoad={() => documents.edit(setSchedule(draft))} />
    </>
  );
}

function ReadingPreview({ reading }: { reading: Reading }): ReactNode {
  const { documents } = useSession();
  const t = useText(keepingText);
  const { notes } = useText(readingText);
  const { whole } = useNumbers();
  const { read, complaint } = useNumberReader();
  const id = useId();
  const [scale, setScale] = useState(1);
  const [typedM, setTypedM] = useState(String(documents.get().instance.m));
  const contents = useMemo(() => reading.read(scale), [reading, scale]);
  if (!contents.ok) {
    const { error } = contents;
    return (
      <>
        <Refusal problem={error} />
        {error.code === 'fractional' && (
          <button type="button" onClick={() => setScale(error.scale)}>
            {t.multiply(whole(error.scale))}
          </button>
        )}
        <Actions />
      </>
    );
  }
  const { durations, names } = contents.value;
  const m = contents.value.m ?? read(typedM, RANGES.processors);
  const load = (): void =>
    documents.replace(replaceInstance({ m, durations, ...(names && { names }) })(documents.get()));
  return (
    <>
      <InstanceFacts {...contents.value} />
      {contents.value.m === null && (
        <div className="field">
          <label htmlFor={id}>{t.askM}</label>
          <input
            id={id}
            inputMode="numeric"
            value={typedM}
            aria-invalid={Number.isNaN(m)}
            onChange={({ target }) => setTypedM(target.value)}
          />
          {Number.isNaN(m) && <p className="error">{complaint(RANGES.processors)}</p>}
        </div>
      )}
      {contents.value.notes.length > 0 && (
        <ul className="notes">
          {contents.value.notes.map((note) => (
            <li key={word(notes, note)}>{word(notes, note)}</li>
          ))}
        </ul>
      )}
      <Actions onLoad={Number.isNaN(m) ? undefined : load} />
    </>
  );
}

export function DataPreview({ readings, text }: { readings: Reading[]; text: string }): ReactNode {
  const t = useText(keepingText);
  const words = useText(readingText);
  const instance = useDocument((document) => document.instance);
  const [matrix] = useState(() => asMatrix(text, instance, readings));
  const [chosen, setChosen] = useState(
    matrix?.likely ? MATRIX : readings[0] && !readings[0].tied ? readings[0].id : UNCHOSEN,
  );
  const choices = [
    ...(chosen === UNCHOSEN ? [[UNCHOSEN, t.chooseOne]] : []),
    ...readings.map((reading) => [reading.id, describeReading(words, reading)]),
    ...(matrix ? [[MATRIX, t.asMatrix]] : []),
  ];
  const reading = readings.find(({ id }) => id === chosen);
  return (
    <>
      {(readings.length > 0 || matrix) && (
        <Select
          label={t.readAs}
          value={chosen}
          options={choices.map(([id]) => id)}
          names={Object.fromEntries(choices)}
          onChange={setChosen}
        />
      )}
      {reading && <ReadingPreview key={reading.id} reading={reading} />}
      {matrix && chosen === MATRIX && <MatrixPreview draft={matrix.draft} n={instance.durations.length} />}
      {chosen === UNCHOSEN && (
        <>
          <Refusal problem={{ code: readings.length > 0 ? 'choose-reading' : 'no-jobs' }} />
          <Actions />
        </>
      )}
    </>
  );
}
