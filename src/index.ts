export type { CriterionId } from './anneal/criteria/criteria';
export { DEFAULT_SETTINGS, type Settings } from './anneal/settings';
export type { Solution } from './anneal/solve';
export { type JudgedSolution, type SolveInput, solve } from './library/solve';
export { longestFirst } from './model/longest-first';
export { optimalK2 } from './model/optimum';
export { completionSpread, loadSpread, makespan, objectiveK2 } from './model/times';
export { isValid } from './model/validity';
