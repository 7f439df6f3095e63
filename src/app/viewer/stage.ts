/** What the 3D scene and its 2D stand-in have in common, for the pins, the pointer and the exports. */

import type { Point } from '../../model/types';
import type { Picture, Surface } from '../../worker/protocol';
import { pageStore } from '../store/scopes';
import type { Amplitude } from './amplitude';
import type { ColourScale } from './colour-scale';
import { blend, locate, pick, toScene } from './locate';
import { type Projection, project } from './projection';

export interface Shown {
  surface: Surface;
  picture: Picture;
  scale: ColourScale;
  /** Of the legend. */
  title: string;
  amplitude: Amplitude;
  sand: boolean;
}

/** The plate as it was last drawn. */
export interface Pose {
  shown: Shown;
  projection: Projection;
  /** The height of a unit deflection. */
  lift: number;
  /** The same for the picture's `quadrature`. */
  sway?: number;
  /** The face in view, as a share of the thickness above the mid-plane. */
  face: number;
}

export interface Stage {
  canvas: HTMLCanvasElement;
  /** Takes over the drawing at a chosen sharpness, until `release`. A phase of 0 is the full amplitude. */
  borrow(pixelRatio: number): { draw(phase?: number): void; release(): void };
}

export const useStage = pageStore<{ stage: Stage | null; pose: Pose | null }>(() => ({ stage: null, pose: null }));

/** Returns the function that takes it off again. */
export function mountStage(stage: Stage): () => void {
  useStage.setState({ stage });
  return () => {
    if (useStage.getState().stage === stage) useStage.setState({ stage: null, pose: null });
  };
}

function heights({ shown: { surface, picture }, lift, sway = 0, face }: Pose): (vertex: number) => number {
  return (vertex) =>
    face * surface.thickness[vertex] -
    (surface.depths?.[3 * vertex] ?? 0) -
    lift * picture.shape[3 * vertex] -
    sway * (picture.quadrature?.[3 * vertex] ?? 0);
}

/** Gives `null` for a point that is off the plate. */
export function pixelOf(pose: Pose, at: Point): Point | null {
  const [x, y] = toScene(pose.shown.surface, ...at);
  const spot = locate(pose.shown.surface, x, y);
  if (!spot) return null;
  const [across, down] = project(pose.projection, x, y, blend(spot, heights(pose)));
  return [across, down];
}

export function pointAt(pose: Pose, pixel: Point): Point | null {
  return pick(pose.shown.surface, heights(pose), pose.projection, pixel);
}
