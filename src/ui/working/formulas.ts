import type { Layout } from '../../anneal/schedule/timetable';

const MOST_TERMS = 24;
export const MOST_ROWS = 12;

/** The first terms of a long list, dots, and the last. */
export function series(count: number, term: (k: number) => string | number, joint = ' + '): string {
  if (count === 0) return '0';
  const shown = count > MOST_TERMS ? MOST_TERMS / 2 : count;
  const terms = Array.from({ length: shown }, (_, k) => term(k));
  return (shown < count ? [...terms, '\\dots', term(count - 1)] : terms).join(joint);
}

const shownRows = (layout: Layout): number[] => [...layout.loads.slice(0, MOST_ROWS).keys()];
const durationAt = (layout: Layout, row: number, j: number): number => layout.p[layout.jobAt(row, j) - 1];

export function loadFormulas(layout: Layout): string[] {
  const { loads, makespan } = layout;
  return [
    ...shownRows(layout).map(
      (row) =>
        `T_{${row + 1}} = ${layout.length(row) > 1 ? `${series(layout.length(row), (j) => durationAt(layout, row, j))} =` : ''} ${loads[row]}`,
    ),
    `\\max_m T_m = \\max\\{${series(loads.length, (row) => loads[row], ',\\,')}\\} = ${makespan}`,
  ];
}

export function completionFormula(layout: Layout): string {
  return `\\mathrm{K2} = \\sum_i C_i = ${series(layout.jobs.length, (i) => layout.facts(i + 1)?.completion ?? 0)} = ${layout.k2}`;
}

export function weightFormulas(layout: Layout): string[] {
  const { shares, k2 } = layout;
  const weighted = (row: number): string =>
    series(layout.length(row), (j) => `${layout.length(row) - j} \\cdot ${durationAt(layout, row, j)}`);
  return [
    ...shownRows(layout).map((row) => `m = ${row + 1}\\colon\\quad ${weighted(row)} = ${shares[row]}`),
    `\\mathrm{K2} = \\sum_m \\sum_j (\\ell_m - j + 1)\\, p_{R_{mj}} = ${series(shares.length, (row) => shares[row])} = ${k2}`,
  ];
}
