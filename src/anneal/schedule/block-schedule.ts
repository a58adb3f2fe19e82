import { FlatSchedule } from './flat-schedule';
import type { Packed } from './packed';
import type { WorkingSchedule } from './working-schedule';

/** There is a hint for every 2⁴ ranks, which is a small part of a block. */
const HINT_SHIFT = 4;

/**
 * A schedule for long rows. Each row is cut into about √ℓ blocks, so that a move shifts the cells of
 * a block and recounts the blocks of a row, in O(√ℓ) instead of O(ℓ).
 */
export class BlockSchedule implements WorkingSchedule {
  readonly n: number;
  readonly m: number;
  readonly length: Int32Array;
  /** Each of its rows is a block. A row's blocks follow one another, from the row's end to its front. */
  readonly blocks: FlatSchedule;
  /** Row r has the blocks `firstBlock[r]…firstBlock[r + 1] − 1`, and always at least one. */
  readonly firstBlock: Int32Array;
  /** For each block, the number of jobs in its row's earlier blocks. */
  readonly before: Int32Array;
  /** Where in `blocks` the latest move began and ended. A reverse changes all between them too. */
  readonly touched = { block: 0, rank: 0, toBlock: 0, toRank: 0 };
  private readonly blockSize: number;
  /** The block in which a rank was last found. A move shifts ranks by one, so it is seldom far off. */
  private readonly hints: Int32Array;
  private readonly hintBase: Int32Array;

  constructor(start: Packed, blockSize?: number) {
    this.n = start.jobs.length;
    this.m = start.starts.length - 1;
    this.length = new Int32Array(this.m);
    this.blockSize = blockSize ?? Math.ceil(Math.sqrt(this.n / this.m));
    this.firstBlock = new Int32Array(this.m + 1);
    this.before = new Int32Array(Math.floor(this.n / this.blockSize) + this.m);
    this.hints = new Int32Array((this.n >> HINT_SHIFT) * 2 + 1);
    this.hintBase = new Int32Array(this.m);
    this.blocks = new FlatSchedule(this.cut(start));
  }

  /** The block that holds a rank; the row's first for rank 0. */
  blockOf(row: number, rank: number): number {
    const { before, firstBlock, hints } = this;
    const { length } = this.blocks;
    const hint = (this.hintBase[row] + (rank >> HINT_SHIFT)) | 0;
    const first = firstBlock[row];
    let block = hints[hint];
    // A row that has grown reaches into the hints of the next.
    if (block < first || block >= firstBlock[(row + 1) | 0]) block = first;
    while (rank <= before[block] && block > first) block--;
    while (rank > before[block] + length[block]) block++;
    hints[hint] = block;
    return block;
  }

  jobAt(row: number, rank: number): number {
    const block = this.blockOf(row, rank);
    return this.blocks.jobAt(block, rank - this.before[block]);
  }

  insert(row: number, rank: number, toRow: number, toRank: number): void {
    const { before, blocks, length } = this;
    // The job goes in just above this rank, as the row stands now.
    const above = row === toRow && toRank > rank ? toRank : toRank - 1;
    if (blocks.isFull(this.blockOf(toRow, above))) this.load(this.pack());
    const block = this.blockOf(row, rank);
    const toBlock = this.blockOf(toRow, above);
    const landing = above - before[toBlock] + (block === toBlock && above >= rank ? 0 : 1);
    this.touch(block, rank - before[block], toBlock, landing);
    blocks.insert(block, rank - before[block], toBlock, landing);
    length[row]--;
    length[toRow]++;
    if (row === toRow) this.recount(Math.min(block, toBlock), Math.max(block, toBlock) + 1);
    else {
      this.recount(block, this.firstBlock[row + 1]);
      this.recount(toBlock, this.firstBlock[toRow + 1]);
    }
  }

  exchange(row: number, rank: number, otherRow: number, otherRank: number): void {
    const { before, touched } = this;
    const block = this.blockOf(row, rank);
    const otherBlock = this.blockOf(otherRow, otherRank);
    this.touch(block, rank - before[block], otherBlock, otherRank - before[otherBlock]);
    this.blocks.exchange(block, touched.rank, otherBlock, touched.toRank);
  }

  reverse(row: number, lowRank: number, highRank: number): void {
    // From the middle outwards, which leaves the two ends in `touched`.
    for (let inset = (highRank - lowRank - 1) >> 1; inset >= 0; inset--)
      this.exchange(row, lowRank + inset, row, highRank - inset);
  }

  load(schedule: Packed): void {
    this.blocks.load(this.cut(schedule));
  }

  pack(): Packed {
    const { jobs } = this.blocks.pack();
    return this.joined(jobs);
  }

  copyFrom(other: this): void {
    this.blocks.copyFrom(other.blocks);
    this.length.set(other.length);
    this.firstBlock.set(other.firstBlock);
    this.before.set(other.before);
    this.hints.set(other.hints);
    this.hintBase.set(other.hintBase);
  }

  private joined(ofBlocks: Int32Array): Packed {
    const { before, firstBlock, length, blocks } = this;
    const jobs = new Int32Array(ofBlocks.length);
    const starts = new Int32Array(this.m + 1);
    for (let row = 0; row < this.m; row++) {
      starts[row + 1] = starts[row] + length[row];
      for (let block = firstBlock[row]; block < firstBlock[row + 1]; block++) {
        const from = starts[row] + before[block];
        const size = blocks.length[block];
        jobs.set(ofBlocks.subarray(from, from + size), starts[row + 1] - before[block] - size);
      }
    }
    return { jobs, starts };
  }

  /** Cuts the rows into even blocks, and returns those as the rows of another schedule. */
  private cut({ jobs, starts }: Packed): Packed {
    const { before, firstBlock, length, blockSize } = this;
    const ofBlocks = { jobs: new Int32Array(this.n), starts: new Int32Array(before.length + 1).fill(this.n) };
    for (let row = 0; row < this.m; row++) {
      length[row] = starts[row + 1] - starts[row];
      firstBlock[row + 1] = firstBlock[row] + Math.floor(length[row] / blockSize) + 1;
      this.hintBase[row] = starts[row] >> HINT_SHIFT;
      for (let block = firstBlock[row]; block < firstBlock[row + 1]; block++) {
        before[block] = (block - firstBlock[row]) * blockSize;
        const end = starts[row + 1] - before[block];
        ofBlocks.starts[block] = starts[row] + before[block];
        ofBlocks.jobs.set(jobs.subarray(Math.max(starts[row], end - blockSize), end), ofBlocks.starts[block]);
      }
    }
    return ofBlocks;
  }

  /** Brings `before` up to date for the blocks after `first` and before `end`. */
  private recount(first: number, end: number): void {
    const { before } = this;
    const { length } = this.blocks;
    let count = before[first];
    for (let block = first + 1; block < end; block++) before[block] = count = (count + length[block - 1]) | 0;
  }

  private touch(block: number, rank: number, toBlock: number, toRank: number): void {
    const { touched } = this;
    touched.block = block;
    touched.rank = rank;
    touched.toBlock = toBlock;
    touched.toRank = toRank;
  }
}
