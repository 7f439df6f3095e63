import type { EdgeReference } from '../../geometry/domain-types';
import type { Point } from '../../model/types';

/** Means over a short panel, per unit length. They are NaN in the panel that touches a singular point. */
export interface ReactionSample {
  at: Point;
  normal: Point;
  force: number;
  moment: number;
}

export interface EdgeReaction extends EdgeReference {
  samples: ReactionSample[];
  holds: { force: boolean; moment: boolean };
  /** ∫Mn ds, in N·m; `null` where the moment is unbounded on the edge. */
  moment: number | null;
}

/** What one edge carries, or several that meet at singular corners, where only their sum converges. */
export interface EdgeTotal {
  edges: EdgeReference[];
  force: number;
  /** How far off it may be, in N. */
  margin: number;
}

export interface CornerForce {
  loop: number;
  at: Point;
  force: number;
}

export interface Reactions {
  edges: EdgeReaction[];
  totals: EdgeTotal[];
  /** Concentrated forces: those of Kirchhoff theory at corners, and point loads that stand on a rigid edge. */
  corners: CornerForce[];
  /** The loops whose rigid edges are listed as one, since their shears are too rough to divide the force. */
  wholeLoops: number[];
  /** Points of supported edges where the force per length is unbounded. */
  unbounded: Point[];
  /** The sum of the magnitudes of all reactions, against which `error` is measured. */
  scale: number;
  /** Of the roughest total or corner. */
  error: number;
  /** Of the edges' moments, against the sum of their magnitudes. */
  momentError: number;
  /** What is left for a foundation; `null` without one. */
  foundation: number | null;
  /** False for a shell, and where the totals miss the load by too much to be shown. */
  balanced: boolean;
}
