import type { Points } from '../engine/solution';
import { displayMesh } from '../geometry/display-mesh';
import type { Model } from '../model/types';

/** Points over the plate and along its edges, about `resolution` of them across its width. */
export function platePoints({ outline, holes = [] }: Model, resolution: number): Points {
  return displayMesh(outline, holes, resolution).points;
}
