import { type ReactNode, useId, useMemo } from 'react';
import { LeftAxis } from '../common/axes';
import { useNumbers } from '../common/hooks';
import { DIGIT } from '../common/text-width';
import type { Ball } from './ball';
import type { Frame } from './frame';
import { BallMark, BarrierMark, Lake, TemperatureBar } from './marks';
import { outline } from './outline';
import type { Ground, Terrain, Valley } from './terrain';

/** In em: how far below the surface each darker layer of the ground begins. */
const STRATA = [0.9, 2.4, 4.8];

/** With no more heights of floors than this, each is named once even where the valleys are narrow. */
const FEW_FLOORS = 4;

/** The floors that have room for their values, the deepest first. */
function Floors({ terrain, frame: { x, y, font } }: { terrain: Terrain; frame: Frame }): ReactNode {
  const { whole } = useNumbers();
  const labelled: Valley[] = [];
  const few = new Set(terrain.valleys.map(({ floor }) => floor)).size <= FEW_FLOORS;
  for (const valley of terrain.valleys.toSorted((a, b) => a.floor - b.floor)) {
    const apart = (whole(valley.floor).length * DIGIT + 0.5) * font;
    const crowded = labelled.some(
      (other) => Math.abs(x(other.x) - x(valley.x)) < apart && y(other.floor) - y(valley.floor) < 1.2 * font,
    );
    // Among narrow valleys a label would hide its neighbours.
    const roomy = terrain.valleys.length * apart < 1.3 * (x(1) - x(0));
    const first = few && labelled.at(-1)?.floor !== valley.floor;
    if (!crowded && (roomy || first || valley.floor === terrain.lowest)) labelled.push(valley);
  }
  return labelled.map(({ basin, floor, x: at }) => (
    <text
      key={basin}
      className={floor === terrain.lowest ? 'landscape-floor optimal' : 'landscape-floor'}
      x={x(at)}
      y={y(floor) + 1.25 * font}
      textAnchor="middle"
    >
      {whole(floor)}
    </text>
  ));
}

interface Props {
  terrain: Terrain;
  /** What to draw in place of the terrain while it changes. */
  melting?: Ground | null;
  frame: Frame;
  symbol: string;
  ball: Ball | null;
  temperature: number;
  /** The valleys to flag. */
  chosen?: Valley | null;
  pointed?: Valley | null;
}

/** The landscape as a picture, with no state of its own. */
export function LandscapeFigure({
  terrain,
  melting,
  frame,
  symbol,
  ball,
  temperature,
  chosen,
  pointed,
}: Props): ReactNode {
  const { whole } = useNumbers();
  const id = useId();
  const { x, y, font, top, width, height } = frame;
  const ground = melting ?? terrain;
  const surface = useMemo(() => outline(ground.knots, x, y), [ground, x, y]);
  const floors = useMemo(
    () => !melting && <Floors terrain={terrain} frame={frame} />,
    [melting, terrain, frame],
  );
  const valley = ball && terrain.byBasin.get(ball.valley);
  const standing = valley && { terrain, frame, valley };
  const barrier = !melting && ball?.barrier && ball.barrier > ball.value ? ball.barrier : null;
  const base = valley && valley.floor + temperature < ground.ceiling ? valley.floor : ground.lowest;
  const ticks = y.ticks(Math.max(2, height / (3.5 * font))).filter(Number.isInteger);
  const dense = terrain.valleys.length * 8 > width;
  return (
    <svg width={width} height={height} aria-hidden="true">
      <defs>
        <path id={`${id}ground`} d={`${surface}V${height}H${x(0)}Z`} />
        <clipPath id={`${id}view`}>
          <rect
            x={x(0)}
            y={top}
            width={Math.max(0, x(1) - x(0))}
            height={Math.max(0, height - top)}
            rx={0.5 * font}
          />
        </clipPath>
        <linearGradient id={`${id}sky`} x2={0} y2={1}>
          <stop className="landscape-sky" stopOpacity={0.02} />
          <stop className="landscape-sky" offset={1} stopOpacity={0.1} />
        </linearGradient>
      </defs>
      <text className="chart-title" x={x(0) - 0.4 * font} y={font} textAnchor="end">
        {symbol}
      </text>
      <LeftAxis scale={y} ticks={ticks} format={whole} rem={font} left={x(0)} right={x(1)} />
      <g clipPath={`url(#${id}view)`}>
        <rect y={top} width={width} height={height} fill={`url(#${id}sky)`} />
        {standing && barrier && <Lake {...standing} level={barrier} />}
        <use className="landscape-ground" href={`#${id}ground`} />
        {!dense &&
          STRATA.map((depth) => (
            <use key={depth} className="landscape-stratum" href={`#${id}ground`} y={depth * font} />
          ))}
        <path className={dense ? 'landscape-surface dense' : 'landscape-surface'} d={surface} />
      </g>
      {floors}
      {!melting &&
        [pointed !== chosen && pointed, chosen].map(
          (flagged) =>
            flagged && (
              <path
                key={flagged.basin}
                className={flagged === chosen ? 'landscape-flag' : 'landscape-flag faint'}
                d={`M${x(flagged.x)},${y(flagged.floor)}v${-2.4 * font}l${font},${0.4 * font}l${-font},${0.4 * font}`}
              />
            ),
        )}
      {standing && barrier && <BarrierMark {...standing} level={barrier} />}
      <TemperatureBar frame={frame} base={base} temperature={temperature} />
      {/* A new size is no move, so the ball must not glide to it. */}
      {standing && <BallMark key={`${width} ${height}`} {...standing} ground={ground} ball={ball} />}
    </svg>
  );
}
