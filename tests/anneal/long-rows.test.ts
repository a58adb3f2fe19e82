import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CRITERIA, CRITERION_IDS } from '../../src/anneal/criteria/criteria';
import { Random } from '../../src/anneal/random/random';
import { Run } from '../../src/anneal/run/run';
import { Timeline } from '../../src/anneal/run/timeline';
import { BlockSchedule } from '../../src/anneal/schedule/block-schedule';
import { FlatSchedule } from '../../src/anneal/schedule/flat-schedule';
import { applyMove, Move } from '../../src/anneal/schedule/moves';
import { Neighbourhood } from '../../src/anneal/schedule/neighbourhood';
import { pack, unpack } from '../../src/anneal/schedule/packed';
import { startRows } from '../../src/anneal/schedule/start';
import { ALL_MOVES, inputFor, observed, randomInstance } from '../support/runs';
import { instances, LITERAL, SEEDED } from '../support/truth';

test.each(CRITERION_IDS)('rows cut into blocks of any size take every move as whole rows do: %s', (id) => {
  const starts = fc.constantFrom('random', 'single');
  fc.assert(
    fc.property(instances(90, 3), fc.integer({ min: 1, max: 9 }), starts, (instance, blockSize, start) => {
      const p = instance.durations;
      const packed = pack(startRows(inputFor(instance, { start })));
      const [flat, blocks] = [new FlatSchedule(packed), new BlockSchedule(packed, blockSize)];
      const tracker = CRITERIA[id].track(blocks, p);
      const neighbourhood = new Neighbourhood(flat, ALL_MOVES);
      const random = new Random(blockSize);
      const move = new Move();
      let value = tracker.evaluate();
      for (let step = 0; step < 400; step++) {
        neighbourhood.draw(
          Float64Array.from([0, 0, 0], () => random.unit()),
          0,
          move,
        );
        value += tracker.delta(move);
        if (!move.isIdle()) {
          for (const schedule of [flat, blocks]) applyMove(schedule, move);
          for (const follower of [neighbourhood, tracker]) follower.follow(move);
        }
        const rows = unpack(flat.pack());
        if (unpack(blocks.pack()).join('|') !== rows.join('|') || value !== LITERAL[id](rows, p))
          return false;
      }
      return true;
    }),
    { ...SEEDED, numRuns: id === 'k2' ? 100 : 20 },
  );
});

test('a run on long rows rewinds, and keeps its best schedule', () => {
  const instance = randomInstance(7000, 2);
  const input = inputFor(instance, { law: 'constant', t0: 1e5, steps: 60_000 });
  const [timeline, fresh] = [new Timeline(new Run(input)), new Run(input)];
  expect(fresh.annealer.parts.schedule).toBeInstanceOf(BlockSchedule);
  timeline.advanceTo(60_000);
  timeline.approach(40_000);
  timeline.advanceTo(40_000);
  fresh.advanceTo(40_000);
  const { best, tally } = observed(fresh);
  expect(observed(timeline.run)).toEqual(observed(fresh));
  expect(tally.value).toBeGreaterThan(tally.best);
  expect(LITERAL.k2(best, instance.durations)).toBe(tally.best);
});
