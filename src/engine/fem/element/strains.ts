/** The strain matrix S of an element: its stiffness is SᵀS, and Sx holds the Dubiner modes of its resultants. */
import { solveLower } from '../../../numerics/dense';
import { heap } from '../../../numerics/heap';
import { type Matrix3, product } from '../../mechanics/symmetric3';
import { clearColumns, fillExtras, type Layout } from './layout';
import { factorCompliance, liftSampled, liftUniform, middleSite, piolaTransposed } from './lifting';
import { sectionFactors } from './section-factors';
import { type Block, corner, covariant, type ElementView, type Site, writeModes } from './view';

/** The rows are 3 of bending, 2 of shear and 3 of stretching for each mode, in three runs; a run may be absent. */
export interface StrainRows {
  modes: number;
  /** The first row of each run, or −1. Bending comes first. */
  shear: number;
  membrane: number;
  count: number;
}

export interface ElementStrains extends Block {
  rows: StrainRows;
  /** The factor of `factorCompliance`, or −1 for a uniform element. */
  compliance: number;
  /** The bending rows of the three vertex functions with no shear strain, which give the forces at the vertices. */
  vertexColumns: Block;
}

export function strainRows(modes: number, mindlin: boolean, membrane: boolean): StrainRows {
  const beforeMembrane = (mindlin ? 5 : 3) * modes;
  return {
    modes,
    shear: mindlin ? 3 * modes : -1,
    membrane: membrane ? beforeMembrane : -1,
    count: beforeMembrane + (membrane ? 3 * modes : 0),
  };
}

/** Writes `matrix` · ε under the columns of u and v. */
function writeStretching(view: ElementView, layout: Layout, matrix: (site: Site) => Matrix3, out: Block): void {
  const columns = (site: Site, x: number, y: number): number[] => {
    const m = matrix(site);
    return covariant(site, [m[x], m[y], m[3 + x], m[3 + y], m[6 + x], m[6 + y]]);
  };
  writeModes(view, view.reference.gradient, 3, (site) => columns(site, 0, 2), corner(out, 0, layout.u));
  writeModes(view, view.reference.gradient, 3, (site) => columns(site, 2, 1), corner(out, 0, layout.v));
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
function writeBending(view: ElementView, layout: Layout, out: Block): number {
  const targets = {
    deflection: corner(out, 0, layout.w),
    shear: layout.shear < 0 ? null : corner(out, 0, layout.shear),
    rotation: corner(out, 0, layout.rotation),
  };
  if (layout.u >= 0 && view.sites[0].section.B.some((entry) => entry !== 0))
    writeStretching(view, layout, couplingWeights(view), out);
  if (!view.shape) {
    liftUniform(view, targets);
    return -1;
  }
  liftSampled(view, view.shape, targets);
  const [factor, size] = [factorCompliance(view), 3 * view.reference.gradient.rows];
  solveLower(size, layout.size, factor, size, out.address, out.stride);
  return factor;
}

/** A `rigid` element, as in the head of a column, can stretch, but it neither bends nor shears. */
export function elementStrains(view: ElementView, layout: Layout, rigid: boolean): ElementStrains {
  const { gradient, shear } = view.reference;
  const rows = strainRows(gradient.rows, layout.shear >= 0, layout.u >= 0);
  const out = { address: heap.alloc(rows.count * layout.size), stride: layout.size };
  const compliance = rigid ? -1 : writeBending(view, layout, out);
  const shearWeights = (site: Site): number[] => covariant(site, sectionFactors(site.section).shear);
  const sliding = layout.sliding.length > 0;
  if (rows.shear >= 0 && !rigid) {
    writeModes(view, shear(), 2, shearWeights, corner(out, rows.shear, layout.shear));
    if (sliding) writeModes(view, gradient, 2, shearWeights, corner(out, rows.shear, layout.w));
  }
  if (rows.membrane >= 0)
    writeStretching(view, layout, (site) => sectionFactors(site.section).membrane, corner(out, rows.membrane, 0));
  fillExtras(layout, out, rows.count, 'slopes');

  let vertexColumns = corner(out, 0, layout.w);
  if (sliding) {
    const copy = heap.allocRaw(9 * rows.modes);
    for (let row = 0; row < 3 * rows.modes; row++)
      heap.f64.copyWithin(
        copy + 3 * row,
        vertexColumns.address + row * out.stride,
        vertexColumns.address + row * out.stride + 3,
      );
    vertexColumns = { address: copy, stride: 3 };
    clearColumns(out, 3 * rows.modes, layout.sliding);
    clearColumns(corner(out, rows.shear, 0), 2 * rows.modes, layout.bending);
  }
  return { address: out.address, stride: out.stride, rows, compliance, vertexColumns };
}
