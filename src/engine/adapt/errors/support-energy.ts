/** The energy that tension and a foundation store in each element, which its strains do not show. */

import { triangleModes } from '../../../numerics/polynomials';
import type { HpFields } from '../../fem/fields/hp-fields';
import { type Recovered, TOP_DEGREES } from '../../fem/fields/recovery';
import { slopeModes } from '../../fem/fields/slope-modes';
import type { Tension } from '../../fem/mesh/fine-mesh';
import { determinant } from '../../fem/mesh/shape';
import { toModel } from '../../problem/problem';
import { tensilePart } from '../plan/tension';

/** Laid out as the strain energy is. A curved element counts as its chords, and the forces as even in a coarse triangle. */
export function supportEnergy(
  fields: HpFields,
  tension: Tension | null,
): Pick<Recovered, 'topEnergies' | 'energies'> | null {
  const { problem, mesh, zones } = fields;
  const { count } = fields.recovered;
  if (!tension && zones.every(({ foundation }) => !foundation.winkler && !foundation.pasternak)) return null;
  const centres = Float64Array.from(mesh.maps.flatMap((map) => toModel(problem, map.position([1 / 3, 1 / 3, 1 / 3]))));
  const forces = tension?.(centres).map((state) => state.map(tensilePart));
  const [topEnergies, energies] = [
    new Float64Array(mesh.elements.length * count * TOP_DEGREES),
    new Float64Array(count),
  ];
  mesh.elements.forEach(({ degree, jacobian, triangle }, e) => {
    if (zones[e].heads.length > 0) return;
    const { winkler = 0, pasternak = 0 } = zones[e].foundation;
    const size = Math.abs(determinant(jacobian));
    for (let k = 0; k < count; k++) {
      const [xx, yy, xy] = forces?.[Math.min(k, forces.length - 1)][triangle] ?? [0, 0, 0];
      const w = fields.deflectionModes(e, k);
      const slopes = forces || pasternak ? slopeModes(fields, e, k) : null;
      for (let order = 0, mode = 0; order <= degree; order++) {
        let [sunk, tilted] = [0, 0];
        const end = triangleModes(order);
        for (; mode < end; mode++) {
          sunk += winkler * size * w[mode] ** 2;
          if (order === degree || !slopes) continue;
          const [x, y] = [slopes[2 * mode], slopes[2 * mode + 1]];
          tilted += (xx + pasternak) * x * x + (yy + pasternak) * y * y + 2 * xy * x * y;
        }
        energies[k] += sunk + tilted;
        const [at, rank] = [(e * count + k) * TOP_DEGREES, degree - order];
        if (rank < TOP_DEGREES) topEnergies[at + rank] += sunk;
        if (rank > 0 && rank <= TOP_DEGREES) topEnergies[at + rank - 1] += tilted;
      }
    }
  });
  return { topEnergies, energies };
}
