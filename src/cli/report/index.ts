/** A solution as text for a terminal, with only the digits that its error supports. */
import { type AnySolution, isOfBeam } from '../any-solution';
import { describeBeam } from './beam';
import { describeAccuracy, describeLists } from './lists';
import { describePlate } from './plate';
import { printable } from './text';

export { printable };

export function describeSolution(file: string, solution: AnySolution): string {
  const { model, result } = solution;
  const title = model.name ? `${file}: ${model.name}` : file;
  const own = isOfBeam(solution) ? describeBeam(solution) : describePlate(solution);
  const blocks = [[title], ...describeLists(result), ...own, describeAccuracy(result)];
  return `${blocks.map((lines) => lines.map(printable).join('\n')).join('\n\n')}\n`;
}
