/** How far the numbers can be trusted, in sentences. */
import { analysisOf } from '../../engine/analyses/table';
import { REFERENCE_METHOD } from '../../engine/check';
import { checkNotes, checkPhrase, checkRows } from '../../io/check-text';
import { counted, formatError } from '../../model/format';
import type { Answer, BeamAnswer } from '../store/results';

export function accuracyRows({ model, result, check }: Answer | BeamAnswer): string[][] {
  const { method, unknowns, error, momentError, shearError } = result;
  const solver = ['Solved by', `${method}, with ${counted(unknowns, 'unknown')}`];
  if (check?.reference) {
    const parts = checkRows(check).map(([label, deviation]) => `${label} ${deviation}.`);
    return [solver, ['Deviation from auto', [...parts, ...checkNotes(check)].join(' ')]];
  }
  const quantity = analysisOf(model).subject;
  const hasProbes = Boolean((result.probes ?? result.steps?.[0]?.probes ?? result.history?.[0]?.probes)?.length);
  // A beam's moments and shears are checked all along it, except in time.
  const everywhere = model.kind === 'beam' && !result.history;
  const where = everywhere ? '' : ' at probes';
  const errors = {
    [quantity]: error,
    ...((hasProbes || everywhere) && { [`Moments${where}`]: momentError, [`Shears${where}`]: shearError }),
  };
  const parts = Object.entries(errors).flatMap(([label, value]) =>
    value === null ? [] : `${label} ${formatError(value).replaceAll(' ', '\u00a0')}.`,
  );
  const estimate =
    parts.length > 0 ? `${parts.join(' ')} This is the error against the theory, not against the real part.` : 'None.';
  const rows = [solver, ['Error estimate', estimate]];
  if (method === REFERENCE_METHOD) return rows;
  const reason = check ? [`The result is ${checkPhrase(check)}.`, ...checkNotes(check)].join(' ') : 'Not known yet.';
  return [...rows, ['Deviation from auto', reason]];
}
