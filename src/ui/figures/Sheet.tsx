import type { ReactNode } from 'react';
import { textWidth } from '../common/text-width';
import { wrap } from './lines';
import { PAPER, TONES } from './paper';

export interface LegendEntry {
  label: string;
  /** The classes of what it explains. A `band` or a `solid` shows as a patch or a dot, the rest as a line. */
  look: string;
}

interface Props {
  name: string;
  title: string;
  subtitle: string;
  /** Of the drawing alone. */
  height: number;
  /** The name of the vertical axis, which takes `AXIS_NAME` from the drawing's width. */
  upright?: string;
  legend?: readonly LegendEntry[];
  /** A key of the figure's own, between the drawing and the legend. */
  ownKey?: { height: number; view: ReactNode };
  note?: string;
  children: ReactNode;
}

const { width, font } = PAPER;
const MARGIN = 8;
const TITLE_FONT = 14;
const SAMPLE = 22;
export const LINE = 17;
export const AXIS_NAME = 18;
export const INNER_WIDTH = width - 2 * MARGIN;

function Sample({ look }: { look: string }): ReactNode {
  if (look.includes('band')) return <rect className={look} y={-9} width={SAMPLE} height={10} />;
  if (look.includes('solid')) return <rect className={look} x={7} y={-8} width={8} height={8} rx={4} />;
  return <line className={`curve ${look}`} x2={SAMPLE} y1={-4} y2={-4} />;
}

/** Entries follow each other like words. */
function layOutLegend(legend: readonly LegendEntry[]): { height: number; view: ReactNode } {
  let [x, bottom] = [Infinity, 0];
  const view = legend.map(({ label, look }) => {
    const lines = wrap(label, INNER_WIDTH - SAMPLE - 6, font);
    const room = SAMPLE + 6 + textWidth(label, font);
    if (x + room > INNER_WIDTH) [x, bottom] = [0, bottom + LINE];
    const place = `translate(${x},${bottom})`;
    x += room + 18;
    bottom += (lines.length - 1) * LINE;
    return (
      <g key={look + label} transform={place}>
        <Sample look={look} />
        <Lines lines={lines} x={SAMPLE + 6} y={0} />
      </g>
    );
  });
  return { height: bottom, view };
}

function Lines({ lines, x = 0, y }: { lines: string[]; x?: number; y: number }): ReactNode {
  return lines.map((line, k) => (
    <text key={line} x={x} y={y + k * LINE}>
      {line}
    </text>
  ));
}

/** A drawing with all that it needs to be understood on a page of its own. */
export function Sheet({
  name,
  title,
  subtitle,
  height,
  upright,
  legend = [],
  ownKey,
  note,
  children,
}: Props): ReactNode {
  const titles = wrap(title, INNER_WIDTH, TITLE_FONT);
  const subtitles = wrap(subtitle, INNER_WIDTH, font);
  const notes = note ? wrap(note, INNER_WIDTH, font) : [];
  const entries = layOutLegend(legend);
  const top = (titles.length + subtitles.length + 1) * LINE;
  const legendTop = top + height + (ownKey?.height ?? 0);
  const notesTop = legendTop + entries.height;
  const whole = Math.ceil(notesTop + notes.length * LINE + MARGIN);
  return (
    <svg
      data-sheet={name}
      width={width}
      height={whole}
      viewBox={`0 0 ${width} ${whole}`}
      fontFamily="Arial, Helvetica, sans-serif"
      fontSize={font}
      fill={TONES.soft}
    >
      <title>{title}</title>
      <rect width={width} height={whole} fill="#fff" />
      <g transform={`translate(${MARGIN},0)`}>
        <g className="chart-title" fontSize={TITLE_FONT}>
          <Lines lines={titles} y={LINE} />
        </g>
        <Lines lines={subtitles} y={(titles.length + 1) * LINE + 2} />
        {upright && (
          <text
            transform={`translate(${0.8 * font},${top + height / 2 - 8}) rotate(-90)`}
            textAnchor="middle"
          >
            {upright}
          </text>
        )}
        <g transform={`translate(${upright ? AXIS_NAME : 0},${top})`}>{children}</g>
        <g data-legend>
          {ownKey && <g transform={`translate(0,${top + height})`}>{ownKey.view}</g>}
          <g transform={`translate(0,${legendTop})`}>{entries.view}</g>
          <Lines lines={notes} y={notesTop + LINE} />
        </g>
      </g>
    </svg>
  );
}
