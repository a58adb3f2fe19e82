import { DEFAULT_SETTINGS, type Settings } from '../anneal/settings';
import type { LabDocument } from '../formats/document';
import { refitted, withoutJob } from '../model/edit';
import { EXAMPLES, type Example } from '../model/examples';
import type { Instance } from '../model/instance';
import type { Draft } from '../model/matrix';

export type Edit = (document: LabDocument) => LabDocument;

/** With this seed the opening run does not only find the optimum but also ends on it. */
const OPENING_SEED = 3;

export function openingDocument(): LabDocument {
  return documentFor(EXAMPLES.opening);
}

export function documentFor(
  { instance, schedule }: Example,
  settings: Partial<Settings> = {},
  seed = OPENING_SEED,
): LabDocument {
  return {
    instance,
    schedule,
    seed,
    changes: [],
    settings: { ...DEFAULT_SETTINGS, start: schedule ? 'given' : 'random', ...settings },
  };
}

/** Changes M, N or durations, keeping as much of a hand-made schedule as still makes sense. */
export function setInstance(instance: Instance): Edit {
  return (document) => ({
    ...document,
    instance,
    schedule:
      document.schedule &&
      refitted(document.schedule, document.instance.durations.length, instance.m, instance.durations),
  });
}

export function removeJob(job: number): Edit {
  return ({ instance: { m, durations, names }, schedule, ...rest }) => ({
    ...rest,
    instance: {
      m,
      durations: durations.toSpliced(job - 1, 1),
      ...(names && { names: names.toSpliced(job - 1, 1) }),
    },
    schedule: schedule && withoutJob(schedule, job),
  });
}

/** Other jobs altogether: the settings stay, and the old schedule and live changes mean nothing for them. */
export function replaceInstance(instance: Instance): Edit {
  return (document) => ({
    ...(document.schedule ? setSettings({ start: 'random' })(document) : document),
    instance,
    changes: [],
  });
}

export function setSchedule(schedule: Draft): Edit {
  return (document) => ({ ...document, schedule, settings: { ...document.settings, start: 'given' } });
}

export function setSettings(patch: Partial<Settings>): Edit {
  return (document) => {
    const settings = { ...document.settings, ...patch };
    return { ...document, settings, schedule: settings.start === 'given' ? document.schedule : null };
  };
}

export function setSeed(seed: number): Edit {
  return (document) => ({ ...document, seed });
}
