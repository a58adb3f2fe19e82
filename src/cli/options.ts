import { LAWS } from '../anneal/cooling/laws';
import { CRITERION_IDS, type CriterionId } from '../anneal/criteria/criteria';
import { MOVE_NAMES, type MoveWeights } from '../anneal/schedule/moves';
import {
  DEFAULT_SETTINGS,
  findConflict,
  isWithin,
  RANGES,
  type Range,
  type Settings,
} from '../anneal/settings';
import { Refusal } from './usage';

export const INPUT_OPTIONS = {
  criterion: { type: 'string' },
  processors: { type: 'string' },
  scale: { type: 'string' },
  reading: { type: 'string' },
  json: { type: 'boolean' },
} as const;

export const SETTING_OPTIONS = {
  steps: { type: 'string' },
  cooling: { type: 'string' },
  t0: { type: 'string' },
  't-min': { type: 'string' },
  stall: { type: 'string' },
  moves: { type: 'string' },
  strict: { type: 'boolean' },
} as const;

export type Values<Options> = {
  [Name in keyof Options]?: Options[Name] extends { type: 'boolean' } ? boolean : string;
};

export function numberOption(name: string, text: string | undefined, range: Range): number | undefined {
  if (text === undefined) return undefined;
  const digits = text.trim();
  if (range.whole && /^\+?[1-9]\d{0,2}(\.\d{3})+$/.test(digits))
    throw new Refusal(
      `--${name} is "${text}". A dot does not part thousands here: write ${digits.replaceAll('.', '')}, with no dots.`,
    );
  const value = digits === '' ? NaN : Number(text);
  if (isWithin(value, range)) return value;
  throw new Refusal(
    `--${name} is "${text}". Give a ${range.whole ? 'whole ' : ''}number from ${range.min} to ${range.max}.`,
  );
}

function choiceOption<Choice extends string>(name: string, text: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((known) => known === text.trim().toLowerCase());
  if (choice) return choice;
  throw new Refusal(`--${name} has "${text}". Choose from: ${choices.join(', ')}.`);
}

export function criterionOption(
  text: string | undefined,
  otherwise = DEFAULT_SETTINGS.criterion,
): CriterionId {
  if (/^k[13]$/i.test(text ?? ''))
    throw new Refusal(
      `--criterion has "${text}", but the course's labels have changed between years. Choose completion-spread (K1 since 2024), makespan (K1 in 2020) or load-spread (K3).`,
    );
  return text === undefined ? otherwise : choiceOption('criterion', text, CRITERION_IDS);
}

function movesOption(text: string): MoveWeights {
  const weights = { insert: 0, swap: 0, reverse: 0, exchange: 0 };
  for (const part of text.split(',')) {
    const [name, ...weight] = part.split(':');
    weights[choiceOption('moves', name, MOVE_NAMES)] =
      weight.length === 0 ? 1 : (numberOption(`moves ${name}`, weight.join(':'), RANGES.weight) ?? 1);
  }
  return weights;
}

export function settingsFrom(values: Values<typeof SETTING_OPTIONS>, base: Settings): Settings {
  const stall = numberOption('stall', values.stall, RANGES.stall);
  const settings: Settings = {
    ...base,
    law: values.cooling === undefined ? base.law : choiceOption('cooling', values.cooling, LAWS),
    t0: numberOption('t0', values.t0, RANGES.t0) ?? base.t0,
    tMin: numberOption('t-min', values['t-min'], RANGES.tMin) ?? base.tMin,
    steps: numberOption('steps', values.steps, RANGES.steps) ?? base.steps,
    stopAtSteps: base.stopAtSteps || values.steps !== undefined,
    moves: values.moves === undefined ? base.moves : movesOption(values.moves),
    stall: stall ?? base.stall,
    stopOnStall: stall !== undefined || base.stopOnStall,
    strict: values.strict ?? base.strict,
  };
  const conflict = findConflict(settings);
  if (conflict === 'no-moves')
    throw new Refusal('--moves gives every move the weight 0. Give one a weight above 0.');
  if (conflict === 'ends-hotter') throw new Refusal('--t-min is above --t0. Lower --t-min or raise --t0.');
  return settings;
}
