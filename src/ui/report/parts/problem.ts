import { type Block, bands, formula, note, paragraph, rich, section } from '../../../formats/report/model';
import { headingText } from '../../../i18n/headings';
import { numbers } from '../../../i18n/numbers';
import { reportText } from '../../../i18n/report';
import { totalWork } from '../../../model/instance';
import { symbolTex } from '../../working/formulas';
import type { Facts } from '../facts';

/** Up to this many jobs are all listed; of more, only the first few. */
const MOST_JOBS = 200;
const FIRST_JOBS = 60;
/** The digits that fit across the page, with two for the space between columns. */
const DIGITS_ACROSS = 90;

export const listedJobs = (n: number): number[] =>
  Array.from({ length: n > MOST_JOBS ? FIRST_JOBS : n }, (_, i) => i + 1);

export function columnsAcross(cells: readonly (string | number)[]): number {
  const widest = cells.reduce<number>((most, cell) => Math.max(most, String(cell).length), 2);
  return Math.max(2, Math.floor(DIGITS_ACROSS / (widest + 2)));
}

const CONDITIONS = [
  '\\mathrm{C1}\\colon\\quad R_{mj} \\in \\{0, 1, \\dots, N\\}',
  '\\mathrm{C2}\\colon\\quad |\\{(m, j) : R_{mj} = i\\}| = 1, \\quad i = 1, \\dots, N',
  '\\mathrm{C3}\\colon\\quad R_{mj} = 0 \\Rightarrow R_{m,j+1} = 0',
];

const TIMES =
  'C_i = \\sum_{k=1}^{j} p_{R_{mk}}, \\qquad S_i = C_i - p_i, \\qquad T_m = \\sum_{k=1}^{\\ell_m} p_{R_{mk}}';

export function problemBlocks({ language, words }: Facts): Block[] {
  const t = reportText[language];
  const definition = words.formula
    .replace(/(max|min) (\w)_(\w)/g, '\\$1_$3 $2_$3')
    .replace('Σ', '\\sum_{i=1}^{N}')
    .replace('−', '-');
  return [
    section(t.problem),
    paragraph(t.statement),
    ...CONDITIONS.map(formula),
    paragraph(t.times),
    formula(TIMES),
    paragraph(t.aim(words.aim)),
    formula(`${symbolTex(words.symbol)} = ${definition} \\to \\min`),
    paragraph(words.solution ?? t.hard),
  ];
}

export function instanceBlocks({ language, setup }: Facts): Block[] {
  const [t, headings, { whole }] = [reportText[language], headingText[language], numbers[language]];
  const { m, durations, names, ids } = setup.instance;
  const n = durations.length;
  const jobs = listedJobs(n);
  const duration = (job: number): string => whole(durations[job - 1]);
  const [shortest, longest] = [Math.min, Math.max].map((pick) => durations.reduce((a, b) => pick(a, b)));
  const tables: Block[] =
    names || ids
      ? [
          {
            kind: 'table',
            head: ['i', ...(ids ? ['id'] : []), ...(names ? [headings.name] : []), rich('p_i')],
            rows: jobs.map((job) => [
              String(job),
              ...(ids ? [String(ids[job - 1])] : []),
              ...(names ? [names[job - 1]] : []),
              duration(job),
            ]),
            wordColumns: names ? [ids ? 2 : 1] : [],
          },
        ]
      : bands(jobs, columnsAcross([jobs.length, ...jobs.map(duration)])).map((band) => ({
          kind: 'table',
          head: ['i', ...band.map(String)],
          rows: [[rich('p_i'), ...band.map(duration)]],
        }));
  return [
    section(t.instance),
    formula(
      [
        `N = ${n}`,
        `M = ${m}`,
        `\\sum_i p_i = ${totalWork(durations)}`,
        `${shortest} \\le p_i \\le ${longest}`,
      ].join(', \\qquad '),
    ),
    ...(jobs.length < n ? [note(t.someDurations(jobs.length, n))] : []),
    ...tables,
  ];
}
