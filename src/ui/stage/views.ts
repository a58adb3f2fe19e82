import { useEffect } from 'react';
import { useStore } from 'zustand';
import type { Enlargeable, Panel } from '../../state/session';
import { useSession } from '../common/hooks';
import { useKeys } from '../controls/keys';

export type StageView =
  | 'transport'
  | 'readouts'
  | 'status'
  | 'matrix'
  | 'sums'
  | 'gantt'
  | 'plots'
  | 'step'
  | 'working'
  | 'theory'
  | 'landscape';

/** These stay while a view is enlarged, so that the run can still be driven. */
const CONTROLS: readonly StageView[] = ['transport', 'readouts', 'status'];

const TABS: Record<Panel, readonly StageView[]> = {
  search: ['plots', 'step'],
  working: ['working'],
  theory: ['theory'],
  landscape: ['landscape'],
};

const ENLARGED: Record<Enlargeable, readonly StageView[]> = {
  matrix: ['matrix'],
  gantt: ['gantt'],
  panel: ['plots', 'working', 'theory', 'landscape'],
  step: ['step'],
};

/** What has its own use for Escape: a chosen cell, a job in the hand, an open menu, and a valley's card. */
const ESCAPABLE = '.matrix [aria-activedescendant], .carrying, .menu-panel, .valley-card';

/** The views on show: the `wanted` ones or the workbench's, less those that an enlarged one displaces. */
export function useShownViews(wanted: readonly StageView[] | undefined): {
  shown: readonly StageView[];
  enlarged: Enlargeable | null;
} {
  const { attention } = useSession();
  const panel = useStore(attention, (state) => state.panel);
  const asked = useStore(attention, (state) => state.enlarged);
  const offered = wanted ?? [
    ...CONTROLS,
    'matrix',
    'sums',
    'gantt',
    ...TABS[asked === 'step' ? 'search' : panel],
  ];
  const large = asked ? offered.filter((view) => ENLARGED[asked].includes(view)) : [];
  const enlarged = large.length > 0 ? asked : null;

  useEffect(() => {
    if (asked !== enlarged) attention.setState({ enlarged });
  }, [attention, asked, enlarged]);
  // First, so that Escape undoes the enlargement before it ends the presentation.
  useKeys((key) => {
    if (key !== 'Escape' || !enlarged || document.querySelector(ESCAPABLE)) return false;
    attention.setState({ enlarged: null });
    return true;
  }, true);

  const stays = (view: StageView): boolean =>
    CONTROLS.includes(view) || large.includes(view) || (view === 'sums' && enlarged === 'matrix');
  return { shown: enlarged ? offered.filter(stays) : offered, enlarged };
}
