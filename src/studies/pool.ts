/** Shares the jobs of a study among workers. It knows neither the page's workers nor Node's threads. */
import { type Failure, failureOf } from '../model/failure';
import type { JobInput, JobName, JobOutput, Outcome } from './jobs';

export interface StudyWorker {
  run(name: JobName, input: unknown): Promise<Outcome<unknown>>;
  terminate(): void;
}

export type StartWorker = (onCrash: () => void) => StudyWorker;

export interface Pool {
  /** Jobs start in the order of these calls. One that fails, crashes or outlasts `seconds` resolves to a failure. */
  run<Name extends JobName>(name: Name, input: JobInput<Name>, seconds?: number): Promise<Outcome<JobOutput<Name>>>;
  /** Stops every worker at once, and rejects every job that has not ended with an `AbortError`. */
  close(): void;
}

interface Job {
  name: JobName;
  input: unknown;
  seconds?: number;
  resolve(outcome: Outcome<never>): void;
  reject(reason: unknown): void;
}

interface Seat {
  worker?: StudyWorker;
  job?: Job;
  timer?: ReturnType<typeof setTimeout>;
}

const CRASH: Failure = {
  code: 'no-convergence',
  message: 'The solver stopped without an answer. It may have run out of memory, or failed to load.',
};

/** One core stays free for the page, and each worker may take hundreds of megabytes. */
export function poolSize(cores: number): number {
  return Math.max(Math.min(cores, 2), Math.min(cores - 1, 6));
}

export function createPool(startWorker: StartWorker, size: number): Pool {
  const seats = Array.from({ length: size }, (): Seat => ({}));
  const waiting: Job[] = [];
  const cancelled = new DOMException('The study was cancelled.', 'AbortError');
  let closed = false;

  function finish(seat: Seat, outcome: Outcome<unknown>): void {
    const { job } = seat;
    clearTimeout(seat.timer);
    seat.job = undefined;
    job?.resolve(outcome as Outcome<never>);
    dispatch();
  }

  function dismiss(seat: Seat, worker: StudyWorker, failure: Failure): void {
    if (seat.worker !== worker) return;
    worker.terminate();
    seat.worker = undefined;
    finish(seat, { failure });
  }

  function begin(seat: Seat, job: Job): void {
    const worker: StudyWorker = seat.worker ?? startWorker(() => dismiss(seat, worker, CRASH));
    Object.assign(seat, { worker, job });
    if (job.seconds !== undefined) {
      const late: Failure = { code: 'too-large', message: `It was stopped after ${job.seconds} s.` };
      seat.timer = setTimeout(() => dismiss(seat, worker, late), job.seconds * 1000);
    }
    worker.run(job.name, job.input).then(
      (outcome) => seat.job === job && finish(seat, outcome),
      // After a fault of our own the worker's memory cannot be trusted.
      (error) => dismiss(seat, worker, failureOf(error)),
    );
  }

  function dispatch(): void {
    for (const seat of seats) if (!seat.job && waiting.length > 0) begin(seat, waiting.shift() as Job);
  }

  return {
    run: (name, input, seconds) =>
      new Promise((resolve, reject) => {
        if (closed) return reject(cancelled);
        waiting.push({ name, input, seconds, resolve, reject });
        dispatch();
      }),
    close(): void {
      closed = true;
      for (const job of waiting.splice(0)) job.reject(cancelled);
      for (const seat of seats) {
        clearTimeout(seat.timer);
        seat.worker?.terminate();
        seat.job?.reject(cancelled);
        Object.assign(seat, { worker: undefined, job: undefined });
      }
    },
  };
}
