import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { LAWS } from '../../anneal/cooling/laws';
import { planRun } from '../../anneal/cooling/plan';
import type { Problem } from '../../anneal/criteria/criteria';
import {
  DEFAULT_SETTINGS,
  findConflict,
  hasDefaultMoves,
  RANGES,
  type Settings,
} from '../../anneal/settings';
import { type CompareSetup, MOST_ENTRIES, modestSteps, SETUP_RANGES } from '../../experiments/setups';
import { compareDesign, compareRuns } from '../../experiments/trials';
import { experimentText } from '../../i18n/experiments';
import { settingsText } from '../../i18n/settings';
import { IconButton, Select } from '../common/controls';
import { useSession, useText } from '../common/hooks';
import { NumberField } from '../common/NumberField';
import { Rich } from '../common/Rich';
import { FirstSeed } from './FirstSeed';
import { useEntryNames } from './parts';

export interface FormProps<Setup> {
  setup: Setup;
  problem: Problem;
  onChange: (patch: Partial<Setup>) => void;
}

const CHOICES = [...LAWS, 'descent'] as const;

/** What sets an entry apart besides its law and temperatures. */
function extrasOf(settings: Settings, t: typeof settingsText.en): string {
  const { moves, hold, alpha, beta, law } = settings;
  const weights = `${t.movesTitle}: ${Object.values(moves).join(':')}`;
  return [
    !hasDefaultMoves(settings) && weights,
    hold !== null && `${t.fields.hold}: ${hold}`,
    law === 'geometric' && alpha !== null && `α = ${alpha}`,
    law === 'linear' && beta !== null && `β = ${beta}`,
  ]
    .filter(Boolean)
    .join('; ');
}

export function CompareForm({ setup, problem, onChange }: FormProps<CompareSetup>): ReactNode {
  const { documents } = useSession();
  const t = useText(experimentText);
  const words = useText(settingsText);
  const { entries } = setup;
  const names = useEntryNames(entries);
  const { groups } = compareDesign(setup, problem);
  const change = (index: number, patch: Partial<Settings>): string | undefined => {
    const entry = { ...entries[index], ...patch };
    const conflict = findConflict(entry);
    if (conflict) return words.conflicts[conflict];
    onChange({ entries: entries.with(index, entry) });
  };
  const add = (label: string, entry: () => Settings): ReactNode => (
    <button
      type="button"
      className="small"
      disabled={entries.length >= MOST_ENTRIES}
      onClick={() => onChange({ entries: [...entries, entry()] })}
    >
      <Plus aria-hidden />
      {label}
    </button>
  );
  return (
    <>
      <div className="entries">
        <div className="entry hint" aria-hidden>
          <span>{words.law}</span>
          <Rich text={words.fields.t0} />
          <span>{words.fields.tMin}</span>
        </div>
        {entries.map((entry, k) => {
          const plan = planRun(problem.instance, groups[k].settings);
          const temperature = (name: 't0' | 'tMin'): ReactNode => (
            <NumberField
              label={`${names[k]}: ${words.fields[name]}`}
              hideLabel
              range={RANGES[name]}
              value={entry[name]}
              auto={plan[name]}
              onChange={(value: number | null) => change(k, { [name]: value })}
            />
          );
          const extras = extrasOf(groups[k].settings, words);
          return (
            <div key={k} className="entry">
              <Select
                label={`${words.law} ${k + 1}`}
                hideLabel
                value={entry.t0 === 0 ? 'descent' : entry.law}
                options={CHOICES}
                names={{ ...words.laws, descent: t.descent }}
                onChange={(law) =>
                  change(k, law === 'descent' ? { law: 'constant', t0: 0 } : { law, t0: null, tMin: null })
                }
              />
              {temperature('t0')}
              {entry.law === 'constant' ? <span /> : temperature('tMin')}
              <IconButton
                icon={X}
                label={t.removeEntry(names[k])}
                disabled={entries.length === 1}
                onClick={() => onChange({ entries: entries.toSpliced(k, 1) })}
              />
              {extras && <p className="hint">{extras}</p>}
            </div>
          );
        })}
      </div>
      <p className="hint">{t.aboutT0}</p>
      <div className="row">
        {add(t.addEntry, () => DEFAULT_SETTINGS)}
        {add(t.addWorkbench, () => documents.get().settings)}
      </div>
      <div className="columns">
        <NumberField
          label={t.runsEach}
          range={SETUP_RANGES.runs}
          value={setup.runs}
          auto={compareRuns(problem.instance)}
          onChange={(runs: number | null) => onChange({ runs })}
        />
        <NumberField
          label={words.fields.steps}
          range={RANGES.steps}
          value={setup.steps}
          auto={modestSteps(problem)}
          onChange={(steps: number | null) => onChange({ steps })}
        />
        <FirstSeed seed={setup.seed} onChange={onChange} />
      </div>
    </>
  );
}
