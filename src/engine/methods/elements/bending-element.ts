import type { Point } from '../../../model/types';
import type { Row } from '../../../numerics/small-matrix';
import type { SectionProperties } from '../../mechanics/section';
import type { PointwiseShape } from '../common/pointwise';

/** A quadrilateral with w, ψx, ψy at each node, in coordinates about its centre. The shear strain is ∇w − ψ. */
export interface BendingElement {
  stiffness: Float64Array;
  /** The nodal forces of a unit pressure. */
  pressureLoad: Row;
  /** w and the outward rotation at the share s of side k, for each unknown. */
  trace(k: number, s: number): { w: Row; rotation: Row };
  shape(displacement: ArrayLike<number>, pressure: number): PointwiseShape;
  /** Set where the element cannot be trusted. */
  warning?: string;
}

/** `thick` is false in Kirchhoff theory. */
export type Formulation = (corners: Point[], section: SectionProperties, thick: boolean) => BendingElement;
