/** Milliseconds of work between chances for an abort to arrive. */
const STRETCH = 20;

/** A function to await between steps of a long solve. It lets events in now and then, and throws once aborted. */
export function pacer(signal?: AbortSignal): () => Promise<void> {
  let lastPause = performance.now();
  return async () => {
    if (signal && performance.now() - lastPause > STRETCH) {
      await new Promise((resolve) => setTimeout(resolve));
      lastPause = performance.now();
    }
    signal?.throwIfAborted();
  };
}
