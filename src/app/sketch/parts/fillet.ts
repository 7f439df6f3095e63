import { unitTangent } from '../../../geometry/curves';
import { curveLength } from '../../../geometry/loops';
import { dot, minus, norm, times } from '../../../geometry/plane';
import { formatQuantity } from '../../../model/format';
import type { Model, Point } from '../../../model/types';
import type { Unit } from '../../../model/units';
import { displayUnit, roundStep, tidy } from '../../../model/units';
import { conditionsOf } from '../../edits/edge-ids';
import { type Corner, cornerAt, filletCorner, largestFillet } from '../../edits/fillet';
import { pathEdges, stepped } from '../../edits/loops';
import type { Target, TargetOf } from '../../edits/target';
import type { Zoom } from '../snap';
import { snapLength } from '../snap';
import type { Editor } from '../tools/editor';
import { type Handle, nearestHandle, type Part } from './part';

type Fillet = TargetOf<'fillet'>;
type Place = { loop: number; index: number };

const cornerOf = (model: Model, { loop, index }: Place): Corner | undefined => cornerAt(pathEdges(model, loop), index);
const shorterEdge = ({ before, after }: Corner): number => Math.min(curveLength(before), curveLength(after));

function bisector({ before, after }: Corner): Point {
  const inward = minus(unitTangent(after, 0), unitTangent(before, 1));
  return times(inward, 1 / norm(inward));
}

/** Inside the selected corner. */
export function filletHandles(model: Model, selected: Target | null, { pixel, radius }: Zoom): Handle<Fillet>[] {
  const corner = selected?.kind === 'vertex' && cornerOf(model, selected);
  const inset = 16 * pixel + radius;
  if (!corner || shorterEdge(corner) < inset) return [];
  return [{ target: { ...selected, kind: 'fillet' }, at: stepped(corner.after.point(0), bisector(corner), inset) }];
}

function refusal(corner: Corner, radius: number, unit: Unit): string {
  const largest = (largestFillet(corner) * (1 + 1e-6)) / unit.size;
  const start = `A fillet of radius ${formatQuantity(radius, unit)} does not fit this corner.`;
  if (!(largest > 0)) return `${start} Move its edges apart.`;
  const digit = 10 ** (Math.floor(Math.log10(largest)) - 3);
  return `${start} The largest that fits is ${formatQuantity(Math.floor(largest / digit) * digit * unit.size, unit)}.`;
}

/** A round radius that leaves most of the edges standing. */
function modestRadius(corners: Corner[], { size }: Unit): number {
  const room = Math.min(...corners.map((corner) => Math.min(largestFillet(corner), shorterEdge(corner))));
  return room > 0 ? tidy(roundStep(room / 7 / size) * size) : size;
}

/** Rounds all the corners in one step, or none of them, and then gives the reason. */
export function roundCorners(editor: Editor, places: Place[], typed?: number): string | undefined {
  const [before, unit] = [editor.model(), displayUnit('length', editor.units())];
  const sharp = places.filter((place) => cornerOf(before, place)).sort((a, b) => b.index - a.index);
  if (sharp.length === 0) return 'The edges run on smoothly here, so there is no corner to round.';
  const radius =
    typed ??
    modestRadius(
      sharp.flatMap((place) => cornerOf(before, place) ?? []),
      unit,
    );
  let arc: number | undefined;
  const problem = editor.tryEdit((model) => {
    for (const place of sharp) {
      const corner = cornerOf(model, place);
      arc = filletCorner(model, place.loop, place.index, radius);
      if (corner && arc === undefined) return refusal(corner, radius, unit);
    }
    return undefined;
  });
  if (problem) return problem;
  const mixed = sharp.some(({ loop, index }) => {
    const edges = pathEdges(before, loop);
    return conditionsOf(before, edges[index]) !== conditionsOf(before, edges.at(index - 1) ?? {});
  });
  if (mixed)
    editor.notify('The two edges differ in support or load. The fillet is held like the first; check that it suits.');
  editor.select(sharp.length === 1 && arc !== undefined ? { kind: 'edge', loop: sharp[0].loop, edge: arc } : null);
  editor.hover(null);
  return undefined;
}

export const fillet: Part<Fillet> = {
  cursor: 'crosshair',
  find: (model, pointer, selected) => nearestHandle(filletHandles(model, selected, pointer), pointer),
  click(editor, target) {
    const problem = roundCorners(editor, [target]);
    if (problem) editor.notify(problem);
  },
  grip(model, target) {
    const corner = cornerOf(model, target);
    if (!corner) return undefined;
    const { loop, index } = target;
    const at = corner.after.point(0);
    const largest = largestFillet(corner);
    // The arc's middle follows the pointer. At a blunt corner that would be too fast to control.
    const pace = Math.min(1 / (1 / Math.cos(corner.angle / 2) - 1), 6);
    return {
      target: { kind: 'vertex', loop, index },
      at,
      hint: 'Drag inwards to round the corner. Escape cancels.',
      move(draft, to) {
        const radius = Math.min(snapLength(pace * dot(minus(to.at, at), bisector(corner)), to), largest);
        const arc = filletCorner(draft, loop, index, radius);
        return { target: arc === undefined ? { kind: 'vertex', loop, index } : { kind: 'edge', loop, edge: arc } };
      },
    };
  },
};
