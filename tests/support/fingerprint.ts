import { createHash } from 'node:crypto';

/** A run in a few figures. The digest covers the best schedule and every whole number of the history. */
export function fingerprint({ best, final, steps, stop, rows, history }) {
  const course = history.map((point) => [
    point.step,
    point.value,
    point.low,
    point.high,
    point.best,
    point.uphillTried,
    point.uphillAccepted,
  ]);
  const digest = createHash('sha256')
    .update(JSON.stringify([rows, course]))
    .digest('hex')
    .slice(0, 16);
  return { best, final, steps, stop, digest };
}
