/** A solution as text for a terminal, with only the digits that its error supports. */

import { doubtsOf } from '../../engine/advice/wording';
import type { AnyResult } from '../../engine/analyses/tables';
import { type AnySolution, isOfBeam } from '../../engine/any-solution';
import { type Check, ratedBy } from '../../engine/check';
import { THEORY_NAMES } from '../../engine/defaults/theory';
import { formatCount, formatError, formatSeconds } from '../../model/format';
import { describeCheck } from './check';
import { describeFit } from './fit';
import { describeResults } from './results';
import { type Block, printable, writeBlocks } from './text';

function describeAccuracy(result: AnyResult): Block {
  const { error, momentError, shearError, converged, method, unknowns, seconds, assumptions } = result;
  const theory = 'theory' in result ? `${THEORY_NAMES[result.theory]} theory, ` : '';
  const probed = (result.steps?.[0] ?? result.history?.[0] ?? result).probes?.length;
  const estimates = [
    error === null ? 'No error estimate' : `Estimated error ${formatError(error)}`,
    ...(momentError === null || !probed ? [] : [`moments ${formatError(momentError)}`]),
    ...(shearError === null || !probed ? [] : [`shears ${formatError(shearError)}`]),
  ];
  const shortfall = error === null ? ' (NOT converged)' : ' (NOT within the tolerance)';
  const verdict = converged ? '' : shortfall;
  return [
    estimates.join(', ') + verdict,
    `Method ${method}, ${theory}${formatCount(unknowns)} unknowns, ${formatSeconds(seconds)}`,
    ...assumptions.map((sentence) => `Assumed: ${sentence}`),
    ...doubtsOf(result).map((warning) => `Warning: ${warning}`),
  ];
}

export { printable };

export function describeSolution(file: string, solution: AnySolution, check?: Check): string {
  const { model, result } = solution;
  const title = model.name ? `${file}: ${model.name}` : file;
  const rated = { ...solution, result: ratedBy(result, check) } as AnySolution;
  const blocks = [
    [title],
    ...describeResults(rated),
    ...(isOfBeam(solution) ? [] : describeFit(solution.result)),
    describeAccuracy(result),
    ...(check ? describeCheck(check) : []),
  ];
  return writeBlocks(blocks);
}
