import type { CSSProperties, ReactNode } from 'react';
import { useRun } from '../common/hooks';
import { GanttSection } from '../gantt/GanttSection';
import { MatrixSection, ViewSwitcher } from '../matrix/MatrixSection';
import { SumsTable } from '../matrix/sums';
import { useMatrixWidths } from '../matrix/use-matrix-widths';
import { Violations } from '../matrix/Violations';
import { rowsHeights } from './rows';
import type { StageView } from './views';

/** In rem. A matrix that wants more than this scrolls in any case, so it leaves the room to the chart. */
const WIDEST_MATRIX = 60;
const SCROLLING_MATRIX = 39;

interface Props {
  has: (view: StageView) => boolean;
  /** The choice of schedule is offered even where there is no matrix to carry it. */
  switchable: boolean;
}

/** One schedule as a matrix, as row totals and as a chart, side by side on the same rows. */
export function Schedule({ has, switchable }: Props): ReactNode {
  const m = useRun(({ setup }) => setup.instance.m);
  const valid = useRun(({ timetable }) => timetable !== null);
  const { wantedRem } = useMatrixWidths(has('sums'));
  const [matrix, sums, gantt] = [has('matrix'), has('sums'), has('gantt')];
  if (!matrix && !sums && !gantt) return null;
  const { least, usual } = rowsHeights(m);
  const sizes: CSSProperties & Record<`--${string}`, string | number> = {
    '--m': m,
    '--least-rows': `${least}rem`,
    '--usual-rows': `${usual}rem`,
    '--matrix-width': `${wantedRem > WIDEST_MATRIX ? SCROLLING_MATRIX : wantedRem}rem`,
  };
  const paired = matrix && (gantt || !valid);
  return (
    <div className={`schedule${paired ? ' paired' : ''}${has('plots') ? '' : ' roomy'}`} style={sizes}>
      {matrix && <MatrixSection withSums={sums} />}
      {gantt && <GanttSection>{switchable && !matrix && <ViewSwitcher />}</GanttSection>}
      {!gantt && !valid && <Violations />}
      {sums && !matrix && <SumsTable />}
    </div>
  );
}
