import { Annealer, type Observer } from '../annealer';
import { Annealer as AnnealerCopy } from '../annealer.ts?copy';
import { CRITERIA } from '../criteria/criteria';
import { Random, STREAM } from '../random/random';
import { createSchedule } from '../schedule/create';
import { FlatSchedule } from '../schedule/flat-schedule';
import { applyMove } from '../schedule/moves';
import { Neighbourhood } from '../schedule/neighbourhood';
import { pack } from '../schedule/packed';
import { startRows } from '../schedule/start';
import { type Apply, CandidateCheck, isValidSchedule } from '../schedule/strict';
import { DEFAULT_SETTINGS, type RunInput } from '../settings';

export function assemble(input: RunInput, observer: Observer, apply: Apply = applyMove): Annealer {
  const { criterion, moves, strict } = input.settings;
  const { durations } = input.instance;
  const start = pack(startRows(input));
  if (!isValidSchedule(start, durations)) throw new Error('The start schedule breaks C1–C3');
  const schedule = createSchedule(start);
  // V8 compiles a function once for all the classes that it has met, and a loop that has met a second
  // tracker is a sixth slower for good. So the usual kind of run has a compiled loop to itself.
  const isUsual = criterion === DEFAULT_SETTINGS.criterion && schedule instanceof FlatSchedule && !strict;
  return new (isUsual ? Annealer : AnnealerCopy)({
    schedule,
    neighbourhood: new Neighbourhood(schedule, moves),
    tracker: CRITERIA[criterion].track(schedule, durations),
    random: new Random(input.seed, STREAM.annealing),
    check: strict ? new CandidateCheck(schedule, durations, apply) : null,
    apply,
    observer,
  });
}
