import type { Law } from '../../../anneal/cooling/laws';
import { MOVE_NAMES } from '../../../anneal/schedule/moves';
import { type Block, formula, note, paragraph, rich, section } from '../../../formats/report/model';
import { numbers } from '../../../i18n/numbers';
import { reportText } from '../../../i18n/report';
import { settingsText } from '../../../i18n/settings';
import type { Facts } from '../facts';

const MOST_CHANGES = 40;

/** The levels are k here, since i is a job and T with an index is a load. */
const LAWS: Record<Law, string> = {
  geometric: 'T_0\\, \\alpha^k, \\quad k = 0, 1, \\dots',
  linear: '\\max(0, T_0 - \\beta k), \\quad k = 0, 1, \\dots',
  cauchy: 'T_0 / (1 + k), \\quad k = 0, 1, \\dots',
  boltzmann: 'T_0 / \\ln(1 + k), \\quad k = 1, 2, \\dots',
  mixed: 'T_0 \\ln(1 + k) / (1 + k), \\quad k = 1, 2, \\dots',
  constant: 'T_0',
};

/** Three digits would turn α = 0.99952 into 1. */
const precise = ({ language }: Facts, value: number): string =>
  value.toLocaleString(language, { maximumSignificantDigits: 9 });

function settingRows(facts: Facts): string[][] {
  const { language, document, setup, reference } = facts;
  const [t, names, { whole }] = [reportText[language], settingsText[language], numbers[language]];
  const { settings } = document;
  const { law, t0, tMin, steps, hold, alpha, beta } = setup.plan;
  const stops = [
    settings.stopAtSteps && names.flags.stopAtSteps,
    settings.stopWhenCold && names.flags.stopWhenCold,
    settings.stopOnStall && t.stall(settings.stall),
    settings.stopAtOptimum && (reference.kind === 'bound' ? names.stopAtBound : names.flags.stopAtOptimum),
  ];
  const moves = MOVE_NAMES.filter((name) => settings.moves[name] > 0);
  return [
    [names.law, names.laws[law]],
    [t.t0, precise(facts, t0)],
    law !== 'constant' && [t.tMin, precise(facts, tMin)],
    law === 'geometric' && [names.fields.alpha, precise(facts, alpha)],
    law === 'linear' && [names.fields.beta, precise(facts, beta)],
    law !== 'constant' && [names.fields.hold, whole(hold)],
    [t.steps, whole(steps)],
    [
      names.movesTitle,
      moves.map((name) => `${names.moves[name]}: ${precise(facts, settings.moves[name])}`).join('; '),
    ],
    [names.stopTitle, stops.filter(Boolean).join('; ') || t.noStop],
    [names.start, t.starts[settings.start]],
    settings.strict && [t.strict, t.strictOn],
    [names.seed, String(document.seed)],
  ].filter((row) => row !== false);
}

function changeBlocks(facts: Facts): Block[] {
  const { language, document, snapshot } = facts;
  const t = reportText[language];
  const { changes } = document;
  if (changes.length === 0) return [paragraph(t.noChanges)];
  const rows = changes.slice(0, MOST_CHANGES).map(({ step, temperature, hold }) => {
    const then = t.change[temperature === null ? 'law' : hold ? 'held' : 'cools'];
    return [
      numbers[language].whole(step),
      temperature === null ? '—' : precise(facts, temperature),
      step > (snapshot?.step ?? 0) ? `${then} (${t.change.ahead})` : then,
    ];
  });
  return [
    { kind: 'table', caption: t.changes, head: t.changeHead, rows, wordColumns: [2] },
    ...(rows.length < changes.length ? [note(t.someChanges(rows.length, changes.length))] : []),
  ];
}

export function methodBlocks(facts: Facts): Block[] {
  const t = reportText[facts.language];
  return [
    section(t.method),
    paragraph(t.metropolis),
    formula(`P = \\min\\{1, e^{-\\Delta/T}\\}, \\qquad T = ${LAWS[facts.setup.plan.law]}`),
    { kind: 'table', rows: settingRows(facts).map((row) => row.map(rich)), wordColumns: [0, 1] },
    ...changeBlocks(facts),
  ];
}
