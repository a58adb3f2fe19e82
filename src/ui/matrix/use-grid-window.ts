import { useVirtualizer, type Virtualizer } from '@tanstack/react-virtual';
import { type RefObject, useEffect } from 'react';
import type { RunSetup } from '../../state/run-setup';
import { useNumbers, useRem, useSize } from '../common/hooks';
import type { RowFigure } from './row-figures';

/** Up to this many cells are all in the page, where find and screen readers reach them. */
const MOST_UNWINDOWED = 600;

/** The matrix's sizes in pixels, and the rows and columns that are in view. */
export interface GridWindow {
  scroller: RefObject<HTMLDivElement | null>;
  down: Virtualizer<HTMLDivElement, Element>;
  across: Virtualizer<HTMLDivElement, Element>;
  headWidth: number;
  headHeight: number;
  cellWidth: number;
  rowHeight: number;
  /** The columns of row figures, and their total. */
  sumWidths: number[];
  sumsWidth: number;
}

export function useGridWindow(setup: RunSetup, columns: number, figures: readonly RowFigure[]): GridWindow {
  const { whole } = useNumbers();
  const { m, durations } = setup.instance;
  const n = durations.length;
  const rem = useRem();
  const [scroller, { width }] = useSize();
  const digits = (value: number): number => whole(value).length * 0.62 * rem;
  const headWidth = Math.round(digits(m) + 1.2 * rem);
  const largest: Record<RowFigure, number> = {
    length: n,
    load: setup.timeSpan,
    completionSum: (setup.startValue ?? 0) * 2,
    firstCompletion: setup.timeSpan,
  };
  const sumWidths = figures.map((figure, k) =>
    Math.round(Math.max(digits(largest[figure]) + 0.9 * rem, (k === 2 ? 2.9 : 2.2) * rem)),
  );
  const sumsWidth = sumWidths.reduce((sum, own) => sum + own);
  const narrowest = Math.max(1.75 * rem, String(n).length * 0.62 * rem + 0.6 * rem);
  const cellWidth = Math.floor(
    Math.max(narrowest, Math.min(5.5 * rem, (width - headWidth - sumsWidth) / columns)),
  );
  const rowHeight = Math.round(1.9 * rem);
  const headHeight = Math.round(1.4 * rem);

  const shared = {
    getScrollElement: () => scroller.current,
    overscan: m * columns <= MOST_UNWINDOWED ? MOST_UNWINDOWED : 1,
  };
  const down = useVirtualizer({
    ...shared,
    count: m,
    estimateSize: () => rowHeight,
    paddingStart: headHeight,
    scrollPaddingStart: headHeight,
  });
  const across = useVirtualizer({
    ...shared,
    horizontal: true,
    count: columns,
    estimateSize: () => cellWidth,
    paddingStart: headWidth,
    scrollPaddingStart: headWidth,
    scrollPaddingEnd: sumsWidth,
  });
  useEffect(() => {
    if (cellWidth + rowHeight > 0) for (const axis of [down, across]) axis.measure();
  }, [down, across, cellWidth, rowHeight]);

  return { scroller, down, across, headWidth, headHeight, cellWidth, rowHeight, sumWidths, sumsWidth };
}
