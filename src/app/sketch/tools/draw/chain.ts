/** Draws a loop point by point. Lines, arcs and splines share these states, so one loop can mix them. */

import { arcThrough } from '../../../../geometry/curves';
import { loopCurves } from '../../../../geometry/loops';
import { cross, distance, minus } from '../../../../geometry/plane';
import type { Point } from '../../../../model/types';
import type { Pointer } from '../../snap';
import type { Snapped } from '../../snap-guides';
import type { Editor } from '../editor';
import type { Draft, Tool, ToolState, Transition } from '../tool';
import { aim } from './aim';
import { arcRadius, chordMeasures, lengthText } from './measures';
import { arcMiddle, routeEdges, routeLoop, type Stop, type Stroke } from './route';
import { isPair, type PointReading, readLength, readPoint } from './typed';

const STROKES: Stroke[] = ['line', 'arc', 'spline'];
const NEXT: Record<Stroke, string> = { line: 'the next corner', arc: 'the end of the arc', spline: 'the next point' };

const strokeOf = (tool: Tool): Stroke | undefined => STROKES.find((stroke) => stroke === tool.id);
const pointsOf = (stops: Stop[]): Point[] => stops.map(({ at }) => at);
const isClosed = (stops: Stop[]): boolean => stops.length > 2 && stops[0].at === stops.at(-1)?.at;

/** Whether closing the route with this stroke would leave an area inside. */
function encloses(stops: Stop[], stroke: Stroke): boolean {
  if (stops.length < 2) return false;
  if (stroke === 'arc' || stops.some(({ through }) => through)) return true;
  return stops.some(({ at }) => !arcThrough(stops[0].at, stops[1].at, at).straight && distance(at, stops[0].at) > 0);
}

function draftOf(stops: Stop[], tip?: Snapped): Draft {
  const points = pointsOf(stops);
  const end = points.at(-1);
  if (!end) return {};
  if (isClosed(stops)) return { points, curves: loopCurves(routeLoop(stops)), tip, closing: true };
  const curves = loopCurves({ type: 'path', edges: [...routeEdges(stops), { from: end }] }).slice(0, -1);
  return { points, curves, tip };
}

function arrive(editor: Editor, stroke: Stroke, stops: Stop[]): Transition {
  if (!isClosed(stops)) return chain(editor, stroke, stops);
  editor.addLoop(routeLoop(stops));
  return 'done';
}

/** The arc's ends are set, and its third point is due. */
function bending(editor: Editor, stops: Stop[], end: Point, tip?: Snapped): ToolState {
  const start = stops[stops.length - 1].at;
  const bent = (through?: Point): Stop[] => [...stops, { at: end, by: 'arc', through }];
  const radiusAt = (through?: Point): number | undefined => through && arcRadius(arcThrough(start, through, end));
  const aimAt = (pointer: Pointer): Snapped => {
    const semicircles = [true, false].map((left) => arcMiddle(start, end, distance(start, end) / 2, left));
    return aim(editor, pointer, [...semicircles, ...pointsOf(stops)]);
  };
  const draftAt = (aimed?: Snapped): Draft => {
    const radius = radiusAt(aimed?.at);
    const measures = aimed && radius ? [{ at: aimed.at, text: `R ${lengthText(radius, editor.units())}` }] : [];
    return { ...draftOf(bent(aimed?.at), aimed), measures };
  };
  function readThrough(text: string): PointReading {
    if (isPair(text) || /[@<]/.test(text)) return readPoint(text, editor.units(), start, tip?.at);
    const radius = readLength(text.replace(/^\s*r/i, ''), editor.units());
    if ('problem' in radius) return radius;
    const least = distance(start, end) / 2;
    if (radius.value < least * (1 - 1e-12))
      return { problem: `These ends need a radius of ${lengthText(least, editor.units())} or more.` };
    return { point: arcMiddle(start, end, radius.value, !!tip && cross(minus(end, start), minus(tip.at, start)) > 0) };
  }
  return {
    cursor: 'crosshair',
    hint: 'Click a point on the arc, or type its radius.',
    draft: draftAt(tip),
    entry: {
      prompt: 'radius  or  x, y',
      separator: ', ',
      towardPointer: true,
      read(text) {
        const reading = readThrough(text);
        if ('problem' in reading) return reading;
        const at = reading.point;
        if (!radiusAt(at)) return { problem: 'That point is in line with the ends. Give one beside them.' };
        return { preview: draftAt({ at }), accept: () => arrive(editor, 'arc', bent(at)) };
      },
    },
    move: (pointer) => bending(editor, stops, end, aimAt(pointer)),
    up: (pointer) => (radiusAt(aimAt(pointer).at) ? arrive(editor, 'arc', bent(aimAt(pointer).at)) : undefined),
    stepBack: () => chain(editor, 'arc', stops),
    handOver: (tool) => chain(editor, 'arc', stops).handOver?.(tool),
  };
}

function hintFor(stroke: Stroke, stops: Stop[]): string {
  if (stops.length === 0) return 'Click the first point, or type its x, y.';
  if (encloses(stops, stroke)) return `Click ${NEXT[stroke]}. To close, click the first point or press Enter.`;
  return `Click ${NEXT[stroke]}, or type a length.`;
}

/** Points are set on release, so that a finger can slide to its place. `starting` is the press that set the first. */
export function chain(editor: Editor, stroke: Stroke, stops: Stop[] = [], tip?: Snapped, starting = false): ToolState {
  const points = pointsOf(stops);
  const last = points.at(-1);
  const closable = encloses(stops, stroke);
  // A typed point that meets the first to rounding closes the loop too.
  const same = (a: Point, b: Point): boolean => distance(a, b) <= 1e-9 * distance(points[0], points.at(-1) ?? a);
  const to = (at: Point): Stop[] => [...stops, { at: last && same(at, points[0]) ? points[0] : at, by: stroke }];

  function aimAt(pointer: Pointer): Snapped {
    const home = closable && distance(pointer.at, points[0]) <= pointer.radius;
    return home ? { at: points[0], on: 'point' } : aim(editor, pointer, points, last);
  }

  function refusal(at: Point): string | undefined {
    if (last && same(at, last)) return 'That is where the last point is. Give another.';
    if (last && same(at, points[0]) && !closable) return 'The loop has no area yet. Add a point to one side.';
    return undefined;
  }

  function goTo(at: Point): Transition {
    const next = to(at);
    return last && stroke === 'arc' ? bending(editor, stops, next[stops.length].at) : arrive(editor, stroke, next);
  }

  function close(): Transition {
    if (closable) return goTo(points[0]);
    if (last) editor.notify('The loop has no area yet. Add a point to one side.');
    return undefined;
  }

  function draftAt(aimed?: Snapped): Draft {
    if (!aimed || refusal(aimed.at)) return { ...draftOf(stops, aimed), measures: [] };
    return { ...draftOf(to(aimed.at), aimed), measures: last && chordMeasures(last, aimed.at, editor.units()) };
  }

  return {
    cursor: 'crosshair',
    hint: hintFor(stroke, stops),
    draft: draftAt(tip),
    entry: {
      prompt: last ? 'length < angle  or  x, y' : 'x, y',
      separator: last ? ' < ' : ', ',
      towardPointer: true,
      read(text) {
        const reading = readPoint(text, editor.units(), last, tip?.at);
        if ('problem' in reading) return reading;
        const at = reading.point;
        const problem = refusal(at);
        if (problem) return { problem };
        const accept = (): Transition => {
          editor.reveal([...points, at]);
          return goTo(at);
        };
        return { preview: draftAt({ at }), accept };
      },
    },
    move: (pointer) => chain(editor, stroke, stops, aimAt(pointer), starting),
    down: (pointer) => (last ? undefined : chain(editor, stroke, to(aimAt(pointer).at), undefined, true)),
    up(pointer) {
      if (!last) return undefined;
      const { at } = aimAt(pointer);
      // A second click on the last point is a double click, which also closes.
      const again = same(at, last) || (distance(pointer.at, last) <= pointer.radius && (starting || !pointer.alt));
      if (again) return closable ? close() : chain(editor, stroke, stops);
      return refusal(at) ? undefined : goTo(at);
    },
    confirm: last && close,
    stepBack: last && ((): Transition => chain(editor, stroke, stops.slice(0, -1), tip)),
    handOver(tool) {
      const next = strokeOf(tool);
      return next && chain(editor, next, stops, tip);
    },
  };
}
