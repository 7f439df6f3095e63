import type { Point } from '../../../../model/types';
import { onPlate } from '../../../edits/strays';
import { currentModel } from '../../../store/document';
import { readPoint } from '../draw/typed';
import type { Entry, Transition } from '../tool';

export const OFF_PLATE = 'That point is off the plate. Choose one inside it or on an edge.';

/** Takes the coordinates of a point on the plate. With `from`, it also takes a step or a length from there. */
export function typedPoint(accept: (at: Point) => Transition, from?: Point, toward?: Point): Entry {
  return {
    prompt: from ? 'x, y or length < angle' : 'x, y',
    separator: ', ',
    towardPointer: from !== undefined,
    read(text) {
      const reading = readPoint(text, from, toward);
      if ('problem' in reading) return reading;
      const { point } = reading;
      if (!onPlate(currentModel(), point)) return { problem: OFF_PLATE };
      if (from?.[0] === point[0] && from[1] === point[1])
        return { problem: 'That leaves no length. Enter another point.' };
      return { preview: { points: from ? [from, point] : [point] }, accept: () => accept(point) };
    },
  };
}
