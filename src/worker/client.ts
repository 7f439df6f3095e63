import type { Progress } from '../engine/solution';
import type { CallInputs, CallName, CallOutput } from './calls/table';
import type { Connect, Connection } from './connection';
import type { Solved, SolveFailure, SolveReply, SolveRequest } from './protocol';

/** How long stale work may hold up the latest request. A new worker starts cold, so this is not shorter. */
export const PATIENCE_MILLISECONDS = 1500;

const CRASH: SolveFailure = {
  code: 'internal',
  message: 'The solver stopped unexpectedly. Change the model to start it again, or reload the page.',
};

export interface SolverEvents {
  solved(id: number, request: SolveRequest, solved: Solved): void;
  failed(request: SolveRequest, failure: SolveFailure): void;
  progress(progress: Progress): void;
}

/** The page's side of one worker. One solve runs at a time, and of those that wait only the latest is kept. */
export class SolverClient {
  private connection?: Connection;
  private running?: { id: number; request: SolveRequest };
  private waiting?: SolveRequest;
  private watchdog?: ReturnType<typeof setTimeout>;
  private lastId = 0;
  /** A terminated worker never replies, so its open calls are settled from here. */
  private readonly openCalls = new Set<(output: null) => void>();

  constructor(
    private readonly connect: Connect,
    private readonly events: SolverEvents,
  ) {}

  solve(request: SolveRequest): void {
    this.waiting = request;
    if (!this.running) {
      this.startNext();
      return;
    }
    // A preview runs to its end, or a steady drag would abort every one and show nothing.
    if (!this.running.request.preview) this.connection?.service.abort();
    this.watchdog ??= setTimeout(() => {
      this.disconnect();
      this.startNext();
    }, PATIENCE_MILLISECONDS);
  }

  /** Gives `null` if the worker no longer holds the solution of that solve. */
  call<Name extends CallName>(id: number, name: Name, ...inputs: CallInputs<Name>): Promise<CallOutput<Name> | null> {
    const { connection } = this;
    if (!connection) return Promise.resolve(null);
    return new Promise((resolve, reject) => {
      this.openCalls.add(resolve);
      (connection.service.call(id, name, inputs) as Promise<CallOutput<Name> | null>)
        .then(resolve, reject)
        .finally(() => this.openCalls.delete(resolve));
    });
  }

  /** Drops all work and the held solution. The next solve starts a new worker. */
  stop(): void {
    this.waiting = undefined;
    this.disconnect();
  }

  private disconnect(): void {
    this.connection?.terminate();
    this.connection = undefined;
    this.endRun();
    for (const settle of this.openCalls) settle(null);
    this.openCalls.clear();
  }

  private endRun(): void {
    clearTimeout(this.watchdog);
    this.watchdog = undefined;
    this.running = undefined;
  }

  private open(): Connection {
    const connection = this.connect(() => this.crash());
    connection.service.watch((progress) => {
      if (this.running && !this.waiting) this.events.progress(progress);
    });
    return connection;
  }

  private crash(): void {
    const { running, waiting } = this;
    this.disconnect();
    if (running && !waiting) this.events.failed(running.request, CRASH);
    this.startNext();
  }

  private startNext(): void {
    const request = this.waiting;
    if (!request) return;
    this.waiting = undefined;
    this.connection ??= this.open();
    const id = ++this.lastId;
    this.running = { id, request };
    this.connection.service.solve(id, request).then(
      (reply) => this.finish(id, request, reply),
      () => this.finish(id, request, { failure: CRASH }),
    );
  }

  private finish(id: number, request: SolveRequest, reply: SolveReply): void {
    if (this.running?.id !== id) return;
    this.endRun();
    this.startNext();
    if ('solved' in reply) this.events.solved(id, request, reply.solved);
    if ('failure' in reply) this.events.failed(request, reply.failure);
  }
}
