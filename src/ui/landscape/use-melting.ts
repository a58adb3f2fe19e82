import { useLayoutEffect, useRef, useState } from 'react';
import { type Ground, levelAt } from './terrain';

const MELT_MS = 1400;
const SAMPLES = 700;

function blend(from: Ground, to: Ground, share: number): Ground {
  const mix = (a: number, b: number): number => a + (b - a) * share;
  const knots = Array.from({ length: SAMPLES + 1 }, (_, k) => {
    const x = k / SAMPLES;
    return { x, level: mix(levelAt(from.knots, x), levelAt(to.knots, x)) };
  });
  return { knots, lowest: mix(from.lowest, to.lowest), ceiling: mix(from.ceiling, to.ceiling) };
}

/** The ground on its way to the `target`, or null once it is there. */
export function useMelting(target: Ground): Ground | null {
  const [between, setBetween] = useState<Ground | null>(null);
  const drawn = useRef(target);
  useLayoutEffect(() => {
    const from = drawn.current;
    const began = performance.now();
    const still =
      from === target || !globalThis.matchMedia?.('(prefers-reduced-motion: no-preference)').matches;
    let frame = 0;
    const advance = (): void => {
      const time = still ? 1 : (performance.now() - began) / MELT_MS;
      drawn.current = time < 1 ? blend(from, target, (1 - Math.cos(Math.PI * time)) / 2) : target;
      setBetween(time < 1 ? drawn.current : null);
      if (time < 1) frame = requestAnimationFrame(advance);
    };
    advance();
    return () => cancelAnimationFrame(frame);
  }, [target]);
  return between;
}
