/** Plate `index` of a seed: a shape of one family with random supports, section, analysis, scale and place. */
import { SingularValueDecomposition } from 'ml-matrix';
import { loopEdges } from '../../src/engine/mechanics/edge-conditions';
import { loopBounds, loopContains, loopCurves } from '../../src/geometry/loops';
import { pressure, rigidity, STEEL, solid } from '../../tests/support/plates';
import { transformLoop, transformPoint } from '../../tests/support/random-plates';
import { dice as diceFor } from './draw';
import { FAMILIES } from './shapes';
import { VARIANTS } from './variants';

const SUPPORTS = ['clamped', 'clamped', 'simple', 'simple', 'free', 'free', 'free', 'guided', 'simple-soft', 'springs'];

/** Components of the symmetric tensor [xx, yy, xy] after a similarity's mirror and turn. */
export function turnTensor([xx, yy, xy], { angle, mirror }) {
  const [a, b] = [transformPoint([1, 0], { angle, mirror }), transformPoint([0, 1], { angle, mirror })];
  const part = (i, j) => xx * a[i] * a[j] + yy * b[i] * b[j] + xy * (a[i] * b[j] + b[i] * a[j]);
  return [part(0, 0), part(1, 1), part(0, 1)];
}

/** Whether the supports leave a rigid motion, judged without the engine. */
function isMechanism(loops, points) {
  const rows = points.map(([x, y]) => [1, x, y]);
  for (const loop of loops) {
    loopCurves(loop).forEach((curve, i) => {
      const { support } = loopEdges(loop)[i];
      for (const t of [0, 0.3, 0.7, 1]) {
        const [x, y] = curve.velocity(0.1 + 0.8 * t);
        if (support !== 'free' && support !== 'guided') rows.push([1, ...curve.point(t)]);
        if (!/free|simple/.test(support)) rows.push([0, y / Math.hypot(x, y), -x / Math.hypot(x, y)]);
      }
    });
  }
  return rows.length < 3 || new SingularValueDecomposition(rows).diagonal[2] < 1e-9;
}

function pointInside({ between }, [outline, ...holes]) {
  const { min, max } = loopBounds(outline);
  for (;;) {
    const at = [between(min[0], max[0]), between(min[1], max[1])];
    if (loopContains(outline, at) && !holes.some((hole) => loopContains(hole, at))) return at;
  }
}

/** The analysis with its loads, as a function of where the plate is put. */
function drawAnalysis(dice, loops, stiffness, loaded) {
  const { between, pick } = dice;
  const kind = loaded ? 1 : between();
  if (kind < 0.35) {
    const count = pick([1, 3, 6, 10, 20]);
    return () => ({ analysis: { type: 'modes', count } });
  }
  if (kind < 0.45) {
    const forces = [-1, between(-1, 0.3), between(-0.5, 0.5)].map((share) => share * stiffness);
    const count = pick([1, 3]);
    return (place) => {
      const [Nx, Ny, Nxy] = turnTensor(forces, place);
      return { analysis: { type: 'buckling', count }, prestress: { Nx, Ny, Nxy, freeEdges: 'loaded' } };
    };
  }
  const [load, at] = [pick(['even', 'even', 'sloping', 'point']), pointInside(dice, loops)];
  const probes = [pointInside(dice, loops), pick(loopCurves(loops[0])).point(between(0.2, 0.8))];
  return (place) => {
    const [[x, y], [a, b]] = [place.shift, transformPoint([1 / place.scale, 0], { angle: place.angle })];
    const loads = {
      even: pressure(1000),
      sloping: pressure(`1000*(1+(${a})*(x-(${x}))+(${b})*(y-(${y})))`),
      point: { type: 'point', at: transformPoint(at, place), value: 100 },
    };
    const analysis = { type: 'static', linear: true };
    return { analysis, loads: [loads[load]], probes: probes.map((probe) => transformPoint(probe, place)) };
  };
}

/** `twin` is the same plate mirrored, turned and moved back to the origin, so that its coordinates share no digits. */
export function hardPlate(seed, index, variant = 'plain') {
  const { draw, loaded, holds } = VARIANTS[variant];
  const dice = diceFor(seed, index);
  const { between, chance, decades, pick } = dice;
  const family = Object.keys(FAMILIES)[index % Object.keys(FAMILIES).length];
  const shape = pick(Object.keys(FAMILIES[family]));
  const loops = FAMILIES[family][shape](dice);

  const scale = decades(1e-3, 100);
  const theory = chance(0.35) ? 'mindlin' : 'kirchhoff';
  const thickness = scale * decades(1e-3, 0.1);
  const D = rigidity(thickness);
  const springs = { translation: (decades(1, 1e5) * D) / scale ** 3, rotation: (decades(0.1, 1e3) * D) / scale };
  for (const loop of loops) {
    const everywhere = chance(0.2) ? pick(SUPPORTS) : undefined;
    for (const edge of loopEdges(loop)) edge.support = everywhere ?? pick(SUPPORTS);
  }
  const props = Array.from({ length: pick([0, 0, 0, 0, 0, 0, 1, 3]) }, () => ({
    at: chance(0.3) ? pick(loopCurves(loops[0])).point(0) : pointInside(dice, loops),
    ...(chance(0.3) && { stiffness: (decades(10, 1e4) * D) / scale ** 2 }),
  })).filter(({ at }, i, all) => all.findIndex((other) => `${other.at}` === `${at}`) === i);
  const mechanism =
    !holds &&
    isMechanism(
      loops,
      props.map(({ at }) => at),
    );
  for (const edge of loops.flatMap(loopEdges)) if (edge.support === 'springs') edge.support = springs;
  const analysisAt = drawAnalysis(dice, loops, D / scale ** 2, loaded);
  // About the lowest frequency of a simply supported square of that size.
  const hertz = (Math.PI * Math.sqrt(D / (STEEL.density * thickness))) / scale ** 2;
  const inside = () => pointInside(dice, loops);
  const variantAt = draw({ dice, inside, scale, thickness, rigidity: D, hertz });

  const put = (place) => {
    const [outline, ...holes] = loops.map((loop) => transformLoop(loop, place));
    const supports = props.map((prop) => ({ type: 'point', ...prop, at: transformPoint(prop.at, place) }));
    const model = { version: 1, outline, holes, theory, section: solid(thickness), supports, ...analysisAt(place) };
    return { model: { ...model, ...variantAt(place, model) }, place };
  };
  const distance = chance(0.3) ? scale * decades(10, 1e4) : 0;
  const shift = [distance * between(-1, 1), distance * between(-1, 1)];
  const angle = chance(0.25) ? 0 : between(0, 360);
  return {
    family,
    shape,
    mechanism,
    ...put({ scale, angle, mirror: false, shift }),
    twin: put({ scale, angle: between(0, 360), mirror: true, shift: [0, 0] }),
  };
}
