import { useVirtualizer, type Virtualizer } from '@tanstack/react-virtual';
import { type RefObject, useEffect } from 'react';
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
  /** The row totals that there is room for, and their width together. */
  sums: MatrixWidths['sums'];
  sumsWidth: number;
  headHeight: number;
  cellWidth: number;
  rowHeight: number;
  fontSize: number;
  /** 0 while all rows are in view. */
  overviewWidth: number;
  /** The part of the cells that is in view at once. */
  view: { width: number; height: number };
}

const widthOf = (sums: MatrixWidths['sums']): number => sums.reduce((sum, { width }) => sum + width, 0);

/** Where the columns do not all fit, a whole number of them fills the width: half of 335 would read as 33. */
export function cellWidthFor(width: number, columns: number, narrowest: number, widest: number): number {
  const fitting = Math.floor(width / narrowest);
  if (fitting < columns) return fitting > 0 ? width / fitting : narrowest;
  return Math.floor(Math.max(narrowest, Math.min(widest, width / columns)));
}

export function useGridWindow(
  m: number,
  n: number,
  columns: number,
  widths: MatrixWidths,
  foldWidth: number,
): GridWindow {
  const rem = useRem();
  const fine = useFineType();
  const [frame, size] = useSize();
  // Measured, as the browser's scroll bar takes some of it.
  const [scroller, inside] = useSize();
  const headHeight = Math.round(ABOVE_ROWS * rem);
  const height = size.height - headHeight;
  const allRowsFit = height / m >= LOWEST_ROW * rem;
  const rowHeight = allRowsFit ? height / m : Math.round(1.5 * rem);
  const overviewWidth = allRowsFit ? 0 : Math.round(Math.max(3.5 * rem, size.width * 0.17));
  const room = inside.width - widths.head - foldWidth;
  // Totals that would crowd out the cells give way, all but the last, which the criterion is made of.
  const forCells = room - widthOf(widths.sums);
  const crowded = forCells < Math.min(widthOf(widths.sums), columns * widths.narrowestCell);
  const sums = crowded ? widths.sums.slice(-1) : widths.sums;
  const sumsWidth = widthOf(sums);
  const width = room - sumsWidth;
  const widest = Math.max(5.5 * rem, 1.6 * rowHeight);
  const cellWidth = cellWidthFor(width, columns, widths.narrowestCell, widest);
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
    scrollPaddingEnd: foldWidth + sumsWidth,
  });
  useEffect(() => {
    if (cellWidth + rowHeight > 0) for (const axis of [down, across]) axis.measure();
  }, [down, across, cellWidth, rowHeight]);
  // Scrolling comes to rest on a column's edge. CSS cannot snap to columns that are not in the page yet.
  const { isScrolling } = across;
  useEffect(() => {
    const box = scroller.current;
    if (!box || isScrolling) return;
    const edge = Math.round(box.scrollLeft / cellWidth) * cellWidth;
    if (Math.abs(edge - box.scrollLeft) > 1) box.scrollLeft = edge;
  }, [isScrolling, cellWidth]);

  const view = { width, height };
  return {
    frame,
    scroller,
    down,
    across,
    sums,
    sumsWidth,
    headHeight,
    cellWidth,
    rowHeight,
    fontSize,
    overviewWidth,
    view,
  };
}
