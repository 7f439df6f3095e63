import type { Loop, Point } from '../model/types';

/** A smooth curve, with a parameter that runs from 0 to 1. */
export interface Curve {
  readonly straight: boolean;
  point(t: number): Point;
  /** First derivative by t. */
  velocity(t: number): Point;
  /** Second derivative by t. */
  acceleration(t: number): Point;
}

/** Maps the model's coordinates to unit ones, (x − centre) / size, in which the plate's larger extent is about 1. */
export interface Frame {
  centre: Point;
  size: number;
}

/** A curve in unit coordinates that the mesh follows where it lies on the plate, and `within` a loop of the model. */
export interface Crease {
  curve: Curve;
  within?: Loop;
}

/** An edge of the model: `loop` 0 is the outline and `loop` k is hole k − 1. A circle or an ellipse is edge 0. */
export interface EdgeReference {
  loop: number;
  edge: number;
}

/** A point that every mesh has as a vertex: a corner, a joint, a crossing or a marked point. */
export interface DomainNode {
  at: Point;
}

/** A smooth piece of curve between two different nodes, which meets other segments only there. */
export interface Segment {
  from: number;
  to: number;
  curve: Curve;
  /** Set on the plate's boundary, where the plate lies on the segment's left. */
  boundary?: EdgeReference;
  /** The marked lines and marked areas whose curves run along this segment. */
  lines: number[];
  areas: number[];
  /** Set where a crease alone runs along it. */
  crease?: true;
  /** The marked areas that hold the plate just to each side, in rising order. */
  leftAreas: number[];
  rightAreas: number[];
}

/** The plate as a planar graph in unit coordinates, with everything that is marked on it clipped to it. */
export interface Domain {
  frame: Frame;
  /** Net area, in unit coordinates. */
  area: number;
  nodes: DomainNode[];
  segments: Segment[];
  /** The node of each marked point. */
  pointNodes: number[];
}

/** A mesh edge that follows a segment from parameter `t0`, at vertex `from`, to `t1` > `t0`, at vertex `to`. */
export interface SegmentEdge {
  from: number;
  to: number;
  segment: number;
  t0: number;
  t1: number;
}

/** Triangles that conform to a domain. Edges on curved segments are curved; all others are straight. */
export interface CoarseMesh {
  /** x0, y0, x1, y1, … in unit coordinates. The domain's nodes come first, in their order. */
  vertices: Float64Array;
  /** Three vertices for each triangle, anticlockwise. */
  triangles: Int32Array;
  segmentEdges: SegmentEdge[];
  /** For each triangle, the marked areas that hold it, in rising order. */
  triangleAreas: (readonly number[])[];
}
