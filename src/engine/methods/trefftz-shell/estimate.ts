/** The error of a shell's finest mesh, by Richardson extrapolation from the two before it. */

import { displayMesh } from '../../../geometry/display-mesh';
import { distance } from '../../../geometry/plane';
import type { Model, Point } from '../../../model/types';
import { largestMagnitude } from '../../../numerics/vectors';
import { ANSWER, type Errors, MOMENTS, type Quantity, SHEARS } from '../../adapt/quantity';
import { plateSize } from '../../post/probes';
import { toPoints } from '../../probes';
import type { Singularity } from '../../problem/singularities';
import { type Points, type Resultant, type Resultants, SINGULAR_REACH, type SingularPoint } from '../../solution';
import type { Loading, ShellPass } from './pass';

const SAMPLES = 800;

const SAFETY = 1.5;

/** The bounds on how much one halving of the elements is believed to divide the error. In theory it is 4 at best. */
const [SLOWEST, FASTEST] = [1.25, 3];

/** A change that is smaller than the one before by more than this is taken for luck. */
const LUCKY = 5;

/** Moments or membrane forces whose stresses are below this share of the others' are measured against that share. */
const NEGLIGIBLE = 0.05;

const KINDS = { moments: ['Mx', 'My', 'Mxy'], shears: ['Qx', 'Qy'], forces: ['Nx', 'Ny', 'Nxy'] } as const;
type Kind = keyof typeof KINDS;

/** One loading of one pass, at the probes and then at points that cover the plan. */
export type Reading = Resultants & { w: Float64Array; peak: number };

const MOMENTS_AND_FORCES: Quantity = { ...MOMENTS, subject: 'moments or membrane forces at the probes' };

export interface LoadingErrors {
  errors: Errors;
  /** Away from probes and singular points. */
  fields: { moments: number; shears: number };
}

export interface Gauge {
  read(pass: ShellPass): Reading[];
  /** For each loading, from the readings of three passes, the last of which is `pass`. */
  errors(pass: ShellPass, readings: Reading[][]): LoadingErrors[];
}

/** What is left after two successive changes, as the sum of a geometric series. */
function remainder(earlier: number, later: number, fastest: number): number {
  const ratio = Math.max(SLOWEST, Math.min(fastest, later > 0 ? earlier / later : fastest));
  return (SAFETY * Math.max(later, earlier / LUCKY)) / (ratio - 1);
}

/** How far the shear deflection under a nodal force may be from that under a disc as wide as the shell is thick. */
function underPointForces({ mesh }: ShellPass, { pointForces }: Loading): number {
  return mesh.points.reduce((largest, { node }, k) => {
    const around = mesh.elements.filter(({ nodes }) => nodes.includes(node));
    const { shear, thickness } = around[0].zone.section.at(...mesh.nodes[node]);
    const width = distance(around[0].corners[0], around[0].corners[2]);
    // The nodal force acts like a disc of about half the element's diagonal across.
    const spread = Math.abs(Math.log(width / 2 / Number(thickness))) + 0.5;
    return Math.max(largest, (Math.abs(pointForces[k]) * spread) / (Math.PI * shear[0]));
  }, 0);
}

/** An edge that is free to tilt has a layer about a thickness wide, which wider elements miss on every mesh alike. */
function unseenLayer({ mesh: { sides, elements, nodes } }: ShellPass, size: number): number {
  return sides.reduce((largest, { from, to, line, elements: [element] }) => {
    if (!line?.edge || line.condition.tilt || line.condition.rotation === Infinity) return largest;
    const thickness = Number(elements[element].zone.section.at(...nodes[from]).thickness);
    return distance(nodes[from], nodes[to]) > thickness ? Math.max(largest, (0.7 * thickness) / size) : largest;
  }, 0);
}

const share = (part: number, whole: number): number => (part > 0 ? part / Math.max(whole, part / 10) : 0);

export function shellGauge(model: Model, singularPoints: Singularity[]): Gauge {
  // Where moments grow as r^(μ−1), the error everywhere falls only as the elements' size to the power 2μ.
  const fastest = singularPoints.reduce((least, { exponent }) => Math.min(least, 4 ** exponent), FASTEST);
  const { probes = [] } = model;
  const cover = displayMesh(model.outline, model.holes ?? [], SAMPLES).points;
  const points: Points = Float64Array.from([...toPoints(probes), ...cover]);
  const size = plateSize(model);
  const everywhere = Array.from({ length: points.length / 2 }, (_, i) => i);
  /** The probes that report a kind, or the other points that are clear of where it is unbounded. */
  const regular = (kind: Kind, atProbes: boolean): number[] => {
    const unbounded = singularPoints.filter((point) => point[kind] === 'unbounded');
    return everywhere.filter((i) => {
      const at: Point = [points[2 * i], points[2 * i + 1]];
      const isClear = (point: SingularPoint): boolean =>
        distance(point.at, at) > (atProbes ? point.radius : SINGULAR_REACH * size);
      return i < probes.length === atProbes && unbounded.every(isClear);
    });
  };

  function rate(pass: ShellPass, loading: Loading, [coarse, middle, fine]: Reading[]): LoadingErrors {
    /** `rank` picks among the changes at the places: 1 is the largest. */
    const left = (names: readonly (Resultant | 'w')[], places: number[], rank = 1): number => {
      const change = (a: Reading, b: Reading): number =>
        Float64Array.from(places, (i) => Math.max(...names.map((name) => Math.abs(a[name][i] - b[name][i])))).sort()[
          Math.ceil(rank * places.length) - 1
        ] ?? 0;
      return remainder(change(coarse, middle), change(middle, fine), fastest);
    };
    const largest = (kind: Kind): number => {
      const places = regular(kind, false);
      return largestMagnitude(KINDS[kind].flatMap((name) => places.map((i) => fine[name][i])));
    };
    const lever = Number(pass.mesh.elements[0].zone.section.at(...pass.mesh.elements[0].centre).thickness) / 6;
    const [moments, forces] = [largest('moments'), largest('forces')];
    const bending = Math.max(moments, NEGLIGIBLE * forces * lever);
    const scales = {
      moments: bending,
      forces: Math.max(forces, (NEGLIGIBLE * moments) / lever),
      shears: Math.max(largest('shears'), bending / size),
    };
    const ofKind = (kind: Kind, atProbes: boolean): number =>
      share(left(KINDS[kind], regular(kind, atProbes), atProbes ? 1 : 0.98), scales[kind]);
    const ofPeak = remainder(Math.abs(coarse.peak - middle.peak), Math.abs(middle.peak - fine.peak), fastest);
    const deflection = Math.max(left(['w'], everywhere), ofPeak) + underPointForces(pass, loading);
    return {
      errors: new Map([
        [ANSWER, Math.max(share(deflection, fine.peak), unseenLayer(pass, size)) + pass.roundOff],
        [MOMENTS_AND_FORCES, Math.max(ofKind('moments', true), ofKind('forces', true))],
        [SHEARS, ofKind('shears', true)],
      ]),
      fields: { moments: Math.max(ofKind('moments', false), ofKind('forces', false)), shears: ofKind('shears', false) },
    };
  }

  return {
    read: ({ loadings }) =>
      loadings.map(({ state }) => ({
        ...state.resultants(points),
        w: state.deflection(points),
        peak: Math.abs(state.peak().w),
      })),
    errors: (pass, readings) =>
      pass.loadings.map((loading, k) =>
        rate(
          pass,
          loading,
          readings.map((reading) => reading[k]),
        ),
      ),
  };
}
