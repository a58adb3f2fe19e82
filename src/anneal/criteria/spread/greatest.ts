/**
 * The greatest of one number a row, as two rows change at a time. The rows are searched only when
 * all that hold it fall, which is about two moves in M, so a move costs O(1) on average.
 */
export class Greatest {
  readonly values: Float64Array;
  value = -Infinity;
  /** How many rows hold `value`. */
  private holders = 0;

  constructor(m: number) {
    this.values = new Float64Array(m);
  }

  /** What it would be with these numbers in these rows. To change one row, name it twice. */
  after(row: number, next: number, otherRow: number, otherNext: number): number {
    const { values, value } = this;
    const greater = Math.max(next, otherNext);
    if (greater >= value) return greater;
    const fallen = +(values[row] === value) + +(values[otherRow] === value && otherRow !== row);
    return fallen < this.holders ? value : this.without(row, otherRow, greater);
  }

  set(row: number, next: number): void {
    const { values, value } = this;
    const previous = values[row];
    values[row] = next;
    if (next >= value || previous === value) this.settle(previous, next);
  }

  /** Apart from `set`, so that the usual case, a row below the top, is small enough to be inlined. */
  private settle(previous: number, next: number): void {
    const { value } = this;
    this.holders += +(next === value) - +(previous === value);
    if (next > value) {
      this.value = next;
      this.holders = 1;
    } else if (this.holders === 0) this.recount();
  }

  /** To be called after writing to `values`. */
  recount(): void {
    const { values } = this;
    let greatest = -Infinity;
    let holders = 0;
    for (let row = 0; row < values.length; row++) {
      if (values[row] > greatest) {
        greatest = values[row];
        holders = 0;
      }
      holders += +(values[row] === greatest);
    }
    this.value = greatest;
    this.holders = holders;
  }

  private without(row: number, otherRow: number, least: number): number {
    const { values } = this;
    let greatest = least;
    for (let k = 0; k < values.length; k++)
      if (values[k] > greatest && k !== row && k !== otherRow) greatest = values[k];
    return greatest;
  }
}
