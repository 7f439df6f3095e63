/**
 * The shell element's strains at its 3 × 3 × 3 Gauss points, in the axes of its centre and weighed by energy. The
 * transverse shears are tied at the middles of the sides (Dvorkin and Bathe 1984).
 */

import { blend3, cross3, dot3, times3 } from '../../../geometry/space';
import type { Vector3 } from '../../mechanics/symmetric3';
import { bilinear, FACE_POINTS, LINE_POINTS, type Triad, triadOf } from './space';
import { COMPONENTS, MONOMIALS, TERMS, trialStrains, weighByEnergy } from './trial-strains';

/** u, v, w along the model's axes, then the rotations α about V1 and β about V2. */
export const PER_NODE = 5;
export const ORDER = 4 * PER_NODE;

export interface ShellNode {
  at: Vector3;
  triad: Triad;
}

export interface ShellMaterial {
  E: number;
  nu: number;
  shearFactor: number;
}

/** The covariant strains ξξ, ηη, ξη, ξζ, ηζ and ζζ. */
const COVARIANT = [
  [0, 0],
  [1, 1],
  [0, 1],
  [0, 2],
  [1, 2],
  [2, 2],
];

/** Each enhanced mode: its covariant strain, and its powers of ξ, η and ζ. */
export const ENHANCED = [0, 1].flatMap((zeta) => [
  [5, 0, 0, zeta],
  [5, 1, 0, zeta],
  [5, 0, 1, zeta],
  [0, 1, 0, zeta],
  [1, 0, 1, zeta],
  [2, 1, 0, zeta],
  [2, 0, 1, zeta],
]);

/** The stress behind Mx, My, Mxy, Qx, Qy, Nx, Ny and Nxy. */
export const STRESSES = [0, 1, 3, 4, 5, 0, 1, 3];

/** The columns of the samples: trial strains, enhanced strains, compatible strains, and what reads the resultants. */
export const FIRST_COMPATIBLE = TERMS + ENHANCED.length;
export const FIRST_READER = FIRST_COMPATIBLE + ORDER;
export const COLUMNS = FIRST_READER + STRESSES.length;
export const ROWS = 6 * FACE_POINTS.length * LINE_POINTS.length;

const CENTRE = bilinear(0, 0);
const TYING = [bilinear(0, -1), bilinear(0, 1), bilinear(-1, 0), bilinear(1, 0)];

/** What depends on Poisson's ratio alone. */
interface Tables {
  nu: number;
  /** The non-zero coefficients of the trial strains. */
  trial: { offset: number; monomial: number; value: number }[];
  /** The square root of the elasticity matrix. */
  root: number[][];
}

let lastTables: Tables | undefined;

function tablesFor(nu: number): Tables {
  if (lastTables && Math.abs(lastTables.nu - nu) < 1e-13) return lastTables;
  const trial = trialStrains(nu).flatMap((field, term) =>
    [...field].flatMap((value, k) => (value ? { offset: (k % 6) * COLUMNS + term, monomial: (k / 6) | 0, value } : [])),
  );
  const root = COMPONENTS.map((_, c) =>
    weighByEnergy(
      COMPONENTS.map((_, k) => Number(k === c)),
      nu,
    ),
  );
  lastTables = { nu, trial, root };
  return lastTables;
}

/** Fills `map`, 6 × 6, which takes covariant strains to local ones weighed by energy. Returns det J. */
function strainMap([a, b, c]: Vector3[], { root }: Tables, shear: number, map: Float64Array): number {
  const dual = [cross3(b, c), cross3(c, a), cross3(a, b)];
  const volume = dot3(a, dual[0]);
  map.fill(0);
  for (let k = 0; k < 6; k++) {
    const p = dual[COVARIANT[k][0]];
    const q = dual[COVARIANT[k][1]];
    for (let own = 0; own < 6; own++) {
      const i = COMPONENTS[own][0];
      const j = COMPONENTS[own][1];
      const strain = ((i === j ? p[i] * q[i] : p[i] * q[j] + p[j] * q[i]) * (own > 3 ? shear : 1)) / (volume * volume);
      if (own > 2) map[6 * own + k] = root[own][own] * strain;
      else for (let row = 0; row < 3; row++) map[6 * row + k] += root[own][row] * strain;
    }
  }
  return volume;
}

const samples = new Float64Array(ROWS * COLUMNS);
const [map, centreMap, monomials] = [36, 36, MONOMIALS.length].map((length) => new Float64Array(length));

/** Six rows for each Gauss point, which the next call overwrites. Null if the element is turned inside out. */
export function sampleStrains(
  nodes: ShellNode[],
  thickness: number[],
  { nu, shearFactor }: ShellMaterial,
): Float64Array | null {
  const [tables, shear] = [tablesFor(nu), Math.sqrt(shearFactor)];
  const { trial, root } = tables;
  const places = nodes.map(({ at }) => blend3([1, -1], [at, nodes[0].at]));
  const middle = blend3(CENTRE.values, places);
  const axes = triadOf(cross3(blend3(CENTRE.byXi, places), blend3(CENTRE.byEta, places)));
  const local = (v: Vector3): Vector3 => [dot3(axes[0], v), dot3(axes[1], v), dot3(axes[2], v)];
  const corners = places.map((at) => local(blend3([1, -1], [at, middle])));
  const directors = nodes.map(({ triad }, k) => times3(local(triad[2]), thickness[k] / 2));
  // What each unknown moves: the mid-surface, or the director.
  const motions = nodes.flatMap(({ triad }, k): Vector3[] => [
    local([1, 0, 0]),
    local([0, 1, 0]),
    local([0, 0, 1]),
    times3(local(triad[1]), -thickness[k] / 2),
    times3(local(triad[0]), thickness[k] / 2),
  ]);
  const tied = TYING.map(({ values, byXi, byEta }, side) => {
    const along = side < 2 ? byXi : byEta;
    const [tangent, director] = [blend3(along, corners), blend3(values, directors)];
    return motions.map((motion, d) => {
      const k = (d / PER_NODE) | 0;
      return d % PER_NODE < 3 ? along[k] * dot3(director, motion) : values[k] * dot3(tangent, motion);
    });
  });
  const centre = [blend3(CENTRE.byXi, corners), blend3(CENTRE.byEta, corners), blend3(CENTRE.values, directors)];
  const centreVolume = strainMap(centre, tables, shear, centreMap);
  const area = 4 * cross3(centre[0], centre[1])[2];

  const layers = LINE_POINTS.map(({ at }) => corners.map((corner, k) => blend3([1, at], [corner, directors[k]])));

  samples.fill(0);
  let first = 0;
  for (const { xi, eta, weight, values, byXi, byEta } of FACE_POINTS) {
    const director = blend3(values, directors);
    for (const [level, { at: zeta, weight: depth }] of LINE_POINTS.entries()) {
      const layer = layers[level];
      const [gXi, gEta, at] = [blend3(byXi, layer), blend3(byEta, layer), blend3(values, layer)];
      const volume = strainMap([gXi, gEta, director], tables, shear, map);
      if (!(volume > 0)) return null;
      const scale = Math.sqrt(weight * depth * volume);

      for (let m = 0; m < MONOMIALS.length; m++) {
        monomials[m] = scale;
        for (let a = 0; a < 3; a++) for (let n = 0; n < MONOMIALS[m][a]; n++) monomials[m] *= at[a];
      }
      for (let n = 0; n < trial.length; n++)
        samples[first + trial[n].offset] += trial[n].value * monomials[trial[n].monomial];

      for (let m = 0; m < ENHANCED.length; m++) {
        const mode = ENHANCED[m];
        const size = (scale * centreVolume * (mode[1] ? xi : 1) * (mode[2] ? eta : 1) * (mode[3] ? zeta : 1)) / volume;
        for (let c = 0; c < 6; c++) samples[first + c * COLUMNS + TERMS + m] = size * centreMap[6 * c + mode[0]];
      }

      for (let d = 0; d < ORDER; d++) {
        const k = (d / PER_NODE) | 0;
        const lever = d % PER_NODE < 3 ? 1 : zeta;
        const a = lever * dot3(gXi, motions[d]);
        const b = lever * dot3(gEta, motions[d]);
        const xiXi = a * byXi[k];
        const etaEta = b * byEta[k];
        const xiEta = a * byEta[k] + b * byXi[k];
        const xiZeta = ((1 - eta) * tied[0][d] + (1 + eta) * tied[1][d]) / 2;
        const etaZeta = ((1 - xi) * tied[2][d] + (1 + xi) * tied[3][d]) / 2;
        // The compatible ζζ strain is left out, or curved thin shells would lock.
        for (let c = 0, m = 0; c < 6; c++, m += 6)
          samples[first + c * COLUMNS + FIRST_COMPATIBLE + d] =
            scale *
            (map[m] * xiXi + map[m + 1] * etaEta + map[m + 2] * xiEta + map[m + 3] * xiZeta + map[m + 4] * etaZeta);
      }

      for (let r = 0; r < STRESSES.length; r++) {
        const size = (scale / area) * (r < 3 ? zeta * director[2] : r < 5 ? shear : 1);
        for (let c = 0; c < 6; c++) samples[first + c * COLUMNS + FIRST_READER + r] = size * root[STRESSES[r]][c];
      }
      first += 6 * COLUMNS;
    }
  }
  return samples;
}
