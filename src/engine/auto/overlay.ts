import type { FineMesh } from '../fem/mesh/fine-mesh';
import { positionAt } from '../fem/mesh/shape';
import { edgePoint } from '../fem/reference/shape-functions';
import { type Problem, toModel } from '../problem/problem';
import type { Overlay } from '../solution';

const STROKES_PER_CURVE = 8;

/** Against the plate's size: shorter edges cannot be seen at any zoom. */
const INVISIBLE = 1e-7;

export function meshOverlay(problem: Problem, { edges, elements }: FineMesh): Overlay {
  const strokes: number[] = [];
  for (const { element, side, bulge, length } of edges) {
    if (length < INVISIBLE * problem.domain.frame.size) continue;
    const count = bulge ? STROKES_PER_CURVE : 1;
    const points = Array.from({ length: count + 1 }, (_, i) =>
      toModel(problem, positionAt(elements[element], ...edgePoint(side, i / count))),
    );
    for (let i = 0; i < count; i++) strokes.push(...points[i], ...points[i + 1]);
  }
  return { strokes: Float64Array.from(strokes), nodes: new Float64Array(0) };
}
