let spare: Worker | undefined;

function spawn(): Worker {
  return new Worker(new URL('./solver.worker.ts', import.meta.url), { type: 'module', name: 'solver' });
}

/** Starts the first worker before anything needs it. One that fails meanwhile is dropped, as nobody heard its error. */
export function prepareWorker(): void {
  spare = spawn();
  spare.addEventListener('error', () => {
    spare = undefined;
  });
}

export function takeWorker(): Worker {
  const worker = spare ?? spawn();
  spare = undefined;
  return worker;
}
