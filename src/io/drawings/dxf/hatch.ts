/** The boundary of a hatch, and whether it is the plate or only shades something. */
import { type Box, boxesMeet } from '../../../geometry/plane';
import type { Point } from '../../../model/types';
import { boxArea, boxContains, strokesBox } from '../boxes';
import type { Collector, Stroke } from '../drawing';
import { compose, stretch } from '../matrix';
import { fittedStrokes } from '../splines';
import { boxSize, FULL_TURN, strokeCurve, transformed, unitArc } from '../strokes';
import { bulgedPolyline, flatShape, ownPlane, type Shape, splineStrokes, sweepBetween } from './shapes';
import { Entity, type Tag } from './tags';

const [POLYLINE_LOOP, TEXT_LOOP] = [2, 8];
const [LINE, CIRCULAR, ELLIPTIC] = [1, 2, 3];
/** Of a hatch's size: how near a line must be to count as its edge, or to meet another. */
const NEAR = 5e-3;
/** Of a hatch's area: an outline beside it that is this large is the plate instead. */
const RIVAL = 0.1;
const MOST_PROBES = 16;

/** The runs of tags that each begin with `code`. */
function runsFrom(tags: Tag[], code: number): Entity[] {
  const runs: Entity[] = [];
  for (const tag of tags) {
    if (tag[0] === code) runs.push(new Entity('HATCH'));
    runs.at(-1)?.tags.push(tag);
  }
  return runs;
}

/** The angles of a clockwise edge are measured clockwise, and those of an ellipse are not its parameters. */
function arcEdge(edge: Entity, [x, y]: Point, ratio: number): Stroke[] {
  const [start, end] = [edge.number(50), edge.number(51, 360)].map((degrees) => {
    const angle = (degrees * Math.PI) / 180;
    return Math.atan2(Math.sin(angle), ratio * Math.cos(angle));
  });
  const sweep = sweepBetween(start, end);
  const axes = compose([x, y, -y, x, ...edge.point(10)], stretch(1, edge.number(73, 1) ? ratio : -ratio));
  return transformed(unitArc(start, FULL_TURN - sweep < 1e-5 ? FULL_TURN : sweep), axes);
}

function edgeStrokes(edge: Entity, collector: Collector): Stroke[] {
  const kind = edge.number(72);
  if (kind === LINE) return [{ from: edge.point(10), to: edge.point(11) }];
  if (kind === CIRCULAR) return arcEdge(edge, [edge.number(40), 0], 1);
  if (kind === ELLIPTIC) return arcEdge(edge, edge.point(11), edge.number(40, 1));
  const points = edge.points(10);
  if (points.length === 0) return fittedStrokes(edge.points(11), false, [edge.point(12), edge.point(13)]);
  return splineStrokes(
    { degree: edge.number(94, 3), knots: edge.numbers(40), weights: edge.numbers(42), points },
    collector,
  );
}

/** A shape for each loop of the boundary. */
export function hatchLoops(hatch: Entity, collector: Collector): Shape[] {
  // The style, group 75, follows the boundary. The pattern and the seed points after it use the same codes again.
  const end = hatch.tags.findIndex(([code]) => code === 75 || code === 98);
  const plane = ownPlane(hatch, hatch.number(30));
  return runsFrom(end < 0 ? hatch.tags : hatch.tags.slice(0, end), 92)
    .filter((loop) => !(loop.number(92) & TEXT_LOOP))
    .map((loop) =>
      loop.number(92) & POLYLINE_LOOP
        ? bulgedPolyline(loop, true)
        : runsFrom(loop.tags, 72).flatMap((edge) => edgeStrokes(edge, collector)),
    )
    .map((strokes) => flatShape(strokes, plane));
}

/** Whether lines lie to the left of a point, to its right, below it and above it. */
function isFenced([x, y]: Point, lines: Box[], margin: number): boolean {
  const rays: Box[] = [
    { left: -Infinity, right: x, bottom: y, top: y },
    { left: x, right: Infinity, bottom: y, top: y },
    { left: x, right: x, bottom: -Infinity, top: y },
    { left: x, right: x, bottom: y, top: Infinity },
  ];
  return rays.every((ray) => lines.some((line) => boxesMeet(ray, line, margin)));
}

/** Those that meet another at both ends, unlike centre lines and leaders. */
function joined(lines: Stroke[], margin: number): Stroke[] {
  const cell = ([x, y]: Point): string => `${Math.round(x / margin)} ${Math.round(y / margin)}`;
  const ends = new Map<string, number>();
  for (const { from, to } of lines) for (const key of [from, to].map(cell)) ends.set(key, (ends.get(key) ?? 0) + 1);
  return lines.filter(({ from, to }) => ends.get(cell(from)) !== 1 && ends.get(cell(to)) !== 1);
}

function isOutline(hatch: Stroke[], box: Box, lines: Stroke[]): boolean {
  const margin = NEAR * boxSize(box);
  const boxes = lines.map((line) => strokesBox([line]));
  const probes = hatch.filter((_, i) => i % Math.ceil(hatch.length / MOST_PROBES) === 0);
  if (probes.every((stroke) => isFenced(strokeCurve(stroke).point(0.3), boxes, margin))) return false;
  const beside = joined(lines, margin).filter((line) => !boxContains(box, strokesBox([line]), -margin));
  return beside.length === 0 || boxArea(strokesBox(beside)) < RIVAL * boxArea(box);
}

/**
 * Which hatches, each given as its whole boundary, stand for plates. None does unless the largest lies outside what
 * the lines draw, and then those within it only shade it.
 */
export function outlineHatches(hatches: Stroke[][], lines: Stroke[]): boolean[] {
  const boxes = hatches.map(strokesBox);
  const areas = boxes.map(boxArea);
  const largest = areas.reduce((leader, area, i) => (area > areas[leader] ? i : leader), 0);
  const read = areas[largest] > 0 && isOutline(hatches[largest], boxes[largest], lines);
  return boxes.map((box, i) => read && (i === largest || !boxContains(boxes[largest], box, NEAR * boxSize(box))));
}
