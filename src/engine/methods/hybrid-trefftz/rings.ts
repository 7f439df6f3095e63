/** The functions of an element around a hole, a column or a drop, carried outward ring by ring (Jirousek and N'Diaye). */
import type { Point } from '../../../model/types';
import {
  amplitudes,
  type Harmonic,
  type Interior,
  type PolarPart,
  type PressureTerm,
  polarShape,
  type Radial,
  type Rigidity,
  type Shape,
  trefftzSequence,
  wavesOf,
} from './polar';
import { solveSmall } from './small-systems';

/** It reaches from `from` to the next ring. `pressure` is its own weight. */
export interface Ring extends Rigidity {
  from: number;
  pressure: number;
}

/** The stiffnesses of a hole's edge are per length, and those of a column are whole. `Infinity` is rigid. */
export interface Core {
  kind: 'hole' | 'column';
  radius: number;
  translation: number;
  rotation: number;
}

export interface Hub {
  centre: Point;
  core?: Core;
  rings: Ring[];
  /** Per length on a hole's edge. Otherwise the force is whole, and acts at the centre. */
  force: number;
  moment: number;
}

/** f, f′, Mr and Vr, which are continuous from ring to ring. */
type State = number[];

function stateOf(radial: Radial, k: number, r: number): State {
  const { D, nu } = radial;
  const [f, slope, bend, laplacian, gradient] = amplitudes(radial, k, r);
  const shear = gradient - ((1 - nu) * k * k * (slope - f / r)) / (r * r);
  return [f, slope, -D * (bend + nu * (laplacian - bend)), -D * shear];
}

const baseTerms = (k: number): PolarPart[] => [
  { amount: 1, power: k },
  { amount: 1, power: k + 2 },
  { amount: 1, power: -k, log: k === 0 },
  { amount: 1, power: 2 - k, log: k < 2 },
];

/** The two states at the core that meet its conditions. The first is the rigid motion, where that is free. */
function coreStates({ kind, radius, translation, rotation }: Core, k: number, D: number): [State, State] {
  const [moment, shear] = [D / radius ** 2, D / radius ** 3];
  if (kind === 'hole') {
    if (k === 1 && translation === 0 && rotation === 0)
      return [
        [1, 1 / radius, 0, 0],
        [1, 0, 0, 0],
      ];
    return [
      translation === Infinity ? [0, 0, 0, shear] : [1, 0, 0, translation],
      rotation === Infinity ? [0, 0, moment, 0] : [0, 1 / radius, -rotation / radius, 0],
    ];
  }
  const stiffness = [translation / (2 * Math.PI * radius), rotation / (Math.PI * radius ** 3)][k] ?? Infinity;
  return [
    stiffness === Infinity ? [0, 0, 0, shear] : [1, k / radius, 0, stiffness],
    [0, 0, moment, k === 1 ? shear : 0],
  ];
}

/** A function from the ring where it starts. `loads` gives each ring's particular terms, in r over the ring's scale. */
function carry(
  rings: Ring[],
  k: number,
  start: { state: State } | { amounts: number[] },
  loads: (ring: Ring, scale: number) => PolarPart[] = () => [],
): Radial[] {
  const base = baseTerms(k);
  const pieces: Radial[] = [];
  for (const [index, ring] of rings.entries()) {
    const { D, nu } = ring;
    const scale = ring.from || rings[1]?.from || 1;
    const load = loads(ring, scale);
    const scaled = (state: State): State => state.map((entry, n) => (entry * scale ** n) / (n < 2 ? 1 : D));
    const own = (terms: PolarPart[]): State => scaled(stateOf({ D, nu, scale, terms }, k, scale));
    const matching = (state: State): number[] => {
      const [columns, loaded] = [base.map((term) => own([term])), own(load)];
      return solveSmall(
        loaded.map((_, n) => columns.map((column) => column[n])),
        scaled(state).map((entry, n) => entry - loaded[n]),
      );
    };
    let amounts: number[];
    if (index > 0) amounts = matching(stateOf(pieces[index - 1], k, scale));
    else amounts = 'state' in start ? matching(start.state) : start.amounts;
    pieces.push({ D, nu, scale, terms: [...amounts.map((amount, n) => ({ ...base[n], amount })), ...load] });
  }
  return pieces;
}

/** The two functions of a harmonic. Beyond the first they are mixed to end as r^k and r^(k+2), which keeps them apart. */
function homogeneous({ core, rings }: Hub, k: number, scale: number): Radial[][] {
  const starts = core
    ? coreStates(core, k, rings[0].D).map((state) => ({ state }))
    : [{ amounts: [1, 0] }, { amounts: [0, 1] }];
  const [first, second] = starts.map((start) => carry(rings, k, start));
  if (k < 2) return [first, second];
  const last = rings.length - 1;
  const ends = [0, 1].map((n) => [first, second].map((pieces) => pieces[last].terms[n].amount));
  return [0, 1].map((n) => {
    const size = (first[last].scale / scale) ** (k + 2 * n);
    const [a, b] = solveSmall(ends, n === 0 ? [size, 0] : [0, size]);
    return first.map((piece, ring) => ({
      ...piece,
      terms: piece.terms.map((term, j) => ({ ...term, amount: a * term.amount + b * second[ring].terms[j].amount })),
    }));
  });
}

export interface HubInterior extends Interior {
  /** The force on a column's head, and its moments about the centre. */
  headLoads: [number, number, number];
}

export function hubInterior(hub: Hub, scale: number, count: number, pressure: PressureTerm[]): HubInterior {
  const { centre, core, rings } = hub;
  const shape = (wave: Harmonic, pieces: Radial[]): Shape =>
    polarShape(
      centre,
      wave,
      (r) =>
        pieces[
          Math.max(
            0,
            rings.findLastIndex(({ from }) => from <= r),
          )
        ],
    );
  const pairs: Radial[][][] = [];
  const omitsLift = !core?.translation;
  const omitsTilt = !core?.rotation && (core?.kind === 'column' || omitsLift);
  const rigid = [...(omitsLift ? [] : wavesOf(0)), ...(omitsTilt ? [] : wavesOf(1))];
  const functions = [...rigid.map((wave) => ({ ...wave, raised: false })), ...trefftzSequence(count)].map((wave) => {
    pairs[wave.k] ??= homogeneous(hub, wave.k, scale);
    return shape(wave, pairs[wave.k][Number(wave.raised)]);
  });

  const headLoads: HubInterior['headLoads'] = [0, 0, 0];
  const highest = Math.max(0, ...pressure.map(({ k }) => k));
  const waves = Array.from({ length: highest + 1 }, (_, k) => wavesOf(k)).flat();
  const particular = waves.map(({ k, sine }, index) => {
    const termsOn = (ring: Ring): PolarPart[] => [
      ...pressure.filter((term) => term.k === k && term.sine === sine),
      ...(k === 0 ? [{ amount: ring.pressure, power: 0 }] : []),
    ];
    const loads = (ring: Ring, own: number): PolarPart[] =>
      termsOn(ring).map(({ amount, power }) => ({
        power: power + 4,
        amount:
          (amount * (own / scale) ** power * own ** 4) /
          (ring.D * ((power + 4) ** 2 - k * k) * ((power + 2) ** 2 - k * k)),
      }));
    if (!core) {
      const underForce = k === 0 ? (hub.force * (rings[1]?.from ?? 1) ** 2) / (8 * Math.PI * rings[0].D) : 0;
      return shape({ k, sine }, carry(rings, k, { amounts: [0, 0, 0, underForce] }, loads));
    }
    const { kind, radius } = core;
    let state = k === 0 ? [0, 0, hub.moment, -hub.force] : [0, 0, 0, 0];
    if (kind === 'column' && k < 2) {
      const onHead = termsOn(rings[0]).reduce(
        (sum, { amount, power }) => sum + (amount * (radius / scale) ** power * radius) / (power + 2 + k),
        k === 0 ? hub.force / (2 * Math.PI * radius) : 0,
      );
      headLoads[index] = onHead * Math.PI * radius * (k === 0 ? 2 : radius);
      state = [0, 0, 0, -onHead];
    }
    return shape({ k, sine }, carry(rings, k, { state }, loads));
  });
  return { centre, functions, particular, omitsLift, omitsTilt, headLoads };
}
