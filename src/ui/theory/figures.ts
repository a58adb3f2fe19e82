import { createContext } from 'react';

export const THEORY_FIGURES = ['mean', 'heat', 'counts', 'visits', 'chance'] as const;
export type TheoryFigure = (typeof THEORY_FIGURES)[number];

/** A lesson narrows Theory to the figures that it talks about. */
export const TheoryFigures = createContext<readonly TheoryFigure[]>(THEORY_FIGURES);
