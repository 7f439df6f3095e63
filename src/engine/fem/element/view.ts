/**
 * Operators of one element as matrices whose Gram products are integrals. On a straight element of uniform section the
 * rows are Dubiner modes, combined from reference tables; otherwise they are weighted values at quadrature points.
 */
import { allocateRaw, type Block, everyRow, part, rowAt } from '../../../numerics/block';
import { combine, combineByRow, multiplyTransposedLeft } from '../../../numerics/dense';
import { heap } from '../../../numerics/heap';
import type { SectionProperties } from '../../mechanics/section';
import type { Matrix3 } from '../../mechanics/symmetric3';
import type { Element } from '../mesh/fine-mesh';
import { type CoordinateSamples, determinant, type Jacobian } from '../mesh/shape';
import type { Operand, ReferenceElement } from '../reference/triangle';

/** The mid-surface at a site. */
export interface Surface {
  /** Its rows are the two tangent axes, the first over the plan's x, and the normal. They act on (u, v, w). */
  axes: Matrix3;
  /** In the tangent axes: xx, xy and yy. */
  curvature: [number, number, number];
}

const PLANE: Surface = { axes: [1, 0, 0, 0, 1, 0, 0, 0, 1], curvature: [0, 0, 0] };

/** The map and the section at one quadrature point, or all over a uniform element. */
export interface Site {
  /** In the model's coordinates. */
  x: number;
  y: number;
  /** Onto the tangent axes, so that JᵀJ is the metric. */
  jacobian: Jacobian;
  determinant: number;
  /** The root of the area that the site stands for. */
  root: number;
  /** The gradients of ξ and η. */
  xiX: number;
  xiY: number;
  etaX: number;
  etaY: number;
  surface: Surface;
  section: SectionProperties;
}

export interface ElementView {
  element: Element;
  reference: ReferenceElement;
  /** One for a uniform element; otherwise one for each quadrature point inside. */
  sites: Site[];
  /** Null for a uniform element. */
  shape: [CoordinateSamples, CoordinateSamples] | null;
}

/** A site of the plan. */
export function makeSite(x: number, y: number, jacobian: Jacobian, weight: number, section: SectionProperties): Site {
  const det = determinant(jacobian);
  const root = Math.sqrt(weight * Math.abs(det));
  return {
    x,
    y,
    jacobian,
    determinant: det,
    root,
    xiX: jacobian[3] / det,
    xiY: -jacobian[1] / det,
    etaX: -jacobian[2] / det,
    etaY: jacobian[0] / det,
    surface: PLANE,
    section,
  };
}

export function jacobianAt(shape: [CoordinateSamples, CoordinateSamples], q: number): Jacobian {
  return [shape[0].byXi[q], shape[0].byEta[q], shape[1].byXi[q], shape[1].byEta[q]];
}

/** How many rows `writeOperator` gives each component of a field of degree p. */
export function sampleCount({ shape, sites, reference }: ElementView): number {
  return shape ? sites.length : reference.value.rows;
}

/** For each component in turn, the factor on each of the operand's tables. */
export type Weights = (site: Site, index: number) => number[];

/** The weights of `matrix` · v, where v = J⁻ᵀv̂ and `matrix` has two columns. */
export function covariant({ xiX, xiY, etaX, etaY }: Site, matrix: number[]): number[] {
  const weights = new Array<number>(matrix.length);
  for (let k = 0; k < matrix.length; k += 2) {
    weights[k] = matrix[k] * xiX + matrix[k + 1] * xiY;
    weights[k + 1] = matrix[k] * etaX + matrix[k + 1] * etaY;
  }
  return weights;
}

/** Writes component c of sample i to row i · components + c of `out`. */
export function writeOperator(
  view: ElementView,
  operand: Operand,
  components: number,
  weights: Weights,
  out: Block,
): void {
  const { sites } = view;
  if (!view.shape) {
    combine(operand.modes, weights(sites[0], 0), out, sites[0].root);
    return;
  }
  const tables = operand.modes.length;
  const sources = operand.samples().slice(0, tables);
  const mark = heap.mark();
  const factors = allocateRaw(sites.length, components * tables);
  const { f64 } = heap;
  sites.forEach((site, q) => {
    const own = weights(site, q);
    for (let k = 0; k < factors.columns; k++) f64[rowAt(factors, q) + k] = own[k] * site.root;
  });
  const all = part(out, 0, 0, components * sites.length);
  for (let c = 0; c < components; c++)
    combineByRow(sources, part(factors, 0, c * tables, sites.length, tables), everyRow(all, c, components));
  heap.release(mark);
}

/** As `writeOperator`, but the rows are always the Dubiner modes up to degree p − 1. `out` must be zero. */
export function writeModes(
  view: ElementView,
  operand: Operand,
  components: number,
  weights: Weights,
  out: Block,
): void {
  if (!view.shape) {
    writeOperator(view, operand, components, weights, out);
    return;
  }
  const { weightedModes, gradient } = view.reference;
  const tests = part(weightedModes, 0, 0, view.sites.length, gradient.rows);
  const modes = part(out, 0, 0, components * gradient.rows, operand.functions);
  heap.scope(() => {
    const samples = allocateRaw(components * view.sites.length, operand.functions);
    writeOperator(view, operand, components, weights, samples);
    for (let c = 0; c < components; c++)
      multiplyTransposedLeft(tests, everyRow(samples, c, components), everyRow(modes, c, components));
  });
}
