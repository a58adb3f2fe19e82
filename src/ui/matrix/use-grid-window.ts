import { useVirtualizer, type Virtualizer } from '@tanstack/react-virtual';
import { type RefObject, useEffect, useRef } from 'react';
import { useFineType, useRem, useSize } from '../common/hooks';
import { DIGIT } from '../common/text-width';
import { ABOVE_ROWS, LOWEST_ROW } from '../stage/rows';
import type { MatrixWidths } from './use-matrix-widths';

/** Up to this many cells are all in the page, where find and screen readers reach them. */
const MOST_UNWINDOWED = 600;

/** The matrix's sizes in pixels, and the rows and columns that are in view. */
export interface GridWindow {
  /** The box that the rows have to fill. */
  frame: RefObject<HTMLDivElement | null>;
  scroller: RefObject<HTMLDivElement | null>;
  down: Virtualizer<HTMLDivElement, Element>;
  across: Virtualizer<HTMLDivElement, Element>;
  headHeight: number;
  cellWidth: number;
  rowHeight: number;
  fontSize: number;
  /** 0 while all rows are in view. */
  overviewWidth: number;
  /** The part of the cells that is in view at once. */
  view: { width: number; height: number };
}

/** `tailWidth` is that of all the columns after the cells. */
export function useGridWindow(
  m: number,
  n: number,
  columns: number,
  widths: MatrixWidths,
  tailWidth: number,
): GridWindow {
  const rem = useRem();
  const fine = useFineType();
  const [frame, size] = useSize();
  const scroller = useRef<HTMLDivElement>(null);
  const headHeight = Math.round(ABOVE_ROWS * rem);
  const height = size.height - headHeight;
  const allRowsFit = height / m >= LOWEST_ROW * rem;
  const rowHeight = allRowsFit ? height / m : Math.round(1.5 * rem);
  const overviewWidth = allRowsFit ? 0 : Math.round(Math.max(3.5 * rem, size.width * 0.17));
  // Rows that scroll also lose the width of a scroll bar.
  const width = size.width - widths.head - tailWidth - (allRowsFit ? 0 : overviewWidth + 1.5 * rem);
  const widest = Math.max(5.5 * rem, 1.6 * rowHeight);
  const cellWidth = Math.floor(Math.max(widths.narrowestCell, Math.min(widest, width / columns)));
  const fitting = (cellWidth - 0.6 * rem) / (String(n).length * DIGIT);
  const fontSize = Math.max(fine, Math.min(fitting, Math.max(rem, 0.4 * rowHeight), 0.66 * rowHeight));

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
    paddingStart: widths.head,
    scrollPaddingStart: widths.head,
    scrollPaddingEnd: tailWidth,
  });
  useEffect(() => {
    if (cellWidth + rowHeight > 0) for (const axis of [down, across]) axis.measure();
  }, [down, across, cellWidth, rowHeight]);

  const view = { width, height };
  return { frame, scroller, down, across, headHeight, cellWidth, rowHeight, fontSize, overviewWidth, view };
}
