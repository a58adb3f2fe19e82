import type { ReactNode } from 'react';
import { landscapeText } from '../../i18n/landscape';
import { useNumbers, useText } from '../common/hooks';
import { textWidth } from '../common/text-width';
import type { Ball } from './ball';
import type { Frame } from './frame';
import { type Ground, levelAt, placeOf, shoreOf, type Terrain, type Valley } from './terrain';

const clamp = (value: number, least: number, most: number): number => Math.max(least, Math.min(value, most));

interface Standing {
  terrain: Terrain;
  frame: Frame;
  valley: Valley;
}

/** All that the ball can reach below its barrier. It is drawn behind the ground. */
export function Lake({
  terrain,
  frame: { x, y, height },
  valley,
  level,
}: Standing & { level: number }): ReactNode {
  const [left, right] = ([-1, 1] as const).map((side) => x(shoreOf(terrain, valley, level, side).x));
  return (
    <rect className="landscape-lake" x={left} y={y(level)} width={right - left} height={height - y(level)} />
  );
}

export function BarrierMark({
  frame: { x, y, font, width },
  valley,
  level,
}: Standing & { level: number }): ReactNode {
  const said = `${useText(landscapeText).barrier} ${useNumbers().whole(level)}`;
  const half = textWidth(said, font) / 2;
  return (
    <g className="tone-0" transform={`translate(0,${y(level)})`}>
      <line className="curve dashed thin" x1={x(0)} x2={(x(1) + width) / 2 + 0.6 * font} />
      <text
        className="end-label halo"
        x={clamp(x(valley.x), x(0) + half, x(1) - half)}
        y={-0.45 * font}
        textAnchor="middle"
      >
        {said}
      </text>
    </g>
  );
}

/** `ground` differs from the terrain while that is melting, and the ball then rides on it. */
export function BallMark({
  terrain,
  ground,
  frame,
  valley,
  ball,
}: Standing & { ground: Ground; ball: Ball }): ReactNode {
  const t = useText(landscapeText);
  const { whole } = useNumbers();
  const { x, y, font, top } = frame;
  const radius = 0.62 * font;
  const above = ball.value > terrain.ceiling;
  const place = above ? { x: valley.x, grounded: false } : placeOf(terrain, valley, ball.value, ball.scatter);
  const rest = y(levelAt(ground.knots, place.x));
  const step = 1 / (x(1) - x(0));
  // It touches a slope with its side, so long as the valley leaves it room.
  const tilt = place.grounded
    ? Math.atan(
        (y(levelAt(ground.knots, Math.min(1, place.x + step))) -
          y(levelAt(ground.knots, Math.max(0, place.x - step)))) /
          2,
      )
    : 0;
  const room = Math.abs(x(place.x) - x(valley.x));
  const shift = clamp(radius * Math.sin(tilt), -room, room);
  const cx = x(place.x) + shift;
  const cy = above
    ? top / 2 - 1
    : Math.max(radius, Math.min(y(ball.value), rest) - Math.sqrt(Math.max(0, radius ** 2 - shift ** 2)));
  const leftward = cx > (x(0) + x(1)) / 2;
  const wordings = [`↑ ${whole(ball.value)}, ${t.offScale}`, `↑ ${whole(ball.value)}`];
  const space = (leftward ? cx - x(0) : x(1) - cx) - 4 * font;
  return (
    <g
      className="landscape-ball tone-accent"
      data-testid="landscape-ball"
      data-value={ball.value}
      style={{ transform: `translate(${cx}px,${cy}px)` }}
    >
      {!place.grounded && <line className="curve dotted thin" y2={Math.max(0, rest - cy)} />}
      <circle className={above ? 'off-scale' : undefined} r={radius} />
      {!above && <circle className="gleam" cx={-0.3 * radius} cy={-0.33 * radius} r={0.26 * radius} />}
      {above && (
        <text
          className="end-label halo"
          x={(leftward ? -1 : 1) * font}
          dy="0.35em"
          textAnchor={leftward ? 'end' : 'start'}
        >
          {wordings[textWidth(wordings[0], font) <= space ? 0 : 1]}
        </text>
      )}
    </g>
  );
}

/** T as a height, standing on `base`. One too tall for the picture ends in an arrow. */
export function TemperatureBar({
  frame: { x, y, font, top, width },
  base,
  temperature,
}: {
  frame: Frame;
  base: number;
  temperature: number;
}): ReactNode {
  const { real } = useNumbers();
  const said = `T = ${real(temperature)}`;
  const at = (x(1) + width) / 2;
  const fits = textWidth(said, font) <= width - x(1);
  const end = Math.max(top, y(base + temperature));
  const cap = 0.4 * font;
  const head =
    end > top ? `M${at - cap},${end}h${2 * cap}` : `M${at - cap},${end + cap}l${cap},${-cap}l${cap},${cap}`;
  return (
    <g className="tone-accent">
      <rect className="band" x={at - cap} y={end} width={2 * cap} height={y(base) - end} />
      <path
        className="curve strong"
        d={`M${at - cap},${y(base)}h${2 * cap}M${at},${y(base)}V${end}${head}`}
      />
      <text
        className="end-label halo"
        x={fits ? at : width - 1}
        y={end - 0.55 * font}
        textAnchor={fits ? 'middle' : 'end'}
      >
        {said}
      </text>
    </g>
  );
}
