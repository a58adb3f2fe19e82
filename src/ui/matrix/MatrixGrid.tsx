import {
  type CSSProperties,
  type ReactNode,
  type SyntheticEvent,
  useEffect,
  useId,
  useMemo,
  useRef,
} from 'react';
import { word } from '../../i18n/language';
import { matrixText } from '../../i18n/matrix';
import { violationText } from '../../i18n/violations';
import type { Cell, Place } from '../../model/matrix';
import { isInRange } from '../../model/validity';
import { useLitJob, useNumbers, useRun, useSession, useText } from '../common/hooks';
import { shadeOf } from '../common/palette';
import { Rich } from '../common/Rich';
import { useCriterion, useMeasure } from '../common/use-criterion';
import { drawnMove, involves } from '../step/drawn-move';
import { MatrixCell } from './MatrixCell';
import { decides, ROW_FIGURES, type RowFigure } from './row-figures';
import { useCellEditor } from './use-cell-editor';
import { useGridWindow } from './use-grid-window';

/** Far to the right there are only zeros, and a browser cannot scroll over all of them. */
const SPARE_COLUMNS = 2000;
const MOST_FAULTS_MARKED = 20_000;

function placeOf({ target }: SyntheticEvent): Place | null {
  const cell = target instanceof Element ? target.closest<HTMLElement>('[data-column]') : null;
  return cell && { row: Number(cell.parentElement?.dataset.row), column: Number(cell.dataset.column) };
}

export function MatrixGrid(): ReactNode {
  const { attention } = useSession();
  const t = useText(matrixText);
  const faultText = useText(violationText);
  const { whole } = useNumbers();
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
  const columns = Math.max(longest, Math.min(n, (Math.ceil(longest / SPARE_COLUMNS) + 1) * SPARE_COLUMNS));
  const editor = useCellEditor(m, columns, cellAt);

  const { rowFigure } = useCriterion();
  const measure = useMeasure();
  const figures: RowFigure[] = ['length', 'load', ...(rowFigure ? [rowFigure] : [])];
  const table = useRef<HTMLTableElement>(null);
  const { scroller, down, across, headWidth, headHeight, cellWidth, rowHeight, sumWidths, sumsWidth } =
    useGridWindow(setup, columns, figures);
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

  const faults = useMemo(() => {
    const byCell = new Map<string, string>();
    for (const violation of setup.violations
      .filter(({ cells }) => cells.length > 0)
      .slice(0, MOST_FAULTS_MARKED)) {
      const said = `${violation.condition}: ${word(faultText, { ...violation, n })}`;
      for (const { row, column } of violation.cells)
        byCell.set(`${row},${column}`, [byCell.get(`${row},${column}`), said].filter(Boolean).join('; '));
    }
    return byCell;
  }, [setup, faultText, n]);

  const id = useId();
  const move = drawnMove(state);
  const shownColumns = across.getVirtualItems();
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
  const sumStyle = (k: number): CSSProperties => ({
    width: sumWidths[k],
    right: sumWidths.slice(k + 1).reduce((sum, own) => sum + own, 0),
  });
  const sizes = {
    width: headWidth + columns * cellWidth + sumsWidth,
    height: headHeight + m * rowHeight,
    '--cell': `${cellWidth}px`,
  };

  return (
    <div className="matrix" ref={scroller}>
      <table
        ref={table}
        // biome-ignore lint/a11y/noNoninteractiveElementToInteractiveRole: an editable table is what ARIA's grid role is for
        role="grid"
        tabIndex={0}
        data-testid="schedule-matrix"
        aria-label={t.gridLabel}
        aria-rowcount={m + 1}
        aria-colcount={columns + 1 + figures.length}
        aria-activedescendant={editor.active ? id : undefined}
        style={sizes}
        onKeyDown={(event) => {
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
            {figures
              .map((figure) => t.sums[figure])
              .map(({ symbol, meaning }, k) => (
                <th
                  key={symbol}
                  className={`sum sum-${k}`}
                  style={sumStyle(k)}
                  title={meaning}
                  aria-label={meaning}
                  aria-colindex={columns + 2 + k}
                >
                  <Rich text={symbol} />
                </th>
              ))}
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
              {figures.map((figure, k) => {
                const value = timetable ? ROW_FIGURES[figure](timetable, row) : undefined;
                return (
                  <td
                    key={figure}
                    className={`sum sum-${k}${measure && decides(measure, figure, row) ? ' decides' : ''}`}
                    style={sumStyle(k)}
                    aria-colindex={columns + 2 + k}
                  >
                    {value === undefined ? '—' : whole(value)}
                  </td>
                );
              })}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}

function takeFocus(input: HTMLInputElement | null): void {
  input?.focus({ preventScroll: true });
}
