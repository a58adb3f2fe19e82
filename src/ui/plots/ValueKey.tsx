import type { ReactNode } from 'react';
import { plotText } from '../../i18n/plots';
import { useText } from '../common/hooks';
import { firstFitting, textWidth } from '../common/text-width';
import type { Strip } from './layout';
import { titleLine } from './strips';

/** In em: a sample of a band, and the spaces round it. */
const SAMPLE = 1.8;

interface Props {
  strip: Strip;
  /** The steps in one stretch of the grey band. */
  stretch: number;
  withEquilibrium: boolean;
}

/** Says what the bands of the value's plot are, as fully as the line allows. */
export function ValueKey({ strip, stretch, withEquilibrium }: Props): ReactNode {
  const t = useText(plotText);
  const { indent, width, font } = strip;
  const fitted = (notes: readonly string[], from: number): string =>
    firstFitting(notes, width - from - SAMPLE * font, font) ?? notes[notes.length - 1];
  const bandNotes = t.bandNotes(stretch);
  const kept = (SAMPLE + 0.3) * font + textWidth(t.equilibriumNotes[t.equilibriumNotes.length - 1], font);
  const bandNote = withEquilibrium ? fitted(bandNotes.slice(1), indent + kept) : fitted(bandNotes, indent);
  const second = indent + (SAMPLE + 0.3) * font + textWidth(bandNote, font);
  const sample = <rect className="band" y={-0.75 * font} width={1.3 * font} height={0.8 * font} />;
  return (
    <>
      <g className="tone-soft" transform={`translate(${indent},${titleLine(strip)})`}>
        {sample}
        <text x={SAMPLE * font}>{bandNote}</text>
      </g>
      {withEquilibrium && (
        <g className="tone-accent" transform={`translate(${second},${titleLine(strip)})`}>
          {sample}
          <path className="curve" d={`M0,${-0.35 * font}h${1.3 * font}`} />
          <text x={SAMPLE * font}>{fitted(t.equilibriumNotes, second)}</text>
        </g>
      )}
    </>
  );
}
