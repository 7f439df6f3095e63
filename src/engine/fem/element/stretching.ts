/**
 * Von Kármán's added strain ½ ∇w⊗∇w (1910) in one element. It is projected on the modes of degree p − 1, like the linear
 * strain, which keeps the energy a sum of squares and the membrane from locking.
 */
import { addScaled, multiply, solveLower, solveLowerTransposed } from '../../../numerics/dense';
import { heap } from '../../../numerics/heap';
import type { Matrix3, Vector3 } from '../../mechanics/symmetric3';
import type { Operand } from '../reference/triangle';
import { fillExtras, type Layout, spreadExtras } from './layout';
import { forcesAtSites } from './resultant-modes';
import { sectionFactors } from './section-factors';
import { couplingWeights, type ElementStrains } from './strains';
import { type Block, corner, covariant, type ElementView, type Site, writeModes } from './view';

export interface StretchedElement {
  /** As its linear strains were made, and by its quadrature points. */
  linear: ElementView;
  view: ElementView;
  layout: Layout;
  strains: ElementStrains;
  coupled: boolean;
}

/** w, or with `slopes` w,ξ and then w,η, at the sites. `values` are the element's gathered unknowns. */
export function sampleDeflection(
  { view: { sites, reference }, layout }: StretchedElement,
  values: number,
  kind: 'values' | 'slopes',
): number {
  const { functions } = reference.value;
  const tables = kind === 'values' ? reference.value.samples() : reference.gradient.samples().slice(0, 2);
  const own = heap.store(heap.f64.subarray(values, values + layout.size));
  spreadExtras(layout, own, 1, kind);
  const out = heap.alloc(tables.length * sites.length);
  tables.forEach((table, k) => {
    multiply(sites.length, 1, functions, 1, table, functions, own + layout.w, 1, out + k * sites.length, 1);
  });
  return out;
}

function slopeAt(site: Site, slopes: number, count: number, q: number): [number, number] {
  const [byXi, byEta] = [heap.f64[slopes + q], heap.f64[slopes + count + q]];
  return [site.xiX * byXi + site.etaX * byEta, site.xiY * byXi + site.etaY * byEta];
}

/** Writes the strain rows of ∇w⊗∇φ, symmetrised, for each function φ of `operand`. */
function writeProducts(
  { linear, view, strains: { rows, compliance }, coupled }: StretchedElement,
  slopes: number,
  operand: Operand,
  out: Block,
): void {
  const write = (matrix: (site: Site) => Matrix3, row: number): void => {
    const weights = (site: Site, q: number): number[] => {
      const [[x, y], m] = [slopeAt(site, slopes, view.sites.length, q), matrix(site)];
      return covariant(site, [
        m[0] * x + m[2] * y,
        m[1] * y + m[2] * x,
        m[3] * x + m[5] * y,
        m[4] * y + m[5] * x,
        m[6] * x + m[8] * y,
        m[7] * y + m[8] * x,
      ]);
    };
    writeModes(view, operand, 3, weights, corner(out, row, 0));
  };
  write((site) => sectionFactors(site.section).membrane, rows.membrane);
  if (!coupled) return;
  write(couplingWeights(linear), 0);
  if (compliance >= 0)
    solveLower(3 * rows.modes, operand.functions, compliance, 3 * rows.modes, out.address, out.stride);
}

/** The added strain, as a column. */
export function addedStrain(element: StretchedElement, slopes: number): number {
  const { rows } = element.strains;
  const [products, half] = [heap.alloc(rows.count), heap.alloc(rows.count)];
  const tables = [slopes, slopes + element.view.sites.length];
  writeProducts(
    element,
    slopes,
    { functions: 1, rows: 0, modes: tables, samples: () => tables },
    { address: products, stride: 1 },
  );
  addScaled(rows.count, 0.5, products, half);
  return half;
}

/** The derivative of the added strain by the leading columns of the layout, which hold w. */
export function addedStrainDerivative(element: StretchedElement, slopes: number): Block {
  const { view, layout, strains } = element;
  const order = layout.w + view.reference.value.functions;
  const out = { address: heap.alloc(strains.rows.count * order), stride: order };
  writeProducts(element, slopes, view.reference.gradient, corner(out, 0, layout.w));
  fillExtras(layout, out, strains.rows.count, 'slopes');
  return out;
}

/** N at the sites, from the element's whole strain, which it spoils. */
export function membraneForces({ linear, strains: { rows, compliance } }: StretchedElement, strain: number): Vector3[] {
  if (compliance >= 0) solveLowerTransposed(3 * rows.modes, 1, compliance, 3 * rows.modes, strain, 1);
  return forcesAtSites(linear, rows, heap.f64.slice(strain, strain + rows.count));
}

/** ∫ ∇φ·N∇w for each column of the layout, as a row. */
export function membranePull(
  { view: { sites, reference }, layout }: StretchedElement,
  slopes: number,
  forces: Vector3[],
): number {
  const [pulls, out] = [heap.allocRaw(2 * sites.length), heap.alloc(layout.size)];
  sites.forEach((site, q) => {
    const [[x, y], [xx, yy, xy]] = [slopeAt(site, slopes, sites.length, q), forces[q]];
    const [alongX, alongY] = [site.root ** 2 * (xx * x + xy * y), site.root ** 2 * (xy * x + yy * y)];
    heap.f64[pulls + q] = site.xiX * alongX + site.xiY * alongY;
    heap.f64[pulls + sites.length + q] = site.etaX * alongX + site.etaY * alongY;
  });
  const { functions, samples } = reference.gradient;
  for (const k of [0, 1])
    multiply(
      1,
      functions,
      sites.length,
      1,
      pulls + k * sites.length,
      sites.length,
      samples()[k],
      functions,
      out + layout.w,
      layout.size,
    );
  fillExtras(layout, { address: out, stride: layout.size }, 1, 'slopes');
  return out;
}
