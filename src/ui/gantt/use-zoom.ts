import { type RefObject, useEffect, useEffectEvent, useRef, useState } from 'react';
import { reportNotLoaded } from '../common/load-failure';
import type { Box, Transform } from './geometry';
import type { Zooming } from './zooming';

export interface Zoom extends Pick<Zooming, 'by' | 'reveal'> {
  transform: Transform;
}

type Action = (zooming: Zooming) => void;

/**
 * Ctrl+wheel or a pinch zooms. A drag pans a zoomed chart, unless it starts on something that `isHandle`.
 * Most charts are never zoomed, so the code for it loads at the first attempt.
 */
export function useZoom(
  ref: RefObject<HTMLDivElement | null>,
  area: Box,
  most: number,
  isHandle: (event: MouseEvent | Touch) => boolean,
): Zoom {
  const [transform, setTransform] = useState<Transform>({ k: 1, x: 0, y: 0 });
  const zooming = useRef<Zooming | null>(null);
  const withZooming = useRef<(action: Action) => void>(null);
  const wanted = useEffectEvent((event: MouseEvent | TouchEvent): boolean => {
    if ('touches' in event)
      return (
        event.touches.length > 1 ||
        (event.touches.length === 1 && transform.k > 1 && !isHandle(event.touches[0]))
      );
    return event.type === 'wheel'
      ? event.ctrlKey || event.metaKey
      : event.type === 'mousedown' && transform.k > 1 && !isHandle(event);
  });
  const fit = useEffectEvent((loaded: Zooming): void => loaded.fit(area, most));

  useEffect(() => {
    const element = ref.current;
    if (!element) return;
    const mounted = new AbortController();
    const load = (action: Action): void => {
      import('./zooming').then(
        ({ attachZooming }) => {
          if (mounted.signal.aborted) return;
          if (!zooming.current) {
            zooming.current = attachZooming(element, (event) => wanted(event), setTransform);
            fit(zooming.current);
          }
          action(zooming.current);
        },
        () => reportNotLoaded('zoom'),
      );
    };
    withZooming.current = load;

    let pinch: TouchEvent | null = null;
    const begin = (event: WheelEvent | TouchEvent): void => {
      if (zooming.current || !('touches' in event ? event.touches.length > 1 : wanted(event))) return;
      // Otherwise the browser would zoom the whole page.
      event.preventDefault();
      if ('touches' in event) pinch = event;
      load((loaded) => (event.type === 'wheel' || event === pinch) && loaded.resume(event));
    };
    const endPinch = (): void => {
      pinch = null;
    };
    const options = { signal: mounted.signal, passive: false };
    for (const type of ['wheel', 'touchstart'] as const) element.addEventListener(type, begin, options);
    for (const type of ['touchend', 'touchcancel']) element.addEventListener(type, endPinch, options);
    return () => {
      mounted.abort();
      zooming.current?.detach();
      zooming.current = null;
    };
  }, [ref]);

  const { x, y, width, height } = area;
  useEffect(() => zooming.current?.fit({ x, y, width, height }, most), [x, y, width, height, most]);

  return {
    transform,
    by: (factor) => withZooming.current?.((loaded) => loaded.by(factor)),
    // A chart that was never zoomed shows every point already.
    reveal: (across, down) => zooming.current?.reveal(across, down),
  };
}
