import { optimalK2 } from '../../model/optimum';
import { Annealer, type Observer } from '../annealer';
import { K2 } from '../criteria/k2';
import { Random, STREAM } from '../random/random';
import { applyMove } from '../schedule/moves';
import { Neighbourhood } from '../schedule/neighbourhood';
import { pack } from '../schedule/packed';
import { startRows } from '../schedule/start';
import { type Apply, CandidateCheck, isValidSchedule } from '../schedule/strict';
import { WorkingSchedule } from '../schedule/working-schedule';
import type { RunInput } from '../settings';

/** With `knownOptimum`, the one place where a run is tied to K2. */
export function assemble(input: RunInput, observer: Observer, apply: Apply = applyMove): Annealer {
  const { durations } = input.instance;
  const start = pack(startRows(input));
  if (!isValidSchedule(start, durations)) throw new Error('The start schedule breaks C1–C3');
  const schedule = new WorkingSchedule(start);
  return new Annealer({
    schedule,
    neighbourhood: new Neighbourhood(schedule, input.settings.moves),
    criterion: new K2(schedule, durations),
    random: new Random(input.seed, STREAM.annealing),
    check: input.settings.strict ? new CandidateCheck(schedule, durations, apply) : null,
    apply,
    observer,
  });
}

export function knownOptimum({ instance }: RunInput): number {
  return optimalK2(instance);
}
