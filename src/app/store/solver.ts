/** Keeps the results in step with the model and the view. */
import type { Model } from '../../model/types';
import type { CallInputs, CallName, CallOutput } from '../../worker/calls/table';
import { SolverClient } from '../../worker/client';
import type { Connect } from '../../worker/connection';
import type { PictureChoice, SolveRequest } from '../../worker/protocol';
import { useDocument } from './document';
import { type Answer, sameProblem, useResults } from './results';
import { useView } from './view';

let client: SolverClient | undefined;

/** Asks the worker about an answer's solution. Gives `null` once a later solve has replaced it. */
export async function ask<Name extends CallName>(
  answer: Answer,
  name: Name,
  ...inputs: CallInputs<Name>
): Promise<CallOutput<Name> | null> {
  return client?.call(answer.id, name, ...inputs) ?? null;
}

/** Solves now and after every edit. Returns a function that stops it. */
export function startSolving(connect: Connect, choosePicture: (model: Model) => PictureChoice): () => void {
  let requested: SolveRequest | undefined;
  /** The choice behind the picture that is on screen or on its way. */
  let pictured: PictureChoice | undefined;

  function followModel(): void {
    const { model, gestureStart } = useDocument.getState();
    const preview = gestureStart !== null;
    if (requested && sameProblem(requested.model, model) && (preview || !requested.preview)) return;
    requested = { model, preview, picture: choosePicture(model) };
    useResults.setState({ progress: null });
    client?.solve(requested);
  }

  async function followView(): Promise<void> {
    const { answer } = useResults.getState();
    if (!answer) return;
    const choice = choosePicture(answer.model);
    if (choice.state === pictured?.state && choice.field === pictured.field) return;
    pictured = choice;
    const picture = await ask(answer, 'picture', choice);
    if (picture && useResults.getState().answer?.id === answer.id) {
      useResults.setState({ answer: { ...answer, picture } });
    }
  }

  client = new SolverClient(connect, {
    solved(id, { model, preview, picture }, solved) {
      pictured = picture;
      useResults.setState({ answer: { ...solved, id, model, preview }, failure: null, progress: null });
      followView();
    },
    failed: ({ model }, failure) => useResults.setState({ failure: { ...failure, model }, progress: null }),
    progress: (progress) => useResults.setState({ progress }),
  });
  const subscriptions = [useDocument.subscribe(followModel), useView.subscribe(followView)];
  followModel();

  return () => {
    for (const unsubscribe of subscriptions) unsubscribe();
    client?.stop();
    client = undefined;
  };
}
