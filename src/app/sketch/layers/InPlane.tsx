import type { ReactNode } from 'react';
import { holdsOf } from '../../../engine/defaults/holds';
import { loopCurves } from '../../../geometry/loops';
import { hasPrestress, PRESTRESS_PARTS } from '../../../model/prestress';
import type { InPlaneSupport, Model, Point } from '../../../model/types';
import { edgesOf, loopCentre, loopsOf } from '../../edits/loops';
import { inPlaneSupportMatters } from '../../panels/membrane/in-plane';
import { Arrow, sharesAt, valueText } from '../../placed/marks';
import styles from '../../placed/placed.module.css';
import { usePreferences } from '../../store/preferences';
import type { Camera } from '../camera';
import { type Block, upright } from '../labels/room';
import { outerSide } from '../loop-view';
import { beside, curvePoints, labelWidth, polylineLength, stations } from '../paths';
import type { LayerProps } from './layer';

const HALF_SIDE = 11;
const SIDES: Point[] = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];

/** A prestress has no place of its own, so it is a stress element in the corner, with its signs at the plate's middle. */
export function Prestress({ model, camera }: LayerProps): ReactNode {
  const units = usePreferences((state) => state.units);
  const { prestress } = model;
  if (!prestress || !hasPrestress(model)) return null;
  const [nx, ny, nxy] = PRESTRESS_PARTS.map((part) => sharesAt(prestress[part], [loopCentre(model.outline)])[0]);
  const texts = PRESTRESS_PARTS.flatMap((part) =>
    prestress[part] ? `${part} ${valueText(prestress[part], 'membrane', units)}` : [],
  );
  const out = ([x, y]: Point, gap: number): Point => [x * (HALF_SIDE + gap), y * (HALF_SIDE + gap)];
  return (
    <g
      className={styles.item}
      data-kind="load"
      data-overlay="prestress"
      transform={`translate(${camera.width - 50} ${camera.height - 80})`}
    >
      <rect className={styles.area} x={-HALF_SIDE} y={-HALF_SIDE} width={2 * HALF_SIDE} height={2 * HALF_SIDE} />
      {SIDES.map((side) => {
        const [x, y] = side;
        const normal = x === 0 ? ny : nx;
        return (
          <g key={String(side)}>
            {normal !== 0 && <Arrow at={out(side, nxy ? 16 : 10)} along={[x * normal, y * normal]} length={14} />}
            {/* The screen's y runs down. */}
            {nxy !== 0 && <Arrow at={out(side, 5)} along={[-y * nxy, -x * nxy]} length={16} />}
          </g>
        );
      })}
      {texts.map((text, row) => (
        <text key={text} className={styles.atEnd} x={-42} y={14 * (row - (texts.length - 1) / 2)}>
          {text}
        </text>
      ))}
    </g>
  );
}

const ALONG = 'M-7 0H7M-4.5 -2L-7 0L-4.5 2M4.5 -2L7 0L4.5 2';
const ACROSS = 'M0 -7V7M-2 -4.5L0 -7L2 -4.5M-2 4.5L0 7L2 4.5';

/** The ways in which an edge can move, with x along it. */
const FREEDOMS: Record<InPlaneSupport, { path: string; word: string }> = {
  fixed: { path: 'M-3 -3L3 3M-3 3L3 -3', word: 'immovable' },
  normal: { path: ALONG, word: 'held across' },
  tangential: { path: ACROSS, word: 'held along' },
  free: { path: ALONG + ACROSS, word: 'movable' },
};

/** In pixels: how far outside the edge the mark stands, and the shortest edges with room for it and for its word. */
const [OFFSET, ROOM_FOR_MARK, ROOM_FOR_WORD] = [23, 40, 130];

interface Mark extends Block {
  inPlane: InPlaneSupport;
  worded: boolean;
}

/** One outside each edge that is supported or held. */
export function inPlaneMarks(model: Model, camera: Camera): Mark[] {
  if (!inPlaneSupportMatters(model)) return [];
  const inPlaneOf = holdsOf(model);
  return loopsOf(model).flatMap((loop, index) => {
    const curves = loopCurves(loop);
    const outward = -outerSide(loop, index);
    return edgesOf(loop).flatMap((edge, number): Mark[] => {
      const inPlane = inPlaneOf(edge);
      if (((edge.support ?? 'free') === 'free' && inPlane === 'free') || !curves[number]) return [];
      const points = curvePoints(camera, curves[number]);
      const length = polylineLength(points);
      if (!(length > ROOM_FOR_MARK)) return [];
      const [[middle], worded] = [stations(points, Infinity), length > ROOM_FOR_WORD];
      const size: Point = [16 + (worded ? labelWidth(FREEDOMS[inPlane].word) : 0), 14];
      return [{ at: beside(middle, outward * OFFSET), turn: upright(middle.along), size, inPlane, worded }];
    });
  });
}

/** Arrows the way that each edge can slide. */
export function InPlaneHolds({ model, camera }: LayerProps): ReactNode {
  return (
    <g className={styles.item} data-kind="region">
      {inPlaneMarks(model, camera).map(({ at, turn, inPlane, worded }) => {
        const { path, word } = FREEDOMS[inPlane];
        return (
          <g key={String(at)} transform={`translate(${at}) rotate(${turn})`} data-in-plane={inPlane} data-label>
            <path
              className={styles.thin}
              transform={worded ? `translate(${-3 * word.length - 2})` : undefined}
              d={path}
            />
            {worded && (
              <text x={8} style={{ fontWeight: 400 }}>
                {word}
              </text>
            )}
          </g>
        );
      })}
    </g>
  );
}
