export { DEFAULT_SETTINGS, type Settings } from './anneal/settings';
export type { Solution } from './anneal/solve';
export { type SolveInput, solve } from './library/solve';
export { optimalK2 } from './model/optimum';
export { makespan, objectiveK2 } from './model/times';
export { isValid } from './model/validity';
