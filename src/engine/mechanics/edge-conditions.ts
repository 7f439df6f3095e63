/** What each kind of edge support holds. */
import type { EdgeProperties, InPlaneSupport, Loop, NamedSupport, PlateModel } from '../../model/types';

/** Stiffnesses are per unit length, in SI units; `Infinity` is rigid. */
export interface EdgeCondition {
  translation: number;
  /** On the slope across the edge. */
  rotation: number;
  /** Whether the tilt along the edge is held too, which matters in Mindlin theory only. */
  tilt: boolean;
  /** Where the edge does not say, the most that its support can hold. `withDefaults` makes every edge say. */
  inPlane: InPlaneSupport;
}

const NAMED: Record<NamedSupport, EdgeCondition> = {
  free: { translation: 0, rotation: 0, tilt: false, inPlane: 'free' },
  simple: { translation: Infinity, rotation: 0, tilt: true, inPlane: 'fixed' },
  'simple-soft': { translation: Infinity, rotation: 0, tilt: false, inPlane: 'fixed' },
  clamped: { translation: Infinity, rotation: Infinity, tilt: true, inPlane: 'fixed' },
  guided: { translation: 0, rotation: Infinity, tilt: false, inPlane: 'normal' },
};

export function edgeCondition({ support = 'free', inPlane }: EdgeProperties): EdgeCondition {
  if (typeof support === 'string') return { ...NAMED[support], inPlane: inPlane ?? NAMED[support].inPlane };
  const { translation = 0, rotation = 0 } = support;
  const base = translation === 'fixed' ? NAMED.simple : { ...NAMED.free, translation };
  return { ...base, rotation, inPlane: inPlane ?? base.inPlane };
}

export function loopEdges(loop: Loop): EdgeProperties[] {
  return loop.type === 'path' ? loop.edges : [loop];
}

/** The edges of the outline, then those of each hole. */
export function plateEdges(model: PlateModel): EdgeProperties[][] {
  return [model.outline, ...(model.holes ?? [])].map(loopEdges);
}
