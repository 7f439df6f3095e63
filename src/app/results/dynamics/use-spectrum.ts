import { useEffect, useState } from 'react';
import type { Spectrum } from '../../../worker/calls/dynamic-calls';
import { useResults, useStatus } from '../../store/results';
import { ask } from '../../store/solver';

/**
 * The natural frequencies of the plate as it stands, up to `highest`. Gives `null` while they are being found, and
 * `'unknown'` if they cannot be.
 */
export function useSpectrum(highest: number, tolerance: number): Spectrum | 'unknown' | null {
  const solved = useStatus() === 'solved';
  const id = useResults(({ answer }) => (solved ? answer?.id : undefined));
  const [last, setLast] = useState<{ id: number; spectrum: Spectrum | 'unknown' | null } | null>(null);
  useEffect(() => {
    const { answer } = useResults.getState();
    if (!answer || answer.id !== id) return;
    let wanted = true;
    ask(answer, 'spectrum', highest, tolerance)
      .catch(() => 'unknown' as const)
      .then((spectrum) => wanted && setLast({ id, spectrum }));
    return () => {
      wanted = false;
    };
  }, [id, highest, tolerance]);
  return last && last.id === id ? last.spectrum : null;
}
