/** Edges that lie over each other are checked and cut in pairs, at a cost that no limit on their number bounds. */
import { dropLoop } from '../engine/intent/drops';
import { type Box, boxAround, forMeetingPairs } from '../geometry/plane';
import { PlateError } from '../model/failure';
import { LIMITS } from '../model/limits';
import type { Edge, Loop, PlateModel, Point } from '../model/types';

function edgePoints({ from, curve }: Edge): Point[] {
  if (!curve) return [from];
  if (curve.type === 'arc') return [from, curve.through];
  return [from, ...(curve.type === 'spline' ? curve.through : curve.controls)];
}

/** A box for each step between the points that define the loop, which is near enough for a count. */
function loopBoxes(loop: Loop): Box[] {
  if (loop.type !== 'path')
    return [boxAround([loop.center], loop.type === 'circle' ? loop.radius : Math.max(...loop.radii))];
  const points = loop.edges.flatMap(edgePoints);
  return points.map((point, i) => boxAround([point, points[(i + 1) % points.length]]));
}

export function checkCrowding({ outline, holes = [], regions = [], supports = [], loads = [] }: PlateModel): void {
  const patches = loads.flatMap((load) => (load.type === 'pressure' && load.over) || []);
  const drops = supports.flatMap((own) => (own.type === 'column' && own.drop ? dropLoop(own.at, own.drop) : []));
  const loops = [outline, ...holes, ...drops, ...regions.map(({ loop }) => loop), ...patches];
  const lines = [...supports, ...loads].flatMap((item) =>
    item.type === 'line' ? boxAround([item.from, item.to]) : [],
  );
  let pairs = 0;
  forMeetingPairs(
    [...loops.flatMap(loopBoxes), ...lines].map((box) => ({ box })),
    0,
    () => {
      if (++pairs <= LIMITS.crowdedPairs) return;
      const what = 'pairs of edges, walls, regions or loads that cross or lie over each other';
      throw new PlateError(
        'too-large',
        `The model has more than the limit of ${LIMITS.crowdedPairs} ${what}: simplify it.`,
      );
    },
  );
}
