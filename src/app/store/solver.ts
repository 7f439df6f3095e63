/** Keeps the results in step with the model and the view. */

import { governingState } from '../../engine/analyses/static/governing';
import { type Check, REFERENCE_METHOD, ratedBy } from '../../engine/check';
import type { Result } from '../../engine/result';
import type { Table } from '../../engine/table';
import type { TableName } from '../../engine/tables';
import type { AnyModel } from '../../model/beam-types';
import type { Model } from '../../model/types';
import type { CallInputs, CallName, CallOutput } from '../../worker/calls/table';
import { SolverClient } from '../../worker/client';
import type { Connect } from '../../worker/connection';
import type { AnyRequest, PictureChoice, SolveFailure } from '../../worker/protocol';
import { useDocument } from './document';
import { type Answer, type BeamAnswer, type ResultsState, sameProblem, useResults } from './results';
import { useView } from './view';

const CANCELLED: SolveFailure = {
  code: 'internal',
  message: 'You cancelled the solve, so this model has no result. Solve again, or change the model.',
};

let client: SolverClient | undefined;
let requested: AnyRequest | undefined;
/** The requests of the open document. A reply to any other comes too late. */
let ownRequests = new WeakSet<AnyRequest>();

function modelOf(request: AnyRequest): AnyModel {
  return 'beam' in request ? request.beam : request.model;
}

function failed(request: AnyRequest, fault: SolveFailure & { cancelled?: boolean }): Partial<ResultsState> {
  return 'beam' in request
    ? { beamFailure: { ...fault, model: request.beam } }
    : { failure: { ...fault, model: request.model } };
}

function send(request: AnyRequest): void {
  requested = request;
  ownRequests.add(request);
  useResults.setState(({ failure, beamFailure }) => ({
    // A fault of the model stays marked until a solve succeeds, but a crash or a cancellation is over.
    failure: failure?.code === 'internal' ? null : failure,
    beamFailure: beamFailure?.code === 'internal' ? null : beamFailure,
    progress: null,
    solvingSince: request.preview ? null : performance.now(),
  }));
  client?.solve(request);
}

/** Ends the worker, which stops a long pass at once and frees its memory. */
export function cancelSolve(): void {
  if (!requested || useResults.getState().solvingSince === null) return;
  client?.stop();
  useResults.setState({ ...failed(requested, { ...CANCELLED, cancelled: true }), progress: null, solvingSince: null });
}

/** Repeats a solve that was cancelled or that crashed, in a new worker. */
export function solveAgain(): void {
  if (!requested) return;
  client?.stop();
  send(requested);
}

/** Asks the worker about an answer's solution. Gives `null` once a later solve has replaced it. */
export async function ask<Name extends CallName>(
  answer: Answer,
  name: Name,
  ...inputs: CallInputs<Name>
): Promise<CallOutput<Name> | null> {
  return client?.call(answer.id, name, ...inputs) ?? null;
}

export async function askBeamTable(answer: BeamAnswer, name: TableName): Promise<Table | null> {
  return client?.beamTable(answer.id, name) ?? null;
}

/** Long enough for the page to ask for its first pictures and readings, which would otherwise wait behind `auto`. */
const CHECK_DELAY_MILLISECONDS = 200;

function withCheck<Of extends Answer | BeamAnswer>(answer: Of | null, id: number, check: Check): Of | null {
  return answer?.id === id ? { ...answer, check, result: ratedBy(answer.result, check) } : answer;
}

/** Compares the final answer of a named method with that of `auto`, once it is on screen. */
function checkSoon(id: number, request: AnyRequest, method: string): void {
  if (request.preview || method === REFERENCE_METHOD) return;
  setTimeout(async () => {
    const check = await client?.check(id);
    if (!check) return;
    useResults.setState(({ answer, beamAnswer }) => ({
      answer: withCheck(answer, id, check),
      beamAnswer: withCheck(beamAnswer, id, check),
    }));
  }, CHECK_DELAY_MILLISECONDS);
}

/**
 * A free plate's first modes only move it bodily. The view goes on to the first that bends it, unless the user chose a
 * rigid one, and keeps to that mode as supports come and go.
 */
function skipRigidModes(result: Result, previous?: Result): void {
  const { state } = useView.getState();
  const [rigid, before] = [result, previous].map(
    (own) => own?.modes?.filter(({ frequency }) => !frequency).length ?? 0,
  );
  const follows = (state < rigid && state >= before) || (before > 0 && state === before);
  if (follows && rigid < (result.modes?.length ?? 0)) useView.setState({ state: rigid });
}

/** A drag keeps the advice that it began with, so that the inspector does not jump. */
function advised<Of extends Answer | BeamAnswer>(answer: Of, previous: Of | null): Of {
  return answer.preview && previous
    ? { ...answer, result: { ...answer.result, advice: previous.result.advice } }
    : answer;
}

/** The view keeps to the loading that governs, until the user picks one. */
function followGoverning(result: Result): void {
  if (result.cases && !useView.getState().loadingPicked) useView.setState({ state: governingState(result) });
}

/** Solves now and after every edit. Returns a function that stops it. */
export function startSolving(connect: Connect, choosePicture: (model: Model) => PictureChoice): () => void {
  /** The choice behind the picture that is on screen or on its way. */
  let pictured: PictureChoice | undefined;
  let followed: number | undefined;

  function followModel(): void {
    const { model, beam, blank, serial, gestureStart } = useDocument.getState();
    if (serial !== followed || blank) {
      followed = serial;
      requested = undefined;
      ownRequests = new WeakSet();
      useResults.setState(useResults.getInitialState());
    }
    if (blank) return;
    const preview = gestureStart !== null;
    if (requested && sameProblem(modelOf(requested), beam ?? model) && (preview || !requested.preview)) return;
    send(beam ? { beam, preview } : { model, preview, picture: choosePicture(model) });
  }

  /** A stale solve may end while a later one is under way. */
  function finish(request: AnyRequest, outcome: Partial<ResultsState>): void {
    if (!ownRequests.has(request)) return;
    useResults.setState({ ...outcome, progress: null, ...(request === requested && { solvingSince: null }) });
  }

  async function followView(): Promise<void> {
    const { answer } = useResults.getState();
    if (!answer) return;
    const choice = choosePicture(answer.model);
    if (choice.state === pictured?.state && choice.field === pictured.field) return;
    pictured = choice;
    const picture = await ask(answer, 'picture', choice);
    const latest = useResults.getState().answer;
    if (picture && latest?.id === answer.id) useResults.setState({ answer: { ...latest, picture } });
  }

  client = new SolverClient(connect, {
    solved(id, request, solved) {
      if (!ownRequests.has(request)) return;
      const { model, preview, picture } = request;
      const previous = useResults.getState().answer;
      pictured = picture;
      finish(request, { answer: advised({ ...solved, id, model, preview }, previous), failure: null });
      skipRigidModes(solved.result, previous?.result);
      if (request === requested) followGoverning(solved.result);
      followView();
      checkSoon(id, request, solved.result.method);
    },
    solvedBeam(id, request, solved) {
      const { beam: model, preview } = request;
      const beamAnswer = advised({ ...solved, id, model, preview }, useResults.getState().beamAnswer);
      finish(request, { beamAnswer, beamFailure: null });
      checkSoon(id, request, solved.result.method);
    },
    failed: (request, failure) => finish(request, failed(request, failure)),
    progress: (progress) => useResults.setState({ progress }),
  });
  const subscriptions = [useDocument.subscribe(followModel), useView.subscribe(followView)];
  followModel();

  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
    client?.stop();
    client = undefined;
    requested = undefined;
  };
}
