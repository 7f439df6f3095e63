/** The cheapest theory that a richer one would change by under 2 %, judged on the first pass. */

import { PlateError } from '../../../model/failure';
import { formatPercent } from '../../../model/format';
import { toDecimals } from '../../../model/rounding';
import type { Model, Theory } from '../../../model/types';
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

/** Combinations come after their cases, whose mixtures they are. */
const MOST_SOLUTIONS = 200;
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

function percent(share: number): string {
  if (share < 0.001) return 'under 0.1 %';
  return `about ${formatPercent(toDecimals(share, share < 0.03 ? 3 : 2))}`;
}

/** Mindlin's dispersion relation to first order, for the waves that the highest driving frequency raises. */
function drivenWaveShare({ fields: { problem, zones, mesh } }: Pass): number {
  const { analysis } = problem.model;
  if (analysis?.type !== 'harmonic') return 0;
  const omega = 2 * Math.PI * analysis.frequencies.reduce((a, b) => Math.max(a, b));
  const [x, y] = problem.domain.frame.centre;
  const section = zones[0].section.at(x + mesh.elements[0].origin[0], y + mesh.elements[0].origin[1]);
  const rigidity = meanRigidity(section);
  const softness = rigidity / Math.min(section.shear[0], section.shear[2]) + section.rotaryInertia / section.mass;
  return (omega * Math.sqrt(section.mass / rigidity) * softness) / 2;
}

/** For each solution: its shear energy over that of its bending, and the relative change that this makes in the answer. */
function shearEffects({ fields, works, reading }: Pass, last = MOST_SOLUTIONS): { share: number; change: number }[] {
  const { analysis } = fields.problem;
  const count = Math.min(
    works?.length ?? fields.recovered.count,
    isLoaded(fields.problem.model) ? MOST_SOLUTIONS : Infinity,
  );
  const solutions = Array.from({ length: count }, (_, k) => k).slice(-last);
  return [...measureEnergies(fields, solutions)].map(([k, { bending, shear, rotary }]) => {
    const work = works?.[k] ?? Infinity;
    if (!(bending > 0 && work > 0)) return { share: 0, change: 0 };
    const share = shear / bending;
    if (analysis === 'modes') return { share, change: Math.sqrt(1 + shear / work + rotary) - 1 };
    if (reading.effectOf) return { share, change: reading.effectOf(k, share) };
    // Springs and tension shield the deflection but not the stress, and compression magnifies both.
    return { share, change: analysis === 'buckling' ? shear / work : shear / Math.min(bending, work) };
  });
}

const largest = (values: number[]): number => values.reduce((a, b) => Math.max(a, b), 0);

function largestChange(first: Pass): number {
  const among = (last?: number): number => largest(shearEffects(first, last).map(({ change }) => change));
  // Shear grows with the wavenumber, so where the highest modes are far from needing it, none does.
  const highest = first.fields.problem.analysis === 'modes' ? among(HIGHEST_MODES) : Infinity;
  return highest < THIN_ENOUGH.usual / 4 ? highest : Math.max(among(), drivenWaveShare(first));
}

function describeChange({ problem: { analysis } }: Task, change: number): string {
  if (analysis === 'modes') return `shear and rotary inertia lower a frequency by ${percent(change / (1 + change))}`;
  if (analysis === 'buckling') return `shear lowers a buckling factor by ${percent(change / (1 + change))}`;
  if (analysis === 'transient' || analysis === 'harmonic') return `shear changes the response by ${percent(change)}`;
  return `shear adds ${percent(change)} to the bending`;
}

const isFreeToTwist = ({ tilt, rotation }: EdgeCondition): boolean => !tilt && rotation < Infinity;

/** Why the plate needs Mindlin theory, or else why not. */
function judgeThin(thin: Start): { first: Pass | null; needed: boolean; reason: string } {
  const { problem, singularities } = thin.task;
  const raiser = isLoaded(problem.model) && findStressRaiser(problem, singularities);
  if (raiser) return { first: null, needed: true, reason: raiser };
  const first = thin.firstPass();
  if (!first) return { first, needed: false, reason: '' };
  const change = largestChange(first);
  const reason = describeChange(thin.task, change);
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
  const share = largest(shearEffects(first).map((effect) => effect.share));
  const errors = layered.map((section) => slipErrors(section, share));
  const deflection = largest(errors.map((error) => error.deflection));
  const stress = isLoaded(model) ? largest(errors.map((error) => error.stress)) : 0;
  if (Math.max(deflection, stress) < NOTABLE_SLIP) return [];
  const evidence =
    'The stiff layers slip on the soft ones and bend by themselves, as the panes of laminated glass do. ' +
    `Mindlin theory makes the plate ${percent(deflection)} too soft${stress > 0 ? `, and its face stress ${percent(stress)} too low` : ''}.`;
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
