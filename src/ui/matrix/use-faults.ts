import { useMemo } from 'react';
import { word } from '../../i18n/language';
import { violationText } from '../../i18n/violations';
import { useRun, useText } from '../common/hooks';

const MOST_FAULTS_MARKED = 20_000;

/** What is wrong with each cell, in words, by "row,column". */
export function useFaults(): ReadonlyMap<string, string> {
  const faultText = useText(violationText);
  const setup = useRun((state) => state.setup);
  const n = setup.instance.durations.length;
  return useMemo(() => {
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
}
