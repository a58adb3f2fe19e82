import { vi } from 'vitest';

/** jsdom has no layout, and windowed lists draw nothing in a box of no size. With `size`, every box has it. */
export function fakeLayout(size = 0) {
  vi.stubGlobal(
    'ResizeObserver',
    class {
      observe() {}
      unobserve() {}
      disconnect() {}
    },
  );
  if (size > 0)
    for (const side of ['clientWidth', 'clientHeight'])
      vi.spyOn(Element.prototype, side, 'get').mockReturnValue(size);
  Element.prototype.scrollTo = () => {};
}
