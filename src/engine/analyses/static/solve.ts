/** Linear bending: K x = f for each load case. Every loading is a weighted sum of the cases. */
import { loadingFactors } from '../../../model/combinations';
import { PlateError } from '../../../model/failure';
import { caseOf, loadCases } from '../../../model/load-cases';
import type { Point } from '../../../model/types';
import { combinations, dot, innerProducts } from '../../../numerics/vectors';
import type { Reactions } from '../../physics/discretisation';
import { findReactions } from '../../physics/reactions/reactions';
import { appliedForces, type Stage } from '../../physics/stage';
import type { SupportResult } from '../../result';

export interface Deflected extends Reactions {
  /** f · x, which is twice the stored energy. */
  work: number;
}

export interface StaticSolution {
  /** All the loads together, then each load case, then each combination. */
  loadings: Deflected[];
  /** The displacement of each case, and under each of the other loads. */
  vectors: Float64Array[];
  /** The weights on those that give each loading and each of the others, unless they are the same. */
  mixtures?: Float64Array;
  roundOff: number;
}

const MECHANISMS = [
  'The plate can tip or lift as a rigid body in one way, like a door on its hinge. Clamp an edge, or add a support off the line of the others.',
  'The plate can move as a rigid body in two ways. Support an edge, or three points that are not in line.',
  'Nothing holds the plate, so it cannot carry a load. Support an edge, or three points that are not in line.',
];

export function requireSupport(rigidModes: number): void {
  if (rigidModes > 0) throw new PlateError('unsupported-plate', MECHANISMS[rigidModes - 1]);
}

function superpose(cases: Reactions[], factors: number[]): Reactions {
  const sum = (of: (part: Reactions) => number): number =>
    cases.reduce((total, part, k) => total + factors[k] * of(part), 0);
  const supports = cases[0].supports.map(({ moments }, i): SupportResult => {
    const moment = (axis: number): number => sum((part) => part.supports[i].moments?.[axis] ?? 0);
    return { force: sum((part) => part.supports[i].force), ...(moments && { moments: [moment(0), moment(1)] }) };
  });
  return {
    load: sum(({ load }) => load),
    reaction: sum(({ reaction }) => reaction),
    loopReactions: cases[0].loopReactions?.map((_, loop) => sum((part) => part.loopReactions?.[loop] ?? 0)),
    loopMoments: cases[0].loopMoments?.map(
      (_, loop) => [0, 1].map((axis) => sum((part) => part.loopMoments?.[loop][axis] ?? 0)) as Point,
    ),
    supports,
  };
}

/** A work under this share of its terms has lost half its digits, and is found from the summed vectors instead. */
const CANCELLED = 1e-8;

/** f · x of each weighted sum of the cases. */
function worksOf(forces: Float64Array[], displacements: Float64Array[], factors: number[][]): number[] {
  const products = innerProducts(forces, displacements);
  return factors.map((own) => {
    let [work, terms] = [0, 0];
    own.forEach((factor, k) => {
      work += factor * dot(own, products.subarray(k * own.length));
      terms += factor ** 2 * products[k * (own.length + 1)];
    });
    if (work >= CANCELLED * terms) return work;
    const [[force], [displacement]] = [forces, displacements].map((all) => combinations(Float64Array.from(own), all));
    return dot(force, displacement);
  });
}

/** `others` are further loads, with no reactions. With `rough`, round-off is left in. */
export function solveStatic(
  { system, plate, motions, deflect }: Stage,
  others: Float64Array[],
  rough: boolean,
): StaticSolution {
  requireSupport(plate.rigidModes);
  const { model } = system.problem;
  const names = loadCases(model);
  const loads =
    names.length > 0
      ? names.map((name) => appliedForces(system, (load) => caseOf(load) === name))
      : [appliedForces(system)];
  const forces = loads.map((own) => own.toVector());
  const { vectors, roundOff } = deflect([...forces, ...others], rough);
  const displacements = vectors.slice(0, forces.length);
  const cases = findReactions(system, motions(), loads, displacements);
  const factors = loadingFactors(model, names.length > 0 ? names : ['']);
  const works = worksOf(forces, displacements, factors);
  const rows = [
    ...factors.map((own) => vectors.map((_, k) => own[k] ?? 0)),
    ...others.map((_, other) => vectors.map((_, k) => Number(k === forces.length + other))),
  ];
  return {
    loadings: factors.map((own, k) => ({ ...superpose(cases, own), work: works[k] })),
    vectors,
    mixtures: factors.length > 1 ? Float64Array.from(rows.flat()) : undefined,
    roundOff,
  };
}
