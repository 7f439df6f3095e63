/** How many modes the first mesh is made for. By Weyl's law, A k²/4π lie below a bending wave with D k⁴ = ρh ω². */
import { clamp } from 'es-toolkit';
import { meanRigidity } from '../../mechanics/section';
import type { Problem } from '../../problem/problem';
import { highestOmega, type Vibration } from './vibration';

const PLANNED_MODES = { fewest: 10, most: 400 };

/** A mesh for this many times the modes is near enough for the second pass to be the last. Empirical. */
const MARGIN = 1.4;

/** Where tension, a foundation or a varying section has a say, the indicators are left to find the waves. */
function modesBelow({ model, domain, sections, inPlaneLoads }: Problem, omega: number): number {
  if (model.foundation || model.prestress || inPlaneLoads) return 0;
  const slowness = sections.fields.map((field) =>
    field.uniform ? Math.sqrt(field.at(0, 0).mass / meanRigidity(field.at(0, 0))) : 0,
  );
  return (domain.area * domain.frame.size ** 2 * omega * Math.min(...slowness)) / (4 * Math.PI);
}

/** A sudden point force puts every mode that still rings into the moments. Where those are too many, no mesh will do. */
function ringingModes(problem: Problem, { ringsUpTo }: Vibration): number {
  const { loads = [], probes = [] } = problem.model;
  const struck = probes.length > 0 && loads.some(({ type, time }) => type === 'point' && typeof time !== 'string');
  const count = struck ? modesBelow(problem, ringsUpTo) : 0;
  return count < PLANNED_MODES.most / 2 ? count : 0;
}

/** A range is narrow from this ratio of its ends on, and far up the spectrum above this many modes. */
const NARROW = { ratio: 0.75, modes: 30 };

/** The ω² in the middle of a narrow range far up the spectrum. A step towards it costs more, but far fewer are needed. */
export function centreOf(problem: Problem, vibration: Vibration): number | undefined {
  const [low, high] = [2 * Math.PI * Math.min(...vibration.frequencies), highestOmega(vibration)];
  return low >= NARROW.ratio * high && modesBelow(problem, high) > NARROW.modes ? low * high : undefined;
}

export function plannedModes(problem: Problem, vibration: Vibration): number {
  const count = Math.max(modesBelow(problem, highestOmega(vibration)), ringingModes(problem, vibration));
  return clamp(Math.round(MARGIN * count), PLANNED_MODES.fewest, PLANNED_MODES.most);
}
