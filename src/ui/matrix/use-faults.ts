import { useEffect, useMemo, useState } from 'react';
import { word } from '../../i18n/language';
import type { violationText } from '../../i18n/violations';
import { useLanguage, useRun } from '../common/hooks';

const MOST_FAULTS_MARKED = 20_000;

/** What is wrong with each cell, in words, by "row,column". */
export function useFaults(): ReadonlyMap<string, string> {
  const setup = useRun((state) => state.setup);
  const n = setup.instance.durations.length;
  const [texts, setTexts] = useState<typeof violationText | null>(null);
  const language = useLanguage();
  const faultText = texts?.[language];
  const faulty = setup.violations.length > 0;
  // The words load with the first fault. If they cannot, a cell still names its condition.
  useEffect(() => {
    if (faulty)
      import('../../i18n/violations').then(
        (loaded) => setTexts(loaded.violationText),
        () => setTexts(null),
      );
  }, [faulty]);
  return useMemo(() => {
    const byCell = new Map<string, string>();
    for (const violation of setup.violations
      .filter(({ cells }) => cells.length > 0)
      .slice(0, MOST_FAULTS_MARKED)) {
      const said = faultText
        ? `${violation.condition}: ${word(faultText, { ...violation, n })}`
        : violation.condition;
      for (const { row, column } of violation.cells)
        byCell.set(`${row},${column}`, [byCell.get(`${row},${column}`), said].filter(Boolean).join('; '));
    }
    return byCell;
  }, [setup, faultText, n]);
}
