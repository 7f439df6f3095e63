/** The strain matrix S of an element: its stiffness is SᵀS, and Sx holds the Dubiner modes of its resultants. */
import { allocate, allocateRaw, type Block, part } from '../../../numerics/block';
import { combine, solveLower } from '../../../numerics/dense';
import { type Matrix3, product } from '../../mechanics/symmetric3';
import { type StrainRows, strainRows } from './field-table';
import { clearColumns, fillExtras, type Layout } from './layout';
import { factorCompliance, liftSampled, liftUniform, middleSite, piolaTransposed } from './lifting';
import { sectionFactors } from './section-factors';
import { covariant, type ElementView, type Site, writeModes } from './view';

export interface ElementStrains {
  /** A column for each of the layout's. */
  matrix: Block;
  rows: StrainRows;
  /** The factor of `factorCompliance`; null for a uniform element. */
  compliance: Block | null;
  /** The bending rows of the three vertex functions with no shear strain, which give the forces at the vertices. */
  vertexColumns: Block;
}

/** The weights of m · ε, for the strain ε of a displacement along (x, y) in the tangent axes. */
export function stretchWeights(site: Site, m: Matrix3, x: number, y: number): number[] {
  return covariant(site, [
    m[0] * x + m[2] * y,
    m[1] * y + m[2] * x,
    m[3] * x + m[5] * y,
    m[4] * y + m[5] * x,
    m[6] * x + m[8] * y,
    m[7] * y + m[8] * x,
  ]);
}

/** Writes `matrix` · ε under the columns of u and v. */
function writeStretching(view: ElementView, layout: Layout, matrix: (site: Site) => Matrix3, out: Block): void {
  [layout.u, layout.v].forEach((column, axis) => {
    const weights = (site: Site): number[] =>
      stretchWeights(site, matrix(site), site.surface.axes[axis], site.surface.axes[3 + axis]);
    writeModes(view, view.reference.gradient, 3, weights, part(out, 0, column));
  });
}

/** What takes ε to its share of the bending rows, before the factor of the compliance where the element has one. */
export function couplingWeights(view: ElementView): (site: Site) => Matrix3 {
  if (!view.shape) {
    const { bending, coupling } = sectionFactors(view.sites[0].section);
    const matrix = product(bending, coupling);
    return () => matrix;
  }
  const middle = middleSite(view);
  return ({ jacobian, section, determinant }) =>
    product(piolaTransposed(jacobian, middle), sectionFactors(section).coupling).map(
      (entry) => entry * Math.sqrt(Math.abs(determinant)),
    );
}

/** Returns the factor of the compliance, where the element needs one. */
function writeBending(view: ElementView, layout: Layout, out: Block): Block | null {
  const targets = {
    deflection: part(out, 0, layout.w),
    shear: layout.shear < 0 ? null : part(out, 0, layout.shear),
    rotation: part(out, 0, layout.rotation),
  };
  if (layout.u >= 0 && view.sites[0].section.B.some((entry) => entry !== 0))
    writeStretching(view, layout, couplingWeights(view), out);
  if (!view.shape) {
    liftUniform(view, targets);
    return null;
  }
  liftSampled(view, view.shape, targets);
  const factor = factorCompliance(view);
  solveLower(factor, out);
  return factor;
}

/** Of a flat plate, whose bending draws on u and v only through a coupled section. */
export function flatStrains(view: ElementView, layout: Layout, rigid: boolean): ElementStrains {
  const { gradient, shear } = view.reference;
  const rows = strainRows(gradient.rows, layout);
  const out = allocate(rows.count, layout.size);
  const compliance = rows.bending < 0 || rigid ? null : writeBending(view, layout, out);
  const shearWeights = (site: Site): number[] => covariant(site, sectionFactors(site.section).shear);
  const sliding = layout.sliding.length > 0;
  if (rows.shear >= 0 && !rigid) {
    writeModes(view, shear(), 2, shearWeights, part(out, rows.shear, layout.shear));
    if (sliding) writeModes(view, gradient, 2, shearWeights, part(out, rows.shear, layout.w));
  }
  if (rows.membrane >= 0)
    writeStretching(view, layout, (site) => sectionFactors(site.section).membrane, part(out, rows.membrane, 0));
  fillExtras(layout, out, 'slopes');

  let vertexColumns = part(out, 0, layout.w, 3 * rows.modes, 3);
  if (sliding) {
    const copy = allocateRaw(vertexColumns.rows, 3);
    combine([vertexColumns], [1], copy);
    vertexColumns = copy;
    clearColumns(part(out, 0, 0, 3 * rows.modes), layout.sliding);
    clearColumns(part(out, rows.shear, 0, 2 * rows.modes), layout.bending);
  }
  return { matrix: out, rows, compliance, vertexColumns };
}
