import { createContext } from 'react';

export const THEORY_FIGURES = ['mean', 'heat', 'counts', 'visits', 'chance'] as const;
export type TheoryFigure = (typeof THEORY_FIGURES)[number];

/** More figures than this are shown a page at a time. */
export const MOST_FIGURES = 3;
export const THEORY_PAGES = ['run', 'schedules'] as const;
export type TheoryPage = (typeof THEORY_PAGES)[number];
export const PAGE_OF: Readonly<Record<TheoryFigure, TheoryPage>> = {
  mean: 'run',
  heat: 'run',
  visits: 'run',
  counts: 'schedules',
  chance: 'schedules',
};

/** A lesson narrows Theory to the figures that it talks about. */
export const TheoryFigures = createContext<readonly TheoryFigure[]>(THEORY_FIGURES);
