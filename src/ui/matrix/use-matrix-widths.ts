import { useMemo } from 'react';
import { useStore } from 'zustand';
import { matrixText } from '../../i18n/matrix';
import { useFineType, useNumbers, useRem, useRun, useSession, useText } from '../common/hooks';
import { DIGIT, textWidth } from '../common/text-width';
import { useCriterion } from '../common/use-criterion';
import { usualColumns } from './folding';
import type { RowFigure } from './row-figures';

/** In pixels. None of them changes during a run. */
export interface MatrixWidths {
  head: number;
  narrowestCell: number;
  /** The column that stands for the folded zeros. */
  fold: number;
  sums: { figure: RowFigure; width: number }[];
  /** What the folded matrix needs in order not to scroll. */
  wantedRem: number;
}

export function useMatrixWidths(withSums: boolean): MatrixWidths {
  const setup = useRun((state) => state.setup);
  const t = useText(matrixText);
  const { whole } = useNumbers();
  const { rowFigure } = useCriterion();
  const rem = useRem();
  const fine = useFineType();
  const sumType = rem * useStore(useSession().attention, ({ enlarged }) => (enlarged === 'matrix' ? 1.7 : 1));
  return useMemo(() => {
    const { m, durations } = setup.instance;
    const n = durations.length;
    const largest: Record<RowFigure, number> = {
      length: n,
      load: setup.timeSpan,
      completionSum: (setup.startValue ?? 0) * Math.min(2, 6 / m),
      firstCompletion: setup.timeSpan,
    };
    const figures: RowFigure[] = withSums ? ['length', 'load', ...(rowFigure ? [rowFigure] : [])] : [];
    const sums = figures.map((figure) => {
      const heading = textWidth(t.sums[figure].symbol.replace(/[_{}]/g, ''), fine);
      const digits = whole(largest[figure]).length * DIGIT * sumType;
      return { figure, width: Math.round(Math.max(heading + 0.4 * rem, digits + 0.6 * rem)) };
    });
    const head = Math.round(whole(m).length * DIGIT * fine + rem);
    const narrowestCell = Math.ceil(Math.max(1.5 * rem, String(n).length * DIGIT * fine + 3));
    const fold = Math.round(1.8 * rem);
    const longest = setup.start?.loads.reduce(
      (most, _, row) => Math.max(most, setup.start?.length(row) ?? 0),
      0,
    );
    const columns = Math.min(n, Math.max(usualColumns(n, m), (longest ?? 0) + 1));
    const wanted = sums.reduce((sum, { width }) => sum + width, head + fold + columns * narrowestCell);
    return { head, narrowestCell, fold, sums, wantedRem: Math.ceil(wanted / rem) };
  }, [setup, t, whole, rowFigure, rem, fine, sumType, withSums]);
}
