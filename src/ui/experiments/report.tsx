import { TOPICS, type Topic } from '../../experiments/setups';
import { experimentText } from '../../i18n/experiments';
import { preferences } from '../../state/preferences';
import type { Session } from '../../state/session';
import type { PageFigure } from '../figures/draw';
import { experiments } from './store';

/** An experiment in the page's language. Every string is plain text. */
export interface ExperimentReport {
  topic: Topic;
  title: string;
  /** Its instance, criterion and set-up. */
  description: string;
  /** The first cell of a row names it. */
  table: { headings: string[]; rows: string[][] };
  conclusion: string;
  /** It was not run on the work's instance. */
  otherInstance: boolean;
  /** No two figures of the experiments share a name. */
  figures: PageFigure[];
}

export async function finishedExperiments(_session: Session): Promise<ExperimentReport[]> {
  await experiments.recalled;
  const t = experimentText[preferences.getState().language];
  return TOPICS.filter((topic) => experiments.store.getState().results[topic]).map((topic) => ({
    topic,
    title: t.questions[topic],
    description: t.about[topic],
    table: { headings: [], rows: [] },
    conclusion: '',
    otherInstance: topic === 'cooling',
    figures: [],
  }));
}
