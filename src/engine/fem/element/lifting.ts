/**
 * The curvature of a Hellan–Herrmann–Johnson element (Pechstein and Schöberl 2017), lifted into the element:
 * ∫ κ:τ = −∫ ∇θ:τ + ∮ τₙₙ (θ·n − α) for every symmetric τ of degree p − 1, where θ = ∇w − γ.
 * Row 3i + c of the result is component c of Dubiner mode i, scaled so that its Gram matrix is the bending stiffness.
 */
import { allocate, allocateRaw, type Block, everyRow, part, rowAt } from '../../../numerics/block';
import { cholesky, combine, combineByRow, multiplyTransposedLeft } from '../../../numerics/dense';
import { heap } from '../../../numerics/heap';
import { congruent, type Matrix3, toMatrix } from '../../mechanics/symmetric3';
import type { CoordinateSamples, Jacobian } from '../mesh/shape';
import { EDGE_TURNS } from '../reference/shape-functions';
import type { ReferenceElement, VectorOperand } from '../reference/triangle';
import { sectionFactors } from './section-factors';
import { type ElementView, jacobianAt, makeSite, type Site } from './view';

/** Where the columns of each kind of unknown go. A thin plate has no shear columns. */
export interface LiftingTargets {
  deflection: Block;
  shear: Block | null;
  rotation: Block;
}

/** The derivative of the position along an edge. */
export function edgeVelocity(j: Jacobian, edge: number): [number, number] {
  return edge === 0 ? [j[0], j[2]] : edge === 1 ? [j[1], j[3]] : [j[1] - j[0], j[3] - j[2]];
}

/** +1 where an edge's direction turned clockwise points out of the element. */
export function outwardSign(edge: number, determinant: number): number {
  return determinant > 0 ? EDGE_TURNS[edge] : -EDGE_TURNS[edge];
}

/** t · (a ⊗ b symmetrised), for a row t that acts on strains (xx, yy, 2xy). */
function along(t: Matrix3, row: number, ax: number, ay: number, bx: number, by: number): number {
  return t[3 * row] * ax * bx + t[3 * row + 1] * ay * by + t[3 * row + 2] * (ax * by + ay * bx);
}

const liftingWeights = new Float64Array(3 * 9);

/** The factors of each component on the nine lifting tables, and on α along each edge. */
function uniformWeights(
  { jacobian, determinant, xiX, xiY, etaX, etaY, root, section }: Site,
  onRotation: number[][],
): void {
  const factor = sectionFactors(section).bending;
  for (let c = 0; c < 3; c++) {
    liftingWeights[9 * c] = -root * along(factor, c, xiX, xiY, xiX, xiY);
    liftingWeights[9 * c + 1] = -root * along(factor, c, etaX, etaY, etaX, etaY);
    liftingWeights[9 * c + 2] = -root * along(factor, c, xiX, xiY, etaX, etaY);
  }
  for (let edge = 0; edge < 3; edge++) {
    const tangent = edgeVelocity(jacobian, edge);
    const length = Math.sqrt(tangent[0] * tangent[0] + tangent[1] * tangent[1]);
    const nx = tangent[1] / length;
    const ny = -tangent[0] / length;
    for (let c = 0; c < 3; c++) {
      const moment = (outwardSign(edge, determinant) * length * along(factor, c, nx, ny, nx, ny)) / root;
      liftingWeights[9 * c + 3 + 2 * edge] = moment * (xiX * nx + xiY * ny);
      liftingWeights[9 * c + 4 + 2 * edge] = moment * (etaX * nx + etaY * ny);
      onRotation[edge][c] = -moment;
    }
  }
}

const rotationWeights = [0, 1, 2].map(() => [0, 0, 0]);

/** `weights` holds the factor of each component on each edge. */
function writeRotations({ degree, rotation }: ReferenceElement, weights: number[][], out: Block): void {
  for (let edge = 0; edge < 3; edge++) combine([rotation[edge]], weights[edge], part(out, 0, edge * degree));
}

export function liftUniform({ reference, sites }: ElementView, { deflection, shear, rotation }: LiftingTargets): void {
  uniformWeights(sites[0], rotationWeights);
  combine(reference.gradient.lifting, liftingWeights, deflection);
  writeRotations(reference, rotationWeights, rotation);
  if (shear) combine(reference.shear().lifting, liftingWeights, shear, -1);
}

/**
 * The transposed map from the polynomial τ̂ to the moment τ = Fτ̂Fᵀ/(det F)², with F = J J₀⁻¹. It keeps τₙₙ a polynomial
 * times a weight that neighbours share. Its rows act on strains.
 */
export function piolaTransposed(j: Jacobian, middle: Site): Matrix3 {
  const a = j[0] * middle.xiX + j[1] * middle.etaX;
  const b = j[0] * middle.xiY + j[1] * middle.etaY;
  const c = j[2] * middle.xiX + j[3] * middle.etaX;
  const d = j[2] * middle.xiY + j[3] * middle.etaY;
  const s = 1 / (a * d - b * c) ** 2;
  return [
    s * a * a,
    s * c * c,
    s * a * c,
    s * b * b,
    s * d * d,
    s * b * d,
    2 * s * a * b,
    2 * s * c * d,
    s * (a * d + b * c),
  ];
}

export function middleSite({ sites }: ElementView): Site {
  return sites[Math.floor(0.4 * Math.sqrt(sites.length)) * Math.sqrt(sites.length) + (Math.sqrt(sites.length) >> 1)];
}

const TABLES = 5;

/** For each sample point and component, the factors on the five sampled tables of θ̂. Returns the factors on α. */
function writeLiftingWeights(
  view: ElementView,
  shape: [CoordinateSamples, CoordinateSamples],
  weights: number,
): number[][] {
  const { points } = view.reference;
  const [x, y] = shape;
  const middle = middleSite(view);
  const { f64 } = heap;
  view.sites.forEach(({ jacobian, determinant, xiX, xiY, etaX, etaY }, q) => {
    const piola = piolaTransposed(jacobian, middle);
    const scale = -Math.sqrt(points.weights[q]) * Math.abs(determinant);
    for (let c = 0; c < 3; c++) {
      const at = weights + (3 * q + c) * TABLES;
      const xx = scale * along(piola, c, xiX, xiY, xiX, xiY);
      const ee = scale * along(piola, c, etaX, etaY, etaX, etaY);
      const xe = scale * along(piola, c, xiX, xiY, etaX, etaY);
      const bendX = xx * x.byXiXi[q] + ee * x.byEtaEta[q] + xe * x.mixed[q];
      const bendY = xx * y.byXiXi[q] + ee * y.byEtaEta[q] + xe * y.mixed[q];
      f64[at] = -(bendX * xiX + bendY * xiY);
      f64[at + 1] = -(bendX * etaX + bendY * etaY);
      f64[at + 2] = xx;
      f64[at + 3] = ee;
      f64[at + 4] = xe;
    }
  });
  return [0, 1, 2].map((edge) => {
    const chord = Math.hypot(...edgeVelocity(view.element.jacobian, edge));
    const onRotation = [0, 0, 0];
    for (let i = 0, q = points.inside + edge * points.perEdge; i < points.perEdge; i++, q++) {
      const { jacobian, xiX, xiY, etaX, etaY } = makeSite(0, 0, jacobianAt(shape, q), 1, middle.section);
      const piola = piolaTransposed(jacobian, middle);
      const tangent = edgeVelocity(jacobian, edge);
      const speed = Math.sqrt(tangent[0] ** 2 + tangent[1] ** 2);
      const nx = tangent[1] / speed;
      const ny = -tangent[0] / speed;
      for (let c = 0; c < 3; c++) {
        const moment = outwardSign(edge, middle.determinant) * speed * along(piola, c, nx, ny, nx, ny);
        const scale = Math.sqrt(points.weights[q]) * moment;
        f64[weights + (3 * q + c) * TABLES] = scale * (xiX * nx + xiY * ny);
        f64[weights + (3 * q + c) * TABLES + 1] = scale * (etaX * nx + etaY * ny);
        // α is a polynomial times speed / chord, so this is the same at every point of the edge.
        onRotation[c] = (-moment * speed) / chord;
      }
    }
    return onRotation;
  });
}

/** Adds the right-hand side of the lifting for an element that is curved or of varying section. */
export function liftSampled(
  view: ElementView,
  shape: [CoordinateSamples, CoordinateSamples],
  targets: LiftingTargets,
): void {
  const { points, weightedModes, gradient } = view.reference;
  const tests = part(weightedModes, 0, 0, points.count, gradient.rows);
  heap.scope(() => {
    const weights = allocate(3 * points.count, TABLES);
    const onRotation = writeLiftingWeights(view, shape, weights.address);
    const write = (operand: VectorOperand, sign: number, out: Block): void => {
      const samples = allocateRaw(points.count, operand.functions);
      const modes = part(out, 0, 0, 3 * gradient.rows, operand.functions);
      for (let c = 0; c < 3; c++) {
        combineByRow(operand.samples(), everyRow(weights, c, 3), samples);
        multiplyTransposedLeft(tests, samples, everyRow(modes, c, 3), sign);
      }
    };
    write(gradient, 1, targets.deflection);
    if (targets.shear) write(view.reference.shear(), -1, targets.shear);
    writeRotations(view.reference, onRotation, targets.rotation);
  });
}

function transposed(m: Matrix3): Matrix3 {
  return [m[0], m[3], m[6], m[1], m[4], m[7], m[2], m[5], m[8]];
}

const SYMMETRIC_ENTRIES = toMatrix([0, 1, 2, 3, 4, 5]);

/** The Cholesky factor L of ∫ τ·D⁻¹τ, left on the heap. L⁻¹ takes the lifting's right-hand side to the strain rows. */
export function factorCompliance(view: ElementView): Block {
  const { points, weightedModes, gradient } = view.reference;
  const [modes, size] = [gradient.rows, 3 * gradient.rows];
  const middle = middleSite(view);
  const factor = allocate(size, size);
  heap.scope(() => {
    const [weights, samples] = [allocateRaw(points.inside, 6), allocateRaw(points.inside, 6 * modes)];
    view.sites.forEach(({ section, jacobian, determinant }, q) => {
      const flexibility = congruent(sectionFactors(section).compliance, transposed(piolaTransposed(jacobian, middle)));
      for (let k = 0; k < 6; k++) heap.f64[rowAt(weights, q) + k] = Math.abs(determinant) * flexibility[k];
    });
    const tests = part(weightedModes, 0, 0, points.inside, modes);
    for (let k = 0; k < 6; k++)
      combineByRow([tests], part(weights, 0, k, points.inside, 1), part(samples, 0, k * modes));
    const integrals = multiplyTransposedLeft(tests, samples);
    const { f64 } = heap;
    // The factorisation reads only the upper triangle.
    for (let i = 0; i < modes; i++) {
      for (let entry = 0; entry < 9; entry++) {
        const from = rowAt(integrals, i) + SYMMETRIC_ENTRIES[entry] * modes;
        const to = rowAt(factor, 3 * i + Math.floor(entry / 3)) + (entry % 3);
        for (let j = i; j < modes; j++) f64[to + 3 * j] = f64[from + j];
      }
    }
  });
  const turned = view.sites.some(({ determinant }) => determinant * middle.determinant <= 0);
  if (turned || !cholesky(factor)) throw new FoldedElementError(view.element.triangle);
  return factor;
}

/** A curved element overlaps itself, so its coarse triangle has to be meshed finer. */
export class FoldedElementError extends Error {
  readonly triangle: number;

  constructor(triangle: number) {
    super('A curved element folds over.');
    this.triangle = triangle;
  }
}
