/** A solution as text for a terminal, with only the digits that its error supports. */

import { type AnySolution, isOfBeam } from '../../engine/any-solution';
import { type Check, ratedBy } from '../../engine/check';
import { describeBeam } from './beam';
import { describeCheck } from './check';
import { describeFit } from './fit';
import { describeAccuracy, describeLists } from './lists';
import { describeLargestStress, describePlate } from './plate';
import { printable } from './text';

export { printable };

export function describeSolution(file: string, solution: AnySolution, check?: Check): string {
  const { model, result } = solution;
  const title = model.name ? `${file}: ${model.name}` : file;
  const rated = { ...solution, result: ratedBy(result, check) } as AnySolution;
  const own = isOfBeam(rated) ? describeBeam(rated) : describePlate(rated);
  const blocks = [
    [title],
    ...(isOfBeam(solution) ? [] : describeLargestStress(solution)),
    ...describeLists(rated.result),
    ...own,
    ...(isOfBeam(solution) ? [] : describeFit(solution.result)),
    describeAccuracy(result),
    ...(check ? describeCheck(check) : []),
  ];
  return `${blocks.map((lines) => lines.map(printable).join('\n')).join('\n\n')}\n`;
}
