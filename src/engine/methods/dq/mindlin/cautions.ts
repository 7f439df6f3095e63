/** The plates and grids on which collocation is known to be slow to converge, or to lose its digits. */
import { meanRigidity } from '../../../mechanics/section';
import type { Weights } from '../weights';
import type { Collocation } from './collocation';

/** Of S L²/D, which is that of a steel plate some 15,000 thicknesses wide. Round-off grows with it. */
const THINNEST = 1e9;

/** Of the Lebesgue constant. Chebyshev points stay below 4, and 15 uniform ones reach 280. */
const MOST_AMPLIFICATION = 100;

/** The cosine between the normals at a corner of 100°. */
const OBTUSE = 0.17;

function amplification({ nodes, interpolate }: Weights): number {
  const sums = nodes.slice(1).map((x, i) => interpolate((x + nodes[i]) / 2).reduce((a, b) => a + Math.abs(b), 0));
  return Math.max(...sums);
}

export function cautions({ conditions, shape: { normals, size }, section, grid }: Collocation): string[] {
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
      grid.some((weights) => amplification(weights) > MOST_AMPLIFICATION),
      'This grid magnifies errors near the edges, so the result may be far off. Use the Chebyshev grid.',
    ],
    [
      (Math.max(...section.shear) * size ** 2) / meanRigidity(section) > THINNEST,
      'The plate is so thin that round-off may spoil the Mindlin equations. Use Kirchhoff theory.',
    ],
  ];
  return checks.filter(([applies]) => applies).map(([, sentence]) => sentence);
}
