/** Linear bending: K x = f. */
import { loadingFactors } from '../../../model/combinations';
import { PlateError } from '../../../model/failure';
import { caseOf, loadCases } from '../../../model/load-cases';
import type { PlateModel, Point } from '../../../model/types';
import { addScaled, dot } from '../../../numerics/vectors';
import { solveRefined } from '../../fem/linear-solve';
import type { Discretisation, Reactions } from '../../physics/discretisation';
import type { SupportResult } from '../../result';

export interface Deflected extends Reactions {
  displacement: Float64Array;
  /** f · x, which is twice the stored energy. */
  work: number;
}

export interface StaticSolution {
  /** All the loads together, then each load case, then each combination. */
  loadings: Deflected[];
  others: Float64Array[];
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

type Case = Omit<Deflected, 'work'> & { forces: Float64Array };

function superpose(cases: Case[], factors: number[]): Deflected {
  const sum = (of: (part: Case) => number): number =>
    cases.reduce((total, part, k) => total + factors[k] * of(part), 0);
  const [displacement, forces] = (['displacement', 'forces'] as const).map((name) =>
    cases.reduce<Float64Array>(
      (total, part, k) => addScaled(total, factors[k], part[name]),
      new Float64Array(cases[0][name].length),
    ),
  );
  const supports = cases[0].supports.map(({ moments }, i): SupportResult => {
    const moment = (axis: number): number => sum((part) => part.supports[i].moments?.[axis] ?? 0);
    return { force: sum((part) => part.supports[i].force), ...(moments && { moments: [moment(0), moment(1)] }) };
  });
  return {
    displacement,
    work: dot(displacement, forces),
    load: sum(({ load }) => load),
    reaction: sum(({ reaction }) => reaction),
    loopReactions: cases[0].loopReactions?.map((_, loop) => sum((part) => part.loopReactions?.[loop] ?? 0)),
    loopMoments: cases[0].loopMoments?.map(
      (_, loop) => [0, 1].map((axis) => sum((part) => part.loopMoments?.[loop][axis] ?? 0)) as Point,
    ),
    supports,
  };
}

/** `others` are loads whose deflections are wanted only roughly. With `rough` all are, and round-off is left in. */
export function solveStatic(
  plate: Discretisation,
  model: PlateModel,
  others: Float64Array[] = [],
  rough = false,
): StaticSolution {
  requireSupport(plate.rigidModes);
  const names = loadCases(model);
  const factor = plate.factor();
  let roundOff = 0;
  const cases = (names.length > 0 ? names : [null]).map((name): Case => {
    const { vector, reactions } = plate.loads((load) => name === null || caseOf(load) === name);
    const solved = solveRefined((x) => plate.applyStiffness([x])[0], factor, vector, rough ? Infinity : 1e-9);
    roundOff = Math.max(roundOff, solved.roundOff);
    return { displacement: solved.x, forces: vector, ...reactions(solved.x) };
  });
  const factors = loadingFactors(model, names.length > 0 ? names : ['']);
  return { loadings: factors.map((own) => superpose(cases, own)), others: factor.solveMany(others), roundOff };
}
