/** Drives the sketch as a pointer and a keyboard would, with no DOM. */

import { commandFor } from '../../src/app/commands/table';
import { sendPointer } from '../../src/app/sketch/active-tool';
import { zoomAt } from '../../src/app/sketch/pointer';
import type { Pointer } from '../../src/app/sketch/snap';
import { setTyped, submitTyped, useTyping } from '../../src/app/sketch/typing';
import { currentModel, useDocument } from '../../src/app/store/document';
import { contentOf, showDocument } from '../../src/app/store/open-document';
import { polygon } from '../../src/geometry/templates/shapes';
import { MATERIALS } from '../../src/model/materials';
import type { Loop, Model, Point } from '../../src/model/types';

/** At this zoom the grid's step is 10 mm. */
const PIXEL = 0.002;

export const SQUARE: Point[] = [
  [0, 0],
  [1, 0],
  [1, 1],
  [0, 1],
];

export function startWith(changes: Partial<Model> = {}): void {
  const model: Model = {
    version: 1,
    outline: polygon(SQUARE, 'simple'),
    section: { type: 'solid', material: MATERIALS.steel.material, thickness: 0.01 },
    ...changes,
  };
  showDocument({ content: contentOf(model), remembered: {} });
}

export function point(event: 'down' | 'move' | 'up', at: Point, keys: Partial<Pointer> = {}): void {
  sendPointer(event, { at, ...zoomAt(keys.pixel ?? PIXEL), shift: false, alt: false, ...keys });
}

export function click(at: Point, keys?: Partial<Pointer>): void {
  for (const event of ['move', 'down', 'up'] as const) point(event, at, keys);
}

export function drag(from: Point, to: Point, keys?: Partial<Pointer>): void {
  point('down', from, keys);
  point('move', [(from[0] + to[0]) / 2, (from[1] + to[1]) / 2], keys);
  point('move', to, keys);
  point('up', to, keys);
}

export function press(key: string, { ctrlKey = false, shiftKey = false } = {}): void {
  commandFor({ key, ctrlKey, shiftKey, metaKey: false, altKey: false })?.run();
}

/** Types each text at the active tool, followed by Enter. Gives the reason if the last is refused. */
export function enter(...texts: string[]): string | undefined {
  for (const text of texts) {
    setTyped(text);
    submitTyped();
  }
  return useTyping.getState().problem;
}

export function corners(loop: Loop | undefined = currentModel().outline): Point[] {
  return loop.type === 'path' ? loop.edges.map(({ from }) => from) : [];
}

export function undoSteps(): number {
  return useDocument.temporal.getState().pastStates.length;
}
