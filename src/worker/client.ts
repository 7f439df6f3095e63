import type { Check } from '../engine/check';
import type { BeamSolved } from '../engine/post/beam-samples';
import type { Progress } from '../engine/solution';
import type { Table } from '../engine/table';
import type { TableName } from '../engine/tables';
import { whyNoKernels } from '../numerics/kernels/support';
import type { CallInputs, CallName, CallOutput } from './calls/table';
import type { Connect, Connection } from './connection';
import type { AnyReply, AnyRequest, BeamRequest, Solved, SolveFailure, SolveRequest } from './protocol';
import type { SolverService } from './service';

/** How long stale work may hold up the latest request. A new worker starts cold, so this is not shorter. */
export const PATIENCE_MILLISECONDS = 1500;

/** A preview that is quicker than this, in seconds, takes about as long as the page does to draw it. */
const QUICK_PREVIEW = 0.03;

const CRASH: SolveFailure = {
  code: 'internal',
  message:
    'The solver stopped unexpectedly, twice. Your model is unchanged. Solve again, or try a looser tolerance or fewer modes in case memory ran out.',
};

export interface SolverEvents {
  solved(id: number, request: SolveRequest, solved: Solved): void;
  solvedBeam(id: number, request: BeamRequest, solved: BeamSolved): void;
  failed(request: AnyRequest, failure: SolveFailure): void;
  progress(progress: Progress): void;
}

/** A preview of a flat plate that names no method loads nothing and never pauses, so such replies come in order. */
const neverYields = (request: AnyRequest): boolean =>
  request.preview && 'model' in request && !request.model.method && request.model.surface === undefined;

/** The page's side of one worker. One solve runs at a time, and of those that wait only the latest is kept. */
export class SolverClient {
  private connection?: Connection;
  private running?: { id: number; request: AnyRequest };
  /** A quick preview that waits in the worker, which then need not idle while the page draws. */
  private ahead?: { id: number; request: AnyRequest };
  private quick = false;
  /** The solve that is being compared with `auto`, which keeps the worker as busy as a solve does. */
  private checking?: number;
  private waiting?: AnyRequest;
  /** The latest request, and whether a crash has already cost it one worker. */
  private latest?: { request: AnyRequest; retried: boolean };
  private watchdog?: ReturnType<typeof setTimeout>;
  private lastId = 0;
  /** A terminated worker never replies, so its open calls are settled from here. */
  private readonly openCalls = new Set<(output: null) => void>();

  constructor(
    private readonly connect: Connect,
    private readonly events: SolverEvents,
  ) {}

  solve(request: AnyRequest): void {
    this.latest = { request, retried: false };
    this.waiting = request;
    if (!this.running && this.checking === undefined) {
      this.startNext();
      return;
    }
    this.sendAhead();
    if (!this.waiting) return;
    // A preview runs to its end, or a steady drag would abort every one and show nothing.
    if (!this.running?.request.preview) this.connection?.service.abort();
    this.watchdog ??= setTimeout(() => {
      this.disconnect();
      this.startNext();
    }, PATIENCE_MILLISECONDS);
  }

  /** Gives `null` if the worker no longer holds the solution of that solve. */
  call<Name extends CallName>(id: number, name: Name, ...inputs: CallInputs<Name>): Promise<CallOutput<Name> | null> {
    return this.ask((service) => service.call(id, name, inputs) as Promise<CallOutput<Name> | null>);
  }

  /** Gives `null` if a later request has overtaken that solve. */
  async check(id: number): Promise<Check | null> {
    if (id !== this.lastId || this.running || this.checking !== undefined) return null;
    this.checking = id;
    try {
      return await this.ask((service) => service.check(id));
    } finally {
      if (this.checking === id) {
        this.endRun();
        this.startNext();
      }
    }
  }

  beamTable(id: number, name: TableName): Promise<Table | null> {
    return this.ask((service) => service.beamTable(id, name));
  }

  private ask<Output>(question: (service: SolverService) => Promise<Output | null>): Promise<Output | null> {
    const { connection } = this;
    if (!connection) return Promise.resolve(null);
    return new Promise((resolve, reject) => {
      this.openCalls.add(resolve);
      question(connection.service)
        .then(resolve, reject)
        .finally(() => this.openCalls.delete(resolve));
    });
  }

  /** Drops all work and the held solution. The next solve starts a new worker. */
  stop(): void {
    this.latest = undefined;
    this.waiting = undefined;
    this.disconnect();
  }

  private disconnect(): void {
    this.connection?.terminate();
    this.connection = undefined;
    this.ahead = undefined;
    this.quick = false;
    this.endRun();
    for (const settle of this.openCalls) settle(null);
    this.openCalls.clear();
  }

  private endRun(): void {
    clearTimeout(this.watchdog);
    this.watchdog = undefined;
    this.running = undefined;
    this.checking = undefined;
  }

  private open(): Connection {
    const connection: Connection = this.connect(() => {
      if (this.connection === connection) this.crash();
    });
    connection.service.watch((progress) => {
      if (this.connection === connection && this.running && !this.waiting) this.events.progress(progress);
    });
    return connection;
  }

  /** An idle worker's solve is repeated too, since pictures and exports need the solution that it held. */
  private crash(): void {
    const { latest, waiting } = this;
    this.disconnect();
    if (latest && !waiting) {
      if (latest.retried) this.events.failed(latest.request, { ...CRASH, message: whyNoKernels() ?? CRASH.message });
      else this.waiting = latest.request;
      latest.retried = true;
    }
    this.startNext();
  }

  private send(request: AnyRequest): { id: number; request: AnyRequest } {
    this.waiting = undefined;
    this.connection ??= this.open();
    const id = ++this.lastId;
    this.connection.service.solve(id, request).then(
      (reply) => this.finish(id, request, reply),
      () => this.running?.id === id && this.crash(),
    );
    return { id, request };
  }

  private startNext(): void {
    if (this.waiting) this.running = this.send(this.waiting);
  }

  private sendAhead(): void {
    const { running, waiting } = this;
    if (this.quick && !this.ahead && running && waiting && [running.request, waiting].every(neverYields))
      this.ahead = this.send(waiting);
  }

  private finish(id: number, request: AnyRequest, reply: AnyReply): void {
    if (this.running?.id !== id) return;
    this.endRun();
    this.quick = request.preview && 'solved' in reply && reply.solved.result.seconds < QUICK_PREVIEW;
    [this.running, this.ahead] = [this.ahead, undefined];
    if (!this.running) this.startNext();
    else if (this.waiting) this.solve(this.waiting);
    if ('solvedBeam' in reply && 'beam' in request) this.events.solvedBeam(id, request, reply.solvedBeam);
    if ('solved' in reply && 'model' in request) this.events.solved(id, request, reply.solved);
    if ('failure' in reply) this.events.failed(request, reply.failure);
  }
}
