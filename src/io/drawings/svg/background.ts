/** Tells a rectangle behind the drawing from a plate that fills its page. */
import { type Box, distance, joinBoxes } from '../../../geometry/plane';
import { boxArea, boxContains, strokesBox } from '../boxes';
import { boxSize } from '../strokes';
import { WHITE } from './paint';
import type { Shape } from './walk';

/** Of the page's size. Programs round the page up to whole pixels. */
const FIT = 0.005;
/** Of the page's area: a shape this large is the subject of the picture if it has holes, or if it has a colour of its own. */
const [SUBJECT_WITH_HOLES, COLOURED_SUBJECT] = [0.1, 0.2];
/** And a round shape this small is a drilled hole. */
const DRILLED = 0.02;

const isUpright = ({ chains }: Shape): boolean =>
  chains.length === 1 &&
  chains[0].length <= 5 &&
  chains[0].every(
    ({ from, to, curve }) =>
      !curve && Math.min(Math.abs(to[0] - from[0]), Math.abs(to[1] - from[1])) <= FIT * distance(from, to),
  );

export function coversPage(shape: Shape, page: Box): boolean {
  if (shape.fillsViewport) return true;
  return boxArea(page) > 0 && isUpright(shape) && boxContains(strokesBox(shape.chains[0]), page, FIT * boxSize(page));
}

/** Whether the shapes make one part that stands on `sheet`, and are not holes in it. */
function standsOn(sheet: Shape, shapes: Shape[], page: Box): boolean {
  const loops = shapes.flatMap((shape) => shape.chains.map((chain) => ({ shape, box: strokesBox(chain) })));
  const largest = loops.reduce((leader, loop) => (boxArea(loop.box) > boxArea(leader.box) ? loop : leader));
  const share = boxArea(largest.box) / boxArea(page);
  const holds = loops.some(({ box }) => boxArea(box) > 0 && boxContains(largest.box, box, -FIT * boxSize(page)));
  if (holds && share > SUBJECT_WITH_HOLES && boxContains(largest.box, joinBoxes(loops), 0)) return true;
  const { fill } = largest.shape;
  return fill !== undefined && fill !== WHITE && fill !== sheet.fill && share > COLOURED_SUBJECT;
}

/** Several small round shapes, none within another, are holes in something and not parts. */
function areDrilled(shapes: Shape[], page: Box): boolean {
  const chains = shapes.flatMap((shape) => shape.chains);
  if (chains.length < 2 || !chains.every((chain) => chain.every(({ curve }) => curve))) return false;
  const boxes = chains.map(strokesBox).sort((a, b) => boxArea(b) - boxArea(a));
  return boxArea(boxes[0]) < DRILLED * boxArea(page) && !boxes.slice(1).some((box) => boxContains(boxes[0], box, 0));
}

/** `above` is what is painted after the shape. */
export function isBackground(shape: Shape, above: Shape[], page: Box): boolean {
  if (above.length === 0 || !coversPage(shape, page)) return false;
  if (shape.fillsViewport) return true;
  if (shape.stroke && shape.stroke !== WHITE && shape.line !== 'hairline') return false;
  if (shape.fill === undefined) return false;
  return shape.fill === WHITE ? !areDrilled(above, page) : standsOn(shape, above, page);
}
