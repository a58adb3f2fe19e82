import { lazy, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { stageText } from '../../i18n/stage';
import { PANELS } from '../../state/session';
import { Switcher } from '../common/controls';
import { useSession, useText } from '../common/hooks';
import { Lazy } from '../common/Lazy';
import { useCommandKeys } from '../controls/keys';
import { Readouts } from '../controls/Readouts';
import { Status } from '../controls/Status';
import { Transport } from '../controls/Transport';
import { GanttSection } from '../gantt/GanttSection';
import { MatrixSection } from '../matrix/MatrixSection';
import { Plots } from '../plots/Plots';
import { PlotTools } from '../plots/PlotTools';
import { StepPanel } from '../step/StepPanel';

const Working = lazy(() => import('../working/Working'));
const Theory = lazy(() => import('../theory/Theory'));

/** Parts that a lesson may leave out, to give room to those that it is about. */
export type StagePart = 'matrix' | 'step';

function Panels({ withStep }: { withStep: boolean }): ReactNode {
  const { attention } = useSession();
  const t = useText(stageText);
  const panel = useStore(attention, (state) => state.panel);
  return (
    <div className={panel === 'search' && withStep ? 'panels panels-search' : 'panels'}>
      <div className="row panel-head">
        <Switcher
          look="tabs"
          label={t.panel}
          value={panel}
          options={PANELS}
          names={t.panels}
          onChange={(next) => attention.setState({ panel: next })}
        />
        {panel === 'search' && <PlotTools />}
      </div>
      {panel === 'search' ? (
        <>
          <Plots />
          {withStep && <StepPanel />}
        </>
      ) : (
        <Lazy key={panel}>{panel === 'working' ? <Working /> : <Theory />}</Lazy>
      )}
    </div>
  );
}

/** The live views of the session in context. The workbench and the lessons both show it. */
export function Stage({ without = [] }: { without?: readonly StagePart[] }): ReactNode {
  useCommandKeys(useSession());
  return (
    <div className="stage-frame">
      <div className="stage">
        <Transport />
        <div>
          <Readouts />
          <Status />
        </div>
        {!without.includes('matrix') && <MatrixSection />}
        <GanttSection />
        <Panels withStep={!without.includes('step')} />
      </div>
    </div>
  );
}
