import type { ReactNode } from 'react';
import type { OpenProblem } from '../../formats/import/open';
import { instanceText } from '../../i18n/instance';
import { keepingText } from '../../i18n/keeping';
import { word } from '../../i18n/language';
import { problemText } from '../../i18n/problems';
import type { Instance } from '../../model/instance';
import { preview } from '../../state/importing';
import { useNumbers, useText } from '../common/hooks';

export function beginning(values: readonly (string | number)[], count: number): string {
  return values.length > count ? `${values.slice(0, count).join(', ')}, …` : values.join(', ');
}

export function InstanceFacts({
  m,
  durations,
  names,
}: Omit<Instance, 'm'> & { m: number | null }): ReactNode {
  const t = useText(keepingText);
  const { jobs, processors } = useText(instanceText);
  const { whole } = useNumbers();
  const facts = [
    [jobs, whole(durations.length)],
    [processors, m && whole(m)],
    [t.firstDurations, beginning(durations, 20)],
    [
      t.names,
      names &&
        beginning(
          names.slice(0, 7).map((name) => name.slice(0, 60)),
          6,
        ),
    ],
  ];
  return (
    <dl className="facts">
      {facts
        .filter(([, value]) => value)
        .map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}

export function Refusal({ problem }: { problem: OpenProblem }): ReactNode {
  return (
    <p className="refusal" role="alert">
      {word(useText(problemText), problem)} {useText(keepingText).unchanged}
    </p>
  );
}

/** Without `onLoad` there is nothing to load. */
export function Actions({ onLoad }: { onLoad?: () => void }): ReactNode {
  const t = useText(keepingText);
  return (
    <div className="row">
      <button type="button" className="push" onClick={() => preview(null)}>
        {t.cancel}
      </button>
      <button
        type="button"
        className="primary"
        disabled={!onLoad}
        onClick={() => {
          onLoad?.();
          preview(null);
        }}
      >
        {t.load}
      </button>
    </div>
  );
}
