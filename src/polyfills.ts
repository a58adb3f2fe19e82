// The copying methods of arrays are all of ES2023 that Chrome 109 lacks. The page and every worker load this first.

/** The compiler's `lib` keeps later built-ins out of the code. This stops compiling if a dependency widens it. */
// @ts-expect-error Object.groupBy is of ES2024
export type LaterBuiltIn = typeof Object.groupBy;

type List = unknown[];

function supply(prototype: object, methods: object): void {
  for (const [name, value] of Object.entries(methods))
    if (!(name in prototype))
      Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
}

function copying(copy: (list: List) => List): object {
  return {
    toReversed(this: List): List {
      return copy(this).reverse();
    },
    toSorted(this: List, compare?: (a: unknown, b: unknown) => number): List {
      return copy(this).sort(compare);
    },
    with(this: List, index: number, value: unknown): List {
      const whole = Math.trunc(index) || 0;
      const place = whole < 0 ? whole + this.length : whole;
      if (place < 0 || place >= this.length) throw new RangeError(`Invalid index: ${index}`);
      const changed = copy(this);
      changed[place] = value;
      return changed;
    },
  };
}

supply(Array.prototype, {
  ...copying((list) => Array.from(list)),
  toSpliced(this: List, ...change: Parameters<List['splice']>): List {
    const changed = Array.from(this);
    changed.splice(...change);
    return changed;
  },
});
supply(
  Object.getPrototypeOf(Int8Array.prototype),
  copying((list) => list.slice()),
);
