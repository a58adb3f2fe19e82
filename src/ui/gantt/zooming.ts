import { select } from 'd3-selection';
import { zoom, zoomIdentity } from 'd3-zoom';
import type { Box, Transform } from './geometry';

export interface Zooming {
  /** Shows the whole chart, in a new area. */
  fit(area: Box, most: number): void;
  by(factor: number): void;
  /** Centres a point that is given as shares of the whole chart's width and height. */
  reveal(across: number, down: number): void;
  /** Takes up a gesture that began while this code was loading. */
  resume(event: Event): void;
  detach(): void;
}

export function attachZooming(
  element: HTMLDivElement,
  wanted: (event: MouseEvent | TouchEvent) => boolean,
  onZoom: (transform: Transform) => void,
): Zooming {
  const chart = select(element);
  const behaviour = zoom<HTMLDivElement, unknown>()
    .wheelDelta(
      (event: WheelEvent) => -Math.sign(event.deltaY) * Math.min(0.5, Math.abs(event.deltaY) * 0.02),
    )
    .filter(wanted)
    .on('zoom', (event: { transform: Transform }) => onZoom(event.transform));
  let box: Box = { x: 0, y: 0, width: 1, height: 1 };
  chart.call(behaviour);
  return {
    fit: (area, most) => {
      box = area;
      const extent: [[number, number], [number, number]] = [
        [area.x, area.y],
        [area.x + area.width, area.y + area.height],
      ];
      behaviour.extent(extent).translateExtent(extent).scaleExtent([1, most]).transform(chart, zoomIdentity);
    },
    by: (factor) => behaviour.scaleBy(chart, factor, [box.x, box.y]),
    reveal: (across, down) =>
      behaviour.translateTo(chart, box.x + across * box.width, box.y + down * box.height),
    // The types of d3 know only of custom events under a name that is not a literal.
    resume: (event) => chart.on(`${event.type}.zoom`)?.call(element, event as CustomEvent, undefined),
    detach: () => chart.on('.zoom', null),
  };
}
