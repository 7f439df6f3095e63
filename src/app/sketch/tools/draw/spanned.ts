/** Rectangles and circles: a first point, then a second that sizes them, by a drag or by two clicks. */
import { distance, minus } from '../../../../geometry/plane';
import { polygon } from '../../../../geometry/templates/shapes';
import type { Loop, Point } from '../../../../model/types';
import { tidy } from '../../../../model/units';
import { reveal } from '../../camera';
import { snapLength } from '../../snap';
import { bearing, direction, type Snapped, stepFrom } from '../../snap-guides';
import { type Draft, type Measure, type Pointer, REACH, type ToolState, type Transition } from '../tool';
import { lengthText } from './measures';
import { aim, finishLoop } from './purpose';
import { commaDoubt, isPair, type PointReading, readLength, readPair, readPoint } from './typed';

interface Figure {
  hints: [first: string, second: string];
  prompt: string;
  separator?: string;
  aim(first: Point, pointer: Pointer): Snapped;
  /** The second point, from a typed size. */
  read(text: string, first: Point, toward: Point): PointReading;
  /** Nothing where it would have no area. */
  loop(first: Point, second: Point): Loop | undefined;
  measures(first: Point, second: Point): Measure[];
}

function towards(first: Point, toward: Point, size: Point): Point {
  return stepFrom(first, size.map((length, axis) => (toward[axis] < first[axis] ? -length : length)) as Point);
}

function extents(first: Point, second: Point): Point {
  return minus(second, first).map(Math.abs) as Point;
}

export const RECTANGLE: Figure = {
  hints: [
    'Drag from one corner to the other, or type a corner’s x, y.',
    'Click the far corner, or type width, height.',
  ],
  prompt: 'width, height',
  separator: ', ',
  aim(first, pointer) {
    const aimed = aim(pointer);
    const side = Math.max(...extents(first, aimed.at));
    return pointer.shift ? { at: towards(first, aimed.at, [side, side]) } : aimed;
  },
  read(text, first, toward) {
    if (/[@<]/.test(text)) return readPoint(text, first, toward);
    const size = isPair(text) ? readPair(text) : (commaDoubt(text) ?? readPair(`${text}; ${text}`));
    return 'problem' in size ? size : { point: towards(first, toward, size.point) };
  },
  loop(first, second) {
    const [[left, right], [bottom, top]] = [0, 1].map((axis) => [first[axis], second[axis]].sort((a, b) => a - b));
    if (left === right || bottom === top) return undefined;
    return polygon([
      [left, bottom],
      [right, bottom],
      [right, top],
      [left, top],
    ]);
  },
  measures(first, second) {
    const [width, height] = extents(first, second);
    return [
      { at: second, text: `${lengthText(width)} × ${lengthText(height)}`, side: [0, second[1] < first[1] ? -1 : 1] },
    ];
  },
};

export const CIRCLE: Figure = {
  hints: ['Drag from the centre, or type its x, y.', 'Click a point on the circle, or type its diameter.'],
  prompt: 'diameter  or  r radius',
  aim(centre, pointer) {
    const aimed = aim(pointer);
    if (aimed.on) return aimed;
    const radius = snapLength(distance(centre, pointer.at), pointer);
    return { at: stepFrom(centre, direction(bearing(centre, pointer.at)), radius), guides: [centre] };
  },
  read(text, centre) {
    if (isPair(text) || /[@<]/.test(text)) return readPoint(text, centre);
    const isRadius = /^\s*r/i.test(text);
    const size = readLength(text.replace(/^\s*[rdø]/i, ''));
    return 'problem' in size ? size : { point: stepFrom(centre, [isRadius ? 1 : 0.5, 0], size.value) };
  },
  loop(center, second) {
    // The difference of two coordinates carries their rounding, which a radius as typed does not have.
    const radius = tidy(Number(distance(center, second).toPrecision(11)));
    return radius > 0 ? { type: 'circle', center, radius } : undefined;
  },
  measures: (centre, second) => [{ at: second, text: `Ø ${lengthText(2 * distance(centre, second))}` }],
};

function sizing(figure: Figure, first: Point, tip?: Snapped): ToolState {
  const draftAt = (aimed?: Snapped): Draft => {
    const loop = aimed && figure.loop(first, aimed.at);
    return { points: [first], loop, tip: aimed, measures: aimed && loop && figure.measures(first, aimed.at) };
  };
  const finish = (second?: Point): Transition => {
    const loop = second && figure.loop(first, second);
    return loop && finishLoop(loop);
  };
  const aimAt = (pointer: Pointer): Snapped | undefined =>
    distance(first, pointer.at) < REACH * pointer.pixel ? undefined : figure.aim(first, pointer);
  return {
    cursor: 'crosshair',
    hint: figure.hints[1],
    draft: draftAt(tip),
    entry: {
      prompt: figure.prompt,
      separator: figure.separator,
      read(text) {
        const reading = figure.read(text, first, tip?.at ?? first);
        if ('problem' in reading) return reading;
        if (!figure.loop(first, reading.point)) return { problem: 'That leaves no area. Enter sizes above zero.' };
        return { preview: draftAt({ at: reading.point }), accept: () => finish(reading.point) };
      },
    },
    move: (pointer) => sizing(figure, first, aimAt(pointer)),
    up: (pointer) => finish(aimAt(pointer)?.at),
    confirm: tip && ((): Transition => finish(tip.at)),
    stepBack: () => spanning(figure),
  };
}

export function spanning(figure: Figure, tip?: Snapped): ToolState {
  return {
    cursor: 'crosshair',
    hint: figure.hints[0],
    draft: { points: tip && [tip.at], tip },
    entry: {
      prompt: 'x, y',
      separator: ', ',
      read(text) {
        const reading = readPoint(text);
        if ('problem' in reading) return reading;
        const accept = (): Transition => {
          reveal([reading.point]);
          return sizing(figure, reading.point);
        };
        return { preview: { points: [reading.point] }, accept };
      },
    },
    move: (pointer) => spanning(figure, aim(pointer)),
    down: (pointer) => sizing(figure, aim(pointer).at),
  };
}
