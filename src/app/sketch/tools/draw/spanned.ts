/** Rectangles and circles: a first point, then a second that sizes them, by a drag or by two clicks. */

import { distance, minus } from '../../../../geometry/plane';
import { toDigits } from '../../../../model/rounding';
import type { Loop, Point } from '../../../../model/types';
import type { UnitSystem } from '../../../../model/units';
import { tidy } from '../../../../model/units';
import { box } from '../../../placed/footprint';
import type { Pointer } from '../../snap';
import { snapLength } from '../../snap';
import { bearing, direction, type Snapped, stepFrom } from '../../snap-guides';
import type { Editor } from '../editor';
import type { Draft, Measure, ToolState, Transition } from '../tool';
import { aim } from './aim';
import { lengthText } from './measures';
import { commaDoubt, isPair, type PointReading, readLength, readPair, readPoint } from './typed';

interface Figure {
  hints: [first: string, second: string];
  prompt: string;
  separator?: string;
  aim(editor: Editor, first: Point, pointer: Pointer): Snapped;
  /** The second point, from a typed size. */
  read(text: string, units: UnitSystem, first: Point, toward: Point): PointReading;
  /** Nothing where it would have no area. */
  loop(first: Point, second: Point): Loop | undefined;
  measures(first: Point, second: Point, units: UnitSystem): Measure[];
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
  aim(editor, first, pointer) {
    const aimed = aim(editor, pointer);
    const side = Math.max(...extents(first, aimed.at));
    return pointer.shift ? { at: towards(first, aimed.at, [side, side]) } : aimed;
  },
  read(text, units, first, toward) {
    if (/[@<]/.test(text)) return readPoint(text, units, first, toward);
    const size = isPair(text) ? readPair(text, units) : (commaDoubt(text) ?? readPair(`${text}; ${text}`, units));
    return 'problem' in size ? size : { point: towards(first, toward, size.point) };
  },
  loop(first, second) {
    const [[left, right], [bottom, top]] = [0, 1].map((axis) => [first[axis], second[axis]].sort((a, b) => a - b));
    return left === right || bottom === top ? undefined : box([left, bottom], [right, top]);
  },
  measures(first, second, units) {
    const [width, height] = extents(first, second);
    return [
      {
        at: second,
        text: `${lengthText(width, units)} × ${lengthText(height, units)}`,
        side: [0, second[1] < first[1] ? -1 : 1],
      },
    ];
  },
};

export const CIRCLE: Figure = {
  hints: ['Drag from the centre, or type its x, y.', 'Click a point on the circle, or type its diameter.'],
  prompt: 'diameter  or  r radius',
  aim(editor, centre, pointer) {
    const aimed = aim(editor, pointer);
    if (aimed.on) return aimed;
    const radius = snapLength(distance(centre, pointer.at), pointer);
    return { at: stepFrom(centre, direction(bearing(centre, pointer.at)), radius), guides: [centre] };
  },
  read(text, units, centre) {
    if (isPair(text) || /[@<]/.test(text)) return readPoint(text, units, centre);
    const isRadius = /^\s*r/i.test(text);
    const size = readLength(text.replace(/^\s*[rdø]/i, ''), units);
    return 'problem' in size ? size : { point: stepFrom(centre, [isRadius ? 1 : 0.5, 0], size.value) };
  },
  loop(center, second) {
    // The difference of two coordinates carries their rounding, which a radius as typed does not have.
    const radius = tidy(toDigits(distance(center, second), 11));
    return radius > 0 ? { type: 'circle', center, radius } : undefined;
  },
  measures: (centre, second, units) => [{ at: second, text: `Ø ${lengthText(2 * distance(centre, second), units)}` }],
};

function sizing(editor: Editor, figure: Figure, first: Point, tip?: Snapped): ToolState {
  const draftAt = (aimed?: Snapped): Draft => {
    const loop = aimed && figure.loop(first, aimed.at);
    return {
      points: [first],
      loop,
      tip: aimed,
      measures: aimed && loop && figure.measures(first, aimed.at, editor.units()),
    };
  };
  const finish = (second?: Point): Transition => {
    const loop = second && figure.loop(first, second);
    if (loop) editor.addLoop(loop);
    return loop && 'done';
  };
  const aimAt = (pointer: Pointer): Snapped | undefined =>
    distance(first, pointer.at) < pointer.radius ? undefined : figure.aim(editor, first, pointer);
  return {
    cursor: 'crosshair',
    hint: figure.hints[1],
    draft: draftAt(tip),
    entry: {
      prompt: figure.prompt,
      separator: figure.separator,
      read(text) {
        const reading = figure.read(text, editor.units(), first, tip?.at ?? first);
        if ('problem' in reading) return reading;
        if (!figure.loop(first, reading.point)) return { problem: 'That leaves no area. Enter sizes above zero.' };
        return { preview: draftAt({ at: reading.point }), accept: () => finish(reading.point) };
      },
    },
    move: (pointer) => sizing(editor, figure, first, aimAt(pointer)),
    up: (pointer) => finish(aimAt(pointer)?.at),
    confirm: tip && ((): Transition => finish(tip.at)),
    stepBack: () => spanning(editor, figure),
  };
}

export function spanning(editor: Editor, figure: Figure, tip?: Snapped): ToolState {
  return {
    cursor: 'crosshair',
    hint: figure.hints[0],
    draft: { points: tip && [tip.at], tip },
    entry: {
      prompt: 'x, y',
      separator: ', ',
      read(text) {
        const reading = readPoint(text, editor.units());
        if ('problem' in reading) return reading;
        const accept = (): Transition => {
          editor.reveal([reading.point]);
          return sizing(editor, figure, reading.point);
        };
        return { preview: { points: [reading.point] }, accept };
      },
    },
    move: (pointer) => spanning(editor, figure, aim(editor, pointer)),
    down: (pointer) => sizing(editor, figure, aim(editor, pointer).at),
  };
}
