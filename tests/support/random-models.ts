/** Seeded random models: a random plate with random supports, section, loads and probes. */
import { loopEdges } from '../../src/engine/mechanics/edge-conditions';
import { loopBounds, loopContains, loopCurves } from '../../src/geometry/loops';
import { pressure, solid } from './plates';
import { randomPlate, seededRandom } from './random-plates';

const SUPPORTS = [
  'clamped',
  'simple',
  'simple',
  'free',
  'free',
  'guided',
  'simple-soft',
  { translation: 1e6, rotation: 1e4 },
];

/** The first edge is clamped, so the plate is always held. */
export function supportedPlate(seed, supports = SUPPORTS) {
  const random = seededRandom(seed + 1);
  const { outline, holes } = randomPlate(seed);
  [outline, ...holes].flatMap(loopEdges).forEach((edge, i) => {
    edge.support = i === 0 ? 'clamped' : supports[Math.floor(random(0, supports.length))];
  });
  return { outline, holes };
}

export function randomModel(seed) {
  const random = seededRandom(seed + 2);
  const pick = (choices) => choices[Math.floor(random(0, choices.length))];
  const { outline, holes } = supportedPlate(seed);
  const { min, max } = loopBounds(outline);
  const inside = () => {
    const at = [random(min[0], max[0]), random(min[1], max[1])];
    return loopContains(outline, at) && !holes.some((hole) => loopContains(hole, at)) ? at : inside();
  };
  const theory = pick(['kirchhoff', 'kirchhoff', 'mindlin']);
  const section = solid(theory === 'mindlin' ? pick([0.003, 0.02, 0.15]) : 0.01);
  const model = {
    version: 1,
    outline,
    holes,
    theory,
    section,
    supports: random() < 0.25 ? [{ type: 'point', at: inside() }] : [],
  };
  if (random() < 0.45) return { ...model, analysis: { type: 'modes', count: pick([1, 3, 6, 10, 20]) } };
  const load = random() < 0.7 ? pressure(pick([1000, '1000*(1+x*y)'])) : { type: 'point', at: inside(), value: 100 };
  return { ...model, loads: [load], probes: [inside(), pick(loopCurves(outline)).point(random(0.2, 0.8))] };
}
