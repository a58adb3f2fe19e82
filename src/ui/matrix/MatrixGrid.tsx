import { FoldHorizontal, UnfoldHorizontal } from 'lucide-react';
import { lazy, type ReactNode, type SyntheticEvent, useEffect, useId, useRef, useState } from 'react';
import { useStore } from 'zustand';
import { matrixText } from '../../i18n/matrix';
import type { Cell, Place } from '../../model/matrix';
import { isInRange } from '../../model/validity';
import { useLitJob, useRun, useSession, useText } from '../common/hooks';
import { Lazy } from '../common/Lazy';
import { shadeOf } from '../common/palette';
import { useMeasure } from '../common/use-criterion';
import { CommandButton } from '../controls/CommandButton';
import { drawnMove, involves } from '../step/drawn-move';
import { foldedColumns, fullColumns } from './folding';
import { MatrixCell } from './MatrixCell';
import { SumCells, SumHeads } from './sums';
import { useCellEditor } from './use-cell-editor';
import { useFaults } from './use-faults';
import { useGridWindow } from './use-grid-window';
import { useMatrixWidths } from './use-matrix-widths';

const Overview = lazy(() => import('./Overview'));

function placeOf({ target }: SyntheticEvent): Place | null {
  const cell = target instanceof Element ? target.closest<HTMLElement>('[data-column]') : null;
  return cell && { row: Number(cell.parentElement?.dataset.row), column: Number(cell.dataset.column) };
}

export function MatrixGrid({ withSums }: { withSums: boolean }): ReactNode {
  const { attention } = useSession();
  const t = useText(matrixText);
  const state = useRun((all) => all);
  const lit = useLitJob();
  const { timetable, setup } = state;
  const { m, durations } = setup.instance;
  const n = durations.length;
  const cellAt = ({ row, column }: Place): Cell =>
    timetable ? timetable.jobAt(row - 1, column - 1) : (setup.draft?.[row - 1][column - 1] ?? 0);
  const lengthOf = (row: number): number => timetable?.length(row) ?? setup.draft?.[row].length ?? 0;
  let longest = 0;
  for (let row = 0; row < m; row++) longest = Math.max(longest, lengthOf(row));
  const [kept, keep] = useState(0);
  const folded = foldedColumns(n, m, longest, state.snapshot && !state.snapshot.stop ? kept : 0);
  if (folded !== kept) keep(folded);
  const foldable = folded < n;
  const unfolded = useStore(attention, (all) => all.unfolded);
  const columns = unfolded ? Math.max(folded, fullColumns(n, longest)) : folded;
  const editor = useCellEditor(m, columns, cellAt);

  const measure = useMeasure();
  const widths = useMatrixWidths(withSums);
  const headWidth = widths.head;
  const foldWidth = foldable ? widths.fold : 0;
  const table = useRef<HTMLTableElement>(null);
  const grid = useGridWindow(m, n, columns, widths, foldWidth);
  const { down, across, sums, sumsWidth, headHeight, cellWidth, rowHeight } = grid;
  const foldStyle = { width: foldWidth, right: sumsWidth };
  const firstSum = columns + (foldable ? 3 : 2);
  const { row: activeRow, column: activeColumn } = editor.active ?? {};
  const typing = editor.text !== null;
  useEffect(() => {
    if (!activeRow || !activeColumn) return;
    down.scrollToIndex(activeRow - 1);
    across.scrollToIndex(activeColumn - 1);
  }, [down, across, activeRow, activeColumn]);
  const activeCell = editor.active && cellAt(editor.active);
  useEffect(() => {
    if (activeCell !== null)
      attention.setState({ job: isInRange(activeCell, n) && activeCell > 0 ? activeCell : null });
  }, [attention, activeCell, n]);

  const faults = useFaults();
  const id = useId();
  const move = drawnMove(state);
  const shownColumns = across.getVirtualItems();
  const lastInView = Math.round(((across.scrollOffset ?? 0) + grid.view.width) / cellWidth);
  const before = <td aria-hidden style={{ width: (shownColumns[0]?.index ?? 0) * cellWidth }} />;
  const renderCell = (place: Place): ReactNode => {
    const cell = cellAt(place);
    const fault = faults.get(`${place.row},${place.column}`);
    const isActive = place.row === activeRow && place.column === activeColumn;
    const isSlot =
      move?.record.move === 'insert' &&
      move.phase !== 'made' &&
      place.row === move.record.to.row &&
      place.column === move.record.to.column;
    const marks = [
      cell === 0 && 'zero',
      cell === lit && 'lit',
      isActive && 'active',
      move && involves(move, place) && move.phase,
      isSlot && `slot slot-${move.phase}`,
    ];
    const shade = !fault && typeof cell === 'number' && cell > 0 ? shadeOf(durations, cell) : undefined;
    return (
      <MatrixCell
        key={place.column}
        id={isActive ? id : undefined}
        column={place.column}
        cell={cell}
        shade={shade}
        fault={fault}
        className={['cell', ...marks].filter(Boolean).join(' ')}
      >
        {isActive && typing ? (
          <input
            ref={takeFocus}
            aria-label={t.cell(place)}
            inputMode="numeric"
            value={editor.text ?? ''}
            onChange={({ target }) => editor.setText(target.value)}
          />
        ) : undefined}
      </MatrixCell>
    );
  };
  const foldOf = (row: number): { className: string; title?: string } => {
    if (lengthOf(row) > lastInView) return { className: 'folded more', title: t.moreJobs };
    return columns < n
      ? { className: 'folded zeros', title: t.zeros(columns + 1, n) }
      : { className: 'folded' };
  };
  const sizes = {
    width: headWidth + columns * cellWidth + foldWidth + sumsWidth,
    height: headHeight + m * rowHeight,
    '--cell': `${cellWidth}px`,
    '--cell-type': `${grid.fontSize}px`,
  };

  return (
    <div className="matrix-frame" ref={grid.frame}>
      <div className={grid.overviewWidth ? 'matrix' : 'matrix all-rows'} ref={grid.scroller}>
        <table
          ref={table}
          // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: an editable table is what ARIA's grid role is for
          role="grid"
          tabIndex={0}
          data-testid="schedule-matrix"
          aria-label={t.gridLabel}
          aria-rowcount={m + 1}
          aria-colcount={firstSum - 1 + sums.length}
          aria-activedescendant={editor.active ? id : undefined}
          style={sizes}
          onKeyDown={(event) => {
            if (event.target instanceof HTMLButtonElement) return;
            editor.onKeyDown(event);
            if (event.defaultPrevented) table.current?.focus({ preventScroll: true });
          }}
          onPaste={editor.onPaste}
          onClick={(event) => {
            const place = placeOf(event);
            if (place) editor.click(place);
          }}
          onBlur={({ currentTarget, relatedTarget }) => {
            if (currentTarget.contains(relatedTarget) || !document.hasFocus()) return;
            editor.leave();
            attention.setState({ job: null });
          }}
          onPointerMove={(event) => {
            const place = placeOf(event);
            attention.setState({ job: (place && timetable?.jobAt(place.row - 1, place.column - 1)) || null });
          }}
          onPointerLeave={() => attention.setState({ job: null })}
        >
          <thead>
            <tr aria-rowindex={1} style={{ height: headHeight }}>
              <th className="row-head" style={{ width: headWidth }}>
                m
              </th>
              {before}
              {shownColumns.map(({ index }) => (
                <th key={index} className="column-head" aria-colindex={index + 2}>
                  {index + 1}
                </th>
              ))}
              {foldable && (
                <th className="folded" style={foldStyle} aria-colindex={columns + 2}>
                  <CommandButton
                    name="unfold"
                    className="quiet icon view-tool"
                    icon={unfolded ? FoldHorizontal : UnfoldHorizontal}
                    label={unfolded ? t.fold : undefined}
                  />
                </th>
              )}
              <SumHeads sums={sums} firstColumn={firstSum} />
            </tr>
          </thead>
          <tbody>
            {down.getVirtualItems().map(({ index: row, start }) => (
              <tr
                key={row}
                aria-rowindex={row + 2}
                data-row={row + 1}
                style={{ top: start, height: rowHeight }}
              >
                <th className="row-head" scope="row" style={{ width: headWidth }}>
                  {row + 1}
                </th>
                {before}
                {shownColumns.map(({ index }) => renderCell({ row: row + 1, column: index + 1 }))}
                {foldable && <td {...foldOf(row)} style={foldStyle} aria-colindex={columns + 2} />}
                <SumCells sums={sums} firstColumn={firstSum} row={row} measure={measure} />
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      {grid.overviewWidth > 0 && (
        <Lazy>
          <Overview rows={m} columns={columns} durations={durations} cellAt={cellAt} grid={grid} />
        </Lazy>
      )}
    </div>
  );
}

function takeFocus(input: HTMLInputElement | null): void {
  input?.focus({ preventScroll: true });
}
