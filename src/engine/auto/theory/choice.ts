/** The cheapest theory that a richer one would change by under 2 %, judged on the first pass. */

import { sort } from 'd3-array';
import { range } from 'es-toolkit';
import { PlateError } from '../../../model/failure';
import { roughly } from '../../../model/format';
import type { Model, Theory } from '../../../model/types';
import { largestMagnitude } from '../../../numerics/vectors';
import type { EdgeCondition } from '../../mechanics/edge-conditions';
import { meanRigidity } from '../../mechanics/section';
import { slipErrors } from '../../mechanics/slip';
import { discAssumptions } from '../../problem/problem';
import { hasShearStiffness, isLoaded, statedTheory } from '../../problem/requirements';
import type { Pass, Task } from '../pass';
import { measureEnergies } from './energies';
import { findStressRaiser } from './stress-raisers';

/**
 * Limits on the estimate, which is a mean over the plate. The change at the worst point is up to a tenth more, and at
 * an edge that is free to twist up to 1.7 times as much. These ratios are empirical.
 */
const THIN_ENOUGH = { usual: 0.018, freeEdge: 0.0115 };

/** Past these, Mindlin's answer for layers that slip is no answer. From `NOTABLE_SLIP` on, the result says so. */
const GROSS_SLIP = { deflection: 0.1, stress: 0.25 };
const NOTABLE_SLIP = 0.05;

/** Combinations come after their cases, whose mixtures they are. Those with the shortest waves stand for the rest. */
const MOST = { cases: 200, combinations: 12 };
const HIGHEST_MODES = 2;

/** A model that is ready for its first pass in one theory. */
export interface Start {
  task: Task;
  /** Null if its first mesh is too large. */
  firstPass(): Pass | null;
}

export interface Settled {
  task: Task;
  first: Pass | null;
  assumptions: string[];
  /** What is known to be wrong with the theory. */
  warnings: string[];
  /** Whether the part needs a richer theory than the one that was solved. */
  unfit: boolean;
}

/** Mindlin's dispersion relation to first order, for the waves that the highest driving frequency raises. */
function drivenWaveShare({ fields: { problem, zones, mesh } }: Pass, omega: number): number {
  const [x, y] = problem.domain.frame.centre;
  const section = zones[0].section.at(x + mesh.elements[0].origin[0], y + mesh.elements[0].origin[1]);
  const rigidity = meanRigidity(section);
  const softness = rigidity / Math.min(section.shear[0], section.shear[2]) + section.rotaryInertia / section.mass;
  return (omega * Math.sqrt(section.mass / rigidity) * softness) / 2;
}

function solutionsOf({ fields, works }: Pass): number[] {
  const count = works?.length ?? fields.recovered.count;
  if (!isLoaded(fields.problem.model)) return range(count);
  const { columns, energies } = fields.recovered;
  const cases = Math.min(count, columns + 1, MOST.cases);
  const smoothness = (k: number): number => fields.state(k).peak().w ** 2 / energies[k] || Infinity;
  return [...range(cases), ...sort(range(cases, count), smoothness).slice(0, MOST.combinations)];
}

/** The largest relative change that shear makes in the answer. */
function largestChange({ goal: { shear: effect } }: Task, first: Pass): number {
  const { fields, works, reading } = first;
  const among = (solutions: number[]): number =>
    largestMagnitude(
      [...measureEnergies(fields, solutions, effect?.vibrates ?? false)].map(([k, { bending, shear, rotary }]) => {
        const work = works?.[k] ?? Infinity;
        if (!(bending > 0 && work > 0)) return 0;
        // Springs and tension shield the deflection but not the stress, and compression magnifies both.
        return (
          reading.effectOf?.(k, shear / bending) ??
          effect?.change?.(shear, rotary, work) ??
          shear / Math.min(bending, work)
        );
      }),
    );
  const solutions = solutionsOf(first);
  if (!effect?.vibrates) return Math.max(among(solutions), effect?.omega ? drivenWaveShare(first, effect.omega) : 0);
  // Shear grows with the wavenumber, so where the highest modes are far from needing it, none does.
  const highest = among(solutions.slice(-HIGHEST_MODES));
  return highest < THIN_ENOUGH.usual / 4 ? highest : Math.max(highest, among(solutions.slice(0, -HIGHEST_MODES)));
}

const isFreeToTwist = ({ tilt, rotation }: EdgeCondition): boolean => !tilt && rotation < Infinity;

/** Why the plate needs Mindlin theory, or else why not. */
function judgeThin(thin: Start): { first: Pass | null; needed: boolean; reason: string } {
  const { problem, singularities } = thin.task;
  const raiser = isLoaded(problem.model) && findStressRaiser(problem, singularities);
  if (raiser) return { first: null, needed: true, reason: raiser };
  const first = thin.firstPass();
  if (!first) return { first, needed: false, reason: '' };
  const change = largestChange(thin.task, first);
  const reason = thin.task.goal.shear?.says(change) ?? `shear adds ${roughly(change)} to the bending`;
  const twists = problem.domain.segments.some(
    ({ boundary }, segment) => boundary && isFreeToTwist(problem.segments[segment]),
  );
  if (isLoaded(problem.model) && twists && change > THIN_ENOUGH.freeEdge && change <= THIN_ENOUGH.usual)
    return { first, needed: true, reason: `${reason}, and more at its edges` };
  return { first, needed: change > THIN_ENOUGH.usual, reason };
}

/** No theory here lets layers slip, so where that decides the answer, only a model that names its theory is solved. */
function slipWarnings(first: Pass, chosen: boolean): string[] {
  const { sections, model } = first.fields.problem;
  const layered = sections.fields
    .flatMap((field) => (field.uniform ? field.at(0, 0) : []))
    .filter((own) => own.layeredRatio);
  if (layered.length === 0) return [];
  const share = largestMagnitude(
    [...measureEnergies(first.fields, solutionsOf(first), false)].map(([k, { bending, shear }]) =>
      bending > 0 && (first.works?.[k] ?? 1) > 0 ? shear / bending : 0,
    ),
  );
  const errors = layered.map((section) => slipErrors(section, share));
  const deflection = Math.max(0, ...errors.map((error) => error.deflection));
  const stress = isLoaded(model) ? Math.max(0, ...errors.map((error) => error.stress)) : 0;
  if (Math.max(deflection, stress) < NOTABLE_SLIP) return [];
  const evidence =
    'The stiff layers slip on the soft ones and bend by themselves, as the panes of laminated glass do. ' +
    `Mindlin theory makes the plate ${roughly(deflection)} too soft${stress > 0 ? `, and its face stress ${roughly(stress)} too low` : ''}.`;
  if (!chosen || (deflection < GROSS_SLIP.deflection && stress < GROSS_SLIP.stress)) return [evidence];
  const cure = 'Use one solid layer of the effective thickness, or choose a theory yourself to have its answer anyway.';
  throw new PlateError('method-not-applicable', `${evidence} ${cure}`, { path: 'theory' });
}

const NO_SHEAR = 'Kirchhoff theory, because a section that is given by its stiffnesses has none for shear.';

export function settleTheory(model: Model, start: (theory: Theory) => Start): Settled {
  const settled = ({ task }: Start, first: Pass | null, ...reasons: string[]): Settled => ({
    task,
    first,
    assumptions: [...reasons, ...discAssumptions(task.problem)],
    warnings: first && task.problem.mindlin ? slipWarnings(first, reasons.length > 0) : [],
    unfit: false,
  });
  const stated = statedTheory(model);
  const own = start(stated ?? 'kirchhoff');
  if (stated) return settled(own, own.firstPass());
  if (!hasShearStiffness(model)) return settled(own, own.firstPass(), NO_SHEAR);

  const { first, needed, reason } = judgeThin(own);
  if (!needed) return settled(own, first, `Kirchhoff theory, chosen because the plate is thin: ${reason}.`);
  const thick = start('mindlin');
  const thickPass = thick.firstPass();
  if (thickPass) return settled(thick, thickPass, `Mindlin theory, chosen because ${reason}.`);
  return {
    ...settled(own, first ?? own.firstPass(), 'Kirchhoff theory, because Mindlin theory would not fit in memory.'),
    warnings: [`The plate needs Mindlin theory, because ${reason}, but it is too large for that. Solve a part of it.`],
    unfit: true,
  };
}
