/** What becomes of a prestress at edges that are not held in the plane, where the model does not say. */
import { PlateError } from '../../model/failure';
import { describePoint } from '../../model/format';
import { FREE_EDGE_CHOICES, FREE_EDGES_PATH, hasPrestress } from '../../model/prestress';
import type { EdgeProperties, Model } from '../../model/types';
import { edgeCondition } from '../mechanics/edge-conditions';
import { needsBodyForce, relaxation, unheldPulls } from '../mechanics/prestress';
import type { Defaulted } from './defaulted';

function isUnsupported(edge: EdgeProperties): boolean {
  const { translation, rotation } = edgeCondition(edge);
  return translation === 0 && rotation === 0;
}

/** No value of `freeEdges` says "at the holes alone", so the model stays as it is. It must state its holds. */
export function withFreeEdges(model: Model): Defaulted {
  if (!hasPrestress(model) || model.prestress?.freeEdges) return { model, assumptions: [] };
  const crossing = unheldPulls(model, (edge, loop) => loop === 0 && isUnsupported(edge));
  if (crossing.length > 0) {
    const { at } = crossing[Math.min(crossing.length >> 1, 24)];
    const message = `The prestress crosses a free edge, as at ${describePoint(at)}. ${FREE_EDGE_CHOICES}`;
    throw new PlateError('invalid-model', message, { path: FREE_EDGES_PATH, at });
  }
  const assumptions = [
    relaxation(model) && 'The prestress relaxes at the holes.',
    unheldPulls(model, (_, loop) => loop === 0).length > 0 &&
      'The prestress is applied as a load on the supported edges that slide in the plane.',
    needsBodyForce(model) &&
      'The prestress is not in equilibrium by itself, so a force on the plate’s area, such as its weight, is taken to keep it.',
  ];
  return { model, assumptions: assumptions.filter((sentence) => typeof sentence === 'string') };
}
