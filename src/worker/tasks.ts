import type { RunInput } from '../anneal/settings';
import { type Solution, solve, warmUp } from '../anneal/solve';
import type { Instance } from '../model/instance';
import { enumerate, type Spectrum } from '../theory/spectrum';

/** Work that a pool worker does in one go. */
export const TASKS = {
  warmUp: (_nothing: null): void => warmUp(),
  /** Answers once a worker is up and warm. */
  ready: (_nothing: null): null => null,
  enumerate: (instance: Instance): Spectrum => enumerate(instance),
  solve: (input: RunInput): Solution => solve(input),
  /** Without the schedule, which is large and which most experiments do not need. */
  measure: (input: RunInput): Solution => ({ ...solve(input), rows: [] }),
};

export type TaskName = keyof typeof TASKS;
export type TaskInput<Name extends TaskName> = Parameters<(typeof TASKS)[Name]>[0];
export type TaskOutput<Name extends TaskName> = ReturnType<(typeof TASKS)[Name]>;

export interface TaskRequest<Name extends TaskName = TaskName> {
  task: Name;
  input: TaskInput<Name>;
}

export function perform<Name extends TaskName>({ task, input }: TaskRequest<Name>): TaskOutput<Name> {
  const tasks: { [Each in TaskName]: (input: TaskInput<Each>) => TaskOutput<Each> } = TASKS;
  return tasks[task](input);
}
