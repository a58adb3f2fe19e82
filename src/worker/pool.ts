import { fail, ok, type Result } from '../model/result';
import type { Connect, Connection, WorkerFailure } from './connection';
import type { TaskInput, TaskName, TaskOutput, TaskRequest } from './tasks';

export type Outcome<Value> = Result<Value, 'crashed' | 'cancelled'>;

interface Job {
  /** Built only when its turn comes, as a queue of large instances would not fit in memory. */
  request: () => TaskRequest;
  settle: (outcome: Outcome<unknown>) => void;
}

interface Hand {
  connection: Connection;
  job: Job | null;
}

/** Runs tasks on up to `size` workers. A worker that crashes fails its one task and is replaced. */
export class Pool {
  /** Why tasks came back as `crashed`. Once it is `blocked`, they all do, at once. */
  failure: WorkerFailure | null = null;
  private readonly connect: Connect;
  private readonly size: number;
  private readonly warm: boolean;
  private readonly queue: Job[] = [];
  private readonly hands = new Set<Hand>();
  private closed = false;

  /** With `warm`, each worker warms up before its first task, so that tasks can be timed. */
  constructor(connect: Connect, size: number, warm = false) {
    this.connect = connect;
    this.size = size;
    this.warm = warm;
  }

  run<Name extends TaskName>(task: Name, input: () => TaskInput<Name>): Promise<Outcome<TaskOutput<Name>>> {
    if (this.closed) return Promise.resolve(fail('cancelled'));
    return new Promise((resolve) => {
      // A reply has the type of its task; messages cannot carry that knowledge.
      this.queue.push({ request: () => ({ task, input: input() }), settle: resolve as Job['settle'] });
      this.dispatch();
    });
  }

  /** Stops all workers. Tasks that have not finished are cancelled. */
  close(): void {
    this.closed = true;
    for (const { connection, job } of this.hands) {
      connection.close();
      job?.settle(fail('cancelled'));
    }
    this.hands.clear();
    for (const job of this.queue.splice(0)) job.settle(fail('cancelled'));
  }

  private dispatch(): void {
    if (this.failure === 'blocked') for (const job of this.queue.splice(0)) job.settle(fail('crashed'));
    while (this.queue.length > 0) {
      const hand =
        [...this.hands].find(({ job }) => job === null) ?? (this.hands.size < this.size ? this.hire() : null);
      if (!hand) return;
      [hand.job] = this.queue.splice(0, 1);
      hand.connection.post(hand.job.request());
    }
  }

  private hire(): Hand {
    let warming = this.warm;
    const finish = (outcome: Outcome<unknown>): void => {
      hand.job?.settle(outcome);
      hand.job = null;
      this.dispatch();
    };
    const onReply = (reply: unknown): void => {
      if (!warming) finish(ok(reply));
      warming = false;
    };
    const onCrash = (failure: WorkerFailure): void => {
      if (this.failure !== 'blocked') this.failure = failure;
      this.hands.delete(hand);
      finish(fail('crashed'));
    };
    const hand: Hand = { connection: this.connect(onReply, onCrash), job: null };
    if (warming) hand.connection.post({ task: 'warmUp', input: null });
    this.hands.add(hand);
    return hand;
  }
}
