/** The plates and loads on which collocation is known to be slow to converge, or to lose its digits. */
import { meanRigidity } from '../../../mechanics/section';
import type { PlateState } from '../../../solution';
import type { Collocation } from './collocation';

/** Of S L²/D, which is that of a steel plate some 15,000 thicknesses wide. Round-off grows with it. */
const THINNEST = 1e9;

/** Of the first gap over the bending layer's width. Near 1, the grid's own load path ends. */
const WIDEST_GAP = 0.6;

/** The cosine between the normals at a corner of 100°. */
const OBTUSE = 0.17;

export function cautions({ conditions, shape: { normals, size }, section }: Collocation): string[] {
  const hinged = (edge: number): boolean => conditions[edge].translation > 0 && conditions[edge].rotation === 0;
  const singular = normals.some(([x, y], edge) => {
    const next = (edge + 1) % 4;
    return (hinged(edge) || hinged(next)) && x * normals[next][0] + y * normals[next][1] > OBTUSE;
  });
  const checks: [boolean, string][] = [
    [
      conditions.some(({ translation }) => translation === 0),
      'With a free edge, quadrature converges slowly, and on a thin or slanted plate it can be off by half or more. Compare with more points, or with "auto".',
    ],
    [
      singular,
      'The moments are singular where a simple edge meets an obtuse corner, so more points help only slowly. Compare with "auto".',
    ],
    [
      (Math.max(...section.shear) * size ** 2) / meanRigidity(section) > THINNEST,
      'The plate is so thin that round-off may spoil the Mindlin equations. Use Kirchhoff theory.',
    ],
  ];
  return checks.filter(([applies]) => applies).map(([, sentence]) => sentence);
}

/** Under a tension N, bending keeps to a layer of width √(D/N) along the edges, which the grid has to follow. */
export function layerCautions({ shape: { place }, section, grid }: Collocation, states: PlateState[]): string[] {
  const centre = Float64Array.from(place(0.5, 0.5));
  const tension = Math.max(...states.map((state) => state.resultants(centre)).map(({ Nx, Ny }) => (Nx[0] + Ny[0]) / 2));
  const gaps = grid.map(({ nodes }, axis) => {
    const [from, to] = [0, 1].map((end) => (axis === 0 ? place(end, 0.5) : place(0.5, end)));
    return Math.max(nodes[1], 1 - nodes[nodes.length - 2]) * Math.hypot(to[0] - from[0], to[1] - from[1]);
  });
  return Math.max(...gaps) ** 2 * tension > WIDEST_GAP ** 2 * meanRigidity(section)
    ? [
        'Under this load, bending keeps to an edge layer that the grid barely follows, so moments and shears may be far off. Use more points.',
      ]
    : [];
}
