import { CRITERIA, type CriterionId } from '../../anneal/criteria/criteria';
import { FlatSchedule } from '../../anneal/schedule/flat-schedule';
import type { Timetable } from '../../anneal/schedule/timetable';
import { keyOf, type Landscape, type Position, positionOf } from '../../theory/basins';

/** A schedule in its landscape. */
export interface Ball extends Position {
  value: number;
  /** From 0 to 1, and fixed by the matrix, so that a move along a plateau is seen. */
  scatter: number;
}

export function ballOf(landscape: Landscape, timetable: Timetable, criterion: CriterionId): Ball {
  const schedule = new FlatSchedule(timetable);
  const value = CRITERIA[criterion].value(timetable.rows(), timetable.p);
  return { ...positionOf(landscape, schedule, value), value, scatter: (keyOf(schedule) * Math.SQRT2) % 1 };
}
