/** Reading a discrete deflection: its values anywhere, its peak and its probes. */

import type { DiscreteBeam } from './discretise';
import { peakAlong } from './peak';
import { type BeamProblem, SAME_PLACE } from './problem';
import type { BeamProbeResult, BeamState } from './solution';
import { combine, locate, type Space, shapesAt } from './space';

/** Makes the states of one mesh. They share the shape functions at the places that were last asked for. */
export function stateMaker({ space, problem: { EI } }: DiscreteBeam): (x: Float64Array) => BeamState {
  const sitesAt = (places: Float64Array): (ReturnType<typeof locate> & { shapes: Float64Array[] })[] =>
    Array.from(places, (place) => {
      const site = locate(space, place);
      return { ...site, shapes: shapesAt(site.element, site.t) };
    });
  let known = { places: new Float64Array(0), sites: sitesAt(new Float64Array(0)) };
  return (x) => (places) => {
    if (places.length !== known.places.length || places.some((place, i) => place !== known.places[i]))
      known = { places: places.slice(), sites: sitesAt(places) };
    const [w, slope, M, Q] = [1, 1, -EI, -EI].map((scale, order) => {
      const values = new Float64Array(places.length);
      for (let i = 0; i < values.length; i++)
        values[i] += scale * combine(known.sites[i].element, known.sites[i].shapes[order], x);
      return values;
    });
    return { w, slope, M, Q };
  };
}

/** `count` places in every element, crowded toward its ends, and the end of the beam. */
export function samplePlaces({ elements, nodes }: Space, count: number): Float64Array {
  const shares = Array.from({ length: count }, (_, i) => (1 - Math.cos((Math.PI * i) / count)) / 2);
  const places = elements.flatMap(({ from, to }) => shares.map((share) => from + share * (to - from)));
  return Float64Array.from([...places, nodes[nodes.length - 1]]);
}

export function peakOf(space: Space, state: BeamState): { w: number; at: number } {
  return peakAlong(state, samplePlaces(space, space.degree), 1e-9);
}

/** The shapes, each scaled so that its largest deflection is +1. */
export function unitStates(beam: DiscreteBeam, shapes: Float64Array[]): BeamState[] {
  const stateOf = stateMaker(beam);
  return shapes.map((shape) => {
    let scaled: BeamState | undefined;
    // Finding the peaks is dear, and most passes never show their shapes.
    return (places) => {
      if (!scaled) {
        const { w } = peakOf(beam.space, stateOf(shape));
        scaled = stateOf(shape.map((entry) => entry / w));
      }
      return scaled(places);
    };
  });
}

export function readProbes({ probes }: BeamProblem, state: BeamState): BeamProbeResult[] {
  const { w, slope, M, Q } = state(probes);
  return Array.from(probes, (x, i) => ({ at: [x], w: w[i], slope: slope[i], M: M[i], Q: Q[i] }));
}

export function jumpWarnings({ probes, stations, length }: BeamProblem): string[] {
  const inner = stations.slice(1, -1);
  const place = probes.find((x) => inner.some((station) => Math.abs(x - station) <= SAME_PLACE * length));
  if (place === undefined) return [];
  return [`The shear jumps under a point load, as at x = ${place} m. A probe there gives Q just past the load.`];
}
