import { select } from 'd3-selection';
import { type ZoomTransform, zoom, zoomIdentity } from 'd3-zoom';
import { type RefObject, useEffect, useEffectEvent, useMemo, useState } from 'react';
import type { Box } from './geometry';

export interface Zoom {
  transform: ZoomTransform;
  by(factor: number): void;
  /** Centres a point that is given as shares of the whole chart's width and height. */
  reveal(across: number, down: number): void;
}

/** Ctrl+wheel or a pinch zooms. A drag pans, unless it starts on something that `isHandle`. */
export function useZoom(
  ref: RefObject<HTMLDivElement | null>,
  area: Box,
  most: number,
  isHandle: (event: MouseEvent | Touch) => boolean,
): Zoom {
  const [transform, setTransform] = useState(zoomIdentity);
  const behaviour = useMemo(() => zoom<HTMLDivElement, unknown>(), []);
  const wanted = useEffectEvent((event: MouseEvent | TouchEvent): boolean => {
    if ('touches' in event) return event.touches.length > 1 || !isHandle(event.touches[0]);
    return event.type === 'wheel'
      ? event.ctrlKey || event.metaKey
      : event.type === 'mousedown' && transform.k > 1 && !isHandle(event);
  });

  const { x, y, width, height } = area;
  useEffect(() => {
    if (!ref.current) return;
    const extent: [[number, number], [number, number]] = [
      [x, y],
      [x + width, y + height],
    ];
    const chart = select(ref.current);
    behaviour
      .extent(extent)
      .translateExtent(extent)
      .scaleExtent([1, most])
      .wheelDelta(
        (event: WheelEvent) => -Math.sign(event.deltaY) * Math.min(0.5, Math.abs(event.deltaY) * 0.02),
      )
      .filter((event: MouseEvent | TouchEvent) => wanted(event))
      .on('zoom', (event: { transform: ZoomTransform }) => setTransform(event.transform));
    chart.call(behaviour).call(behaviour.transform, zoomIdentity);
    return () => {
      chart.on('.zoom', null);
    };
  }, [ref, behaviour, x, y, width, height, most]);

  return {
    transform,
    by: (factor) => ref.current && behaviour.scaleBy(select(ref.current), factor, [x, y]),
    reveal: (across, down) =>
      ref.current && behaviour.translateTo(select(ref.current), x + across * width, y + down * height),
  };
}
