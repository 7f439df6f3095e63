/** Long work that yields wherever it may be paused. What it puts on the heap lasts until it next yields. */
import { heap } from '../heap';

export type Steps<Result> = Generator<void, Result>;

export function finish<Result>(steps: Steps<Result>): Result {
  for (;;) {
    const next = heap.scope(() => steps.next());
    if (next.done) return next.value;
  }
}

export async function finishPaced<Result>(steps: Steps<Result>, pause: () => Promise<void>): Promise<Result> {
  for (;;) {
    const next = heap.scope(() => steps.next());
    if (next.done) return next.value;
    await pause();
  }
}
