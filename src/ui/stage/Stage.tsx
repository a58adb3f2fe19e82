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

export type StageView =
  'transport' | 'readouts' | 'status' | 'matrix' | 'sums' | 'gantt' | 'plots' | 'step' | 'working' | 'theory';

interface Props {
  /** Exactly these views, with no tabs. Left out, the stage is the workbench's. */
  views?: readonly StageView[];
  without?: readonly StagePart[];
}

/** The live views of the session in context. The workbench and the lessons both show it. */
export function Stage({ views, without = [] }: Props): ReactNode {
  useCommandKeys(useSession());
  const has = (view: StageView): boolean => views?.includes(view) ?? !without.some((part) => part === view);
  return (
    <div className="stage-frame">
      <div className="stage">
        {has('transport') && <Transport />}
        <div>
          {has('readouts') && <Readouts />}
          {has('status') && <Status />}
        </div>
        {has('matrix') && <MatrixSection />}
        {has('gantt') && <GanttSection />}
        {!views && <Panels withStep={has('step')} />}
        {views && (has('plots') || has('step')) && (
          <div className={has('step') ? 'panels panels-search' : 'panels'}>
            <div />
            {has('plots') && <Plots />}
            {has('step') && <StepPanel />}
          </div>
        )}
        {views && (has('working') || has('theory')) && (
          <div className="panels">
            <div />
            <Lazy>{has('working') ? <Working /> : <Theory />}</Lazy>
          </div>
        )}
      </div>
    </div>
  );
}
