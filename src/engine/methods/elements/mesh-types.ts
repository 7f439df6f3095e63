import type { Curve, EdgeReference, SegmentEdge } from '../../../geometry/domain-types';
import type { Point } from '../../../model/types';
import type { PlateZone, Problem, SegmentCondition } from '../../problem/problem';
import type { Term } from '../../problem/terms/term';

export type Diagonals = 'alternating' | 'falling' | 'rising';

export interface MeshRequest {
  shape: 'triangles' | 'quadrilaterals';
  /** n, or [along the first edge, along the second]. */
  divisions: number | number[];
  diagonals?: Diagonals;
}

/** What a mesher gives, in the domain's unit coordinates. */
export interface Cells {
  points: Point[];
  /** Anticlockwise. */
  cells: number[][];
  /** The marked areas that hold each cell. */
  areas: (readonly number[])[];
  links: SegmentEdge[];
  /** The mesh's node at each node of the domain. */
  domainNodes: number[];
}

export interface MeshElement {
  /** Anticlockwise. */
  nodes: number[];
  corners: Point[];
  /** The mean of the corners. */
  centre: Point;
  /** Side k joins nodes k and k + 1. It runs that way if its `from` is node k. */
  sides: number[];
  /** Indices into `problem.areas`: the regions, patches and column heads that hold it. */
  areas: readonly number[];
  zone: PlateZone;
}

/** What a side follows: an edge of the plate, a wall, a line load or the border of an area. */
export interface SideLine {
  /** In the model's coordinates, from the side's `from` to its `to`. */
  curve: Curve;
  /** Set on the boundary, where the plate lies on the left. */
  edge?: EdgeReference;
  condition: SegmentCondition;
}

export interface MeshSide {
  from: number;
  to: number;
  /** One on the boundary, and otherwise two. */
  elements: number[];
  line?: SideLine;
}

/** A low-order mesh in the model's coordinates. */
export interface Mesh {
  problem: Problem;
  nodes: Point[];
  elements: MeshElement[];
  sides: MeshSide[];
  /** The terms at points: supports, loads and masses. */
  points: { term: Term; node: number }[];
  structured: boolean;
}
