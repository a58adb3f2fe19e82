import { lazy, type ReactNode } from 'react';
import { useStore } from 'zustand';
import { stageText } from '../../i18n/stage';
import { PANELS } from '../../state/session';
import { Switcher } from '../common/controls';
import { useSession, useText } from '../common/hooks';
import { Lazy } from '../common/Lazy';
import { EnlargeButton } from '../controls/EnlargeButton';
import { Plots } from '../plots/Plots';
import { DescentCheck, PlotLegend } from '../plots/PlotTools';
import { StepPanel } from '../step/StepPanel';
import type { StageView } from './views';

const Working = lazy(() => import('../working/Working'));
const Theory = lazy(() => import('../theory/Theory'));
const Landscape = lazy(() => import('../landscape/Landscape'));

function Tabs(): ReactNode {
  const { attention } = useSession();
  const t = useText(stageText);
  const panel = useStore(attention, (state) => state.panel);
  return (
    <div className="row panel-head">
      <Switcher
        look="tabs"
        label={t.panel}
        value={panel}
        options={PANELS}
        names={t.panels}
        onChange={(next) => attention.setState({ panel: next })}
      />
      {panel === 'search' && <DescentCheck />}
    </div>
  );
}

/** The lower part of the stage: the plots or a tab in their place, and the step beside them. */
export function Panels({ has, tabbed }: { has: (view: StageView) => boolean; tabbed: boolean }): ReactNode {
  const wide = has('plots') || has('working') || has('theory') || has('landscape');
  if (!wide && !has('step')) return null;
  return (
    <div className={`panels${wide && has('step') ? ' paired' : ''}${tabbed ? ' tabbed' : ''}`}>
      {wide && (
        <div className="panel">
          {tabbed && <Tabs />}
          <EnlargeButton view="panel" />
          {has('plots') && <Plots />}
          {has('plots') && <PlotLegend />}
          {has('working') && (
            <Lazy>
              <Working />
            </Lazy>
          )}
          {has('theory') && (
            <Lazy>
              <Theory />
            </Lazy>
          )}
          {has('landscape') && (
            <Lazy>
              <Landscape />
            </Lazy>
          )}
        </div>
      )}
      {has('step') && (
        <div className="step-view">
          <StepPanel />
          <EnlargeButton view="step" />
        </div>
      )}
    </div>
  );
}
