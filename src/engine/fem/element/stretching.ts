/**
 * Von Kármán's added strain ½ ∇w⊗∇w (1910) in one element. It is projected on the modes of degree p − 1, like the linear
 * strain, which keeps the energy a sum of squares and the membrane from locking.
 */
import { allocate, allocateRaw, type Block, blockAt, part, read, rowAt, stored } from '../../../numerics/block';
import { multiply, solveLower, solveLowerTransposed } from '../../../numerics/dense';
import { heap } from '../../../numerics/heap';
import type { Matrix3, Vector3 } from '../../mechanics/symmetric3';
import type { Operand } from '../reference/triangle';
import { type Extra, fillExtras, type Layout, spreadExtras } from './layout';
import { forcesAtSites } from './resultant-modes';
import { sectionFactors } from './section-factors';
import { couplingWeights, type ElementStrains, stretchWeights } from './strains';
import { type ElementView, type Site, writeModes } from './view';

export interface StretchedElement {
  /** As its linear strains were made, and by its quadrature points. */
  linear: ElementView;
  view: ElementView;
  layout: Layout;
  strains: ElementStrains;
  coupled: boolean;
}

/** A row of w, or with `slopes` rows of w,ξ and w,η, at the sites. `values` are the element's gathered unknowns. */
export function sampleDeflection(
  { view: { sites, reference }, layout }: StretchedElement,
  values: Block,
  kind: keyof Extra,
): Block {
  const tables = kind === 'values' ? reference.value.samples() : reference.gradient.samples().slice(0, 2);
  const own = stored(read(values));
  spreadExtras(layout, own, kind);
  const [w, out] = [part(own, layout.w, 0, reference.value.functions), allocate(tables.length, sites.length)];
  for (let k = 0; k < tables.length; k++)
    multiply(part(tables[k], 0, 0, sites.length), w, blockAt(rowAt(out, k), sites.length, 1));
  return out;
}

function slopeAt(site: Site, { address, stride }: Block, q: number): [number, number] {
  const [byXi, byEta] = [heap.f64[address + q], heap.f64[address + stride + q]];
  return [site.xiX * byXi + site.etaX * byEta, site.xiY * byXi + site.etaY * byEta];
}

/** Writes the strain rows of ∇w⊗∇φ, symmetrised, for each function φ of `operand`. */
function writeProducts(
  { linear, view, strains: { rows, compliance }, coupled }: StretchedElement,
  slopes: Block,
  operand: Operand,
  out: Block,
): void {
  const write = (matrix: (site: Site) => Matrix3, row: number): void => {
    const weights = (site: Site, q: number): number[] => {
      const [x, y] = slopeAt(site, slopes, q);
      return stretchWeights(site, matrix(site), x, y);
    };
    writeModes(view, operand, 3, weights, part(out, row, 0));
  };
  write((site) => sectionFactors(site.section).membrane, rows.membrane);
  if (!coupled) return;
  write(couplingWeights(linear), 0);
  if (compliance) solveLower(compliance, out);
}

/** Adds the added strain to a column. */
export function addStrain(element: StretchedElement, slopes: Block, strain: Block): void {
  const products = allocate(strain.rows, 1);
  const tables = [0, 1].map((k) => blockAt(rowAt(slopes, k), slopes.columns, 1));
  writeProducts(element, slopes, { functions: 1, rows: 0, modes: tables, samples: () => tables }, products);
  const { f64 } = heap;
  for (let row = 0; row < strain.rows; row++) f64[rowAt(strain, row)] += f64[products.address + row] / 2;
}

/** The derivative of the added strain by the leading columns of the layout, which hold w. */
export function addedStrainDerivative(element: StretchedElement, slopes: Block): Block {
  const { view, layout, strains } = element;
  const out = allocate(strains.rows.count, layout.w + view.reference.value.functions);
  writeProducts(element, slopes, view.reference.gradient, part(out, 0, layout.w));
  fillExtras(layout, out, 'slopes');
  return out;
}

/** N at the sites, from the element's whole strain, which it spoils. */
export function membraneForces({ linear, strains: { rows, compliance } }: StretchedElement, strain: Block): Vector3[] {
  if (compliance) solveLowerTransposed(compliance, strain);
  return forcesAtSites(linear, rows, read(strain));
}

/** ∫ ∇φ·N∇w for each column of the layout, as a row. */
export function membranePull(
  { view: { sites, reference }, layout }: StretchedElement,
  slopes: Block,
  forces: Vector3[],
): Block {
  const [pulls, out] = [allocateRaw(2, sites.length), allocate(1, layout.size)];
  sites.forEach((site, q) => {
    const [[x, y], [xx, yy, xy]] = [slopeAt(site, slopes, q), forces[q]];
    const [alongX, alongY] = [site.root ** 2 * (xx * x + xy * y), site.root ** 2 * (xy * x + yy * y)];
    heap.f64[pulls.address + q] = site.xiX * alongX + site.xiY * alongY;
    heap.f64[rowAt(pulls, 1) + q] = site.etaX * alongX + site.etaY * alongY;
  });
  const { functions, samples } = reference.gradient;
  for (const k of [0, 1])
    multiply(part(pulls, k, 0, 1), part(samples()[k], 0, 0, sites.length), part(out, 0, layout.w, 1, functions));
  fillExtras(layout, out, 'slopes');
  return out;
}
