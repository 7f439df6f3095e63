/** What a method that fits the edge conditions adds to a report. */
import type { Result } from '../../engine/result';
import { polynomialText } from '../../io/polynomial-text';
import { formatError } from '../../model/format';
import type { Block } from './text';

const MOST_TERMS = 30;

export function describeFit({ edgeResidual, polynomial }: Result): Block[] {
  const blocks: Block[] = [];
  if (polynomial && polynomial.terms.length > MOST_TERMS)
    blocks.push([`The deflection is a polynomial of ${polynomial.terms.length} terms. Use --json for them.`]);
  else if (polynomial) {
    const lines = polynomialText(polynomial).trim().split('\n');
    blocks.push(['Closed form (m)', ...lines.slice(0, 2), ...lines[2].split(/(?= [-+] )/)]);
  }
  if (edgeResidual !== undefined) blocks.push([`Largest miss of the edge conditions: ${formatError(edgeResidual)}`]);
  return blocks;
}
