import { createContext } from 'react';

export const WORKING_PARTS = [
  'jobs',
  'completions',
  'weights',
  'loads',
  'reference',
  'assignment',
  'linear',
] as const;
export type WorkingPart = (typeof WORKING_PARTS)[number];

/** A lesson narrows the working to the parts that it talks about. */
export const WorkingParts = createContext<readonly WorkingPart[]>(WORKING_PARTS);
