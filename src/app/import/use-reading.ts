import { type Remote, wrap } from 'comlink';
import { useEffect, useState } from 'react';
import type { PartOptions } from '../../io/drawings/parts';
import type { Reader, Reading } from './reader.worker';

const STOPPED = 'The reader of drawings stopped or could not be loaded. Reload the page and try again.';

/** Reads in a worker, so that a huge drawing can be cancelled. The last reading stays while `busy`. */
export function useReading(file: File, options: PartOptions): Reading & { busy: boolean } {
  const [reader, setReader] = useState<{ read: Remote<Reader> }>();
  const [done, setDone] = useState<{ reading: Reading; options?: PartOptions }>();

  useEffect(() => {
    const worker = new Worker(new URL('./reader.worker.ts', import.meta.url), { type: 'module' });
    worker.addEventListener('error', () => setDone({ reading: { problem: STOPPED } }));
    setReader({ read: wrap<Reader>(worker) });
    return () => worker.terminate();
  }, []);

  useEffect(() => {
    let wanted = true;
    reader?.read(file, options).then((reading) => wanted && setDone({ reading, options }));
    return () => {
      wanted = false;
    };
  }, [reader, file, options]);

  return { ...done?.reading, busy: !done || (done.options ?? options) !== options };
}
