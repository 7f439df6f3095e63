/**
 * Operators of one element as matrices whose Gram products are integrals. On a straight element of uniform section the
 * rows are Dubiner modes, combined from reference tables; otherwise they are weighted values at quadrature points.
 */
import { combineByRow, combineEach, multiplyTransposedLeft } from '../../../numerics/dense';
import { heap } from '../../../numerics/heap';
import type { SectionField, SectionProperties } from '../../mechanics/section';
import type { Problem } from '../../problem/problem';
import type { Element } from '../mesh/fine-mesh';
import { type CoordinateSamples, determinant, type Jacobian, sampleShape } from '../mesh/shape';
import { type Operand, type ReferenceElement, referenceElement } from '../reference/triangle';

/** The map and the section at one quadrature point, or all over a uniform element. */
export interface Site {
  /** In the model's coordinates. */
  x: number;
  y: number;
  jacobian: Jacobian;
  determinant: number;
  /** The root of the area that the site stands for. */
  root: number;
  /** The gradients of ξ and η. */
  xiX: number;
  xiY: number;
  etaX: number;
  etaY: number;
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

/** A row-major matrix in the heap. */
export interface Block {
  address: number;
  stride: number;
}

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
    section,
  };
}

export function jacobianAt(shape: [CoordinateSamples, CoordinateSamples], q: number): Jacobian {
  return [shape[0].byXi[q], shape[0].byEta[q], shape[1].byXi[q], shape[1].byEta[q]];
}

export function viewElement(problem: Problem, element: Element, section: SectionField, pointwise = false): ElementView {
  const reference = referenceElement(element.degree);
  const x0 = problem.domain.frame.centre[0] + element.origin[0];
  const y0 = problem.domain.frame.centre[1] + element.origin[1];
  if (!pointwise && !element.curved && section.uniform) {
    return { element, reference, sites: [makeSite(x0, y0, element.jacobian, 1, section.at(x0, y0))], shape: null };
  }
  const shape = sampleShape(element);
  const sites: Site[] = [];
  for (let q = 0; q < reference.points.inside; q++) {
    const x = x0 + shape[0].value[q];
    const y = y0 + shape[1].value[q];
    sites.push(makeSite(x, y, jacobianAt(shape, q), reference.points.weights[q], section.at(x, y)));
  }
  return { element, reference, sites, shape };
}

/** The same element by its quadrature points, even if it is uniform, to integrate a field over it. */
export function pointwiseView(problem: Problem, view: ElementView, section: SectionField): ElementView {
  return view.shape ? view : viewElement(problem, view.element, section, true);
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
  const tables = operand.modes.length;
  if (!view.shape) {
    combineEach(
      operand.rows,
      operand.functions,
      operand.modes,
      operand.functions,
      weights(sites[0], 0),
      0,
      components,
      sites[0].root,
      out.address,
      out.stride,
    );
    return;
  }
  const sources = operand.samples().slice(0, tables);
  const mark = heap.mark();
  const count = components * tables;
  const factors = heap.allocRaw(sites.length * count);
  const { f64 } = heap;
  sites.forEach((site, q) => {
    const own = weights(site, q);
    for (let k = 0; k < count; k++) f64[factors + q * count + k] = own[k] * site.root;
  });
  for (let c = 0; c < components; c++) {
    combineByRow(
      sites.length,
      operand.functions,
      sources,
      operand.functions,
      factors + c * tables,
      count,
      out.address + c * out.stride,
      components * out.stride,
    );
  }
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
  const { functions } = operand;
  const { weightedModes, value, gradient } = view.reference;
  heap.scope(() => {
    const samples = heap.allocRaw(view.sites.length * components * functions);
    writeOperator(view, operand, components, weights, { address: samples, stride: functions });
    for (let c = 0; c < components; c++) {
      multiplyTransposedLeft(
        gradient.rows,
        functions,
        view.sites.length,
        1,
        weightedModes,
        value.rows,
        samples + c * functions,
        components * functions,
        out.address + c * out.stride,
        components * out.stride,
      );
    }
  });
}

/** The part of a block that starts at the given row and column. */
export function corner({ address, stride }: Block, row: number, column: number): Block {
  return { address: address + row * stride + column, stride };
}
