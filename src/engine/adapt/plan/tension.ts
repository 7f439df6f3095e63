/** The membrane forces that stiffen the plate, as far as the mesh needs to know them. */

import { prestressFactor } from '../../../model/prestress';
import type { HpFields } from '../../fem/fields/hp-fields';
import type { Tension } from '../../fem/mesh/fine-mesh';
import { prestressField } from '../../mechanics/prestress';
import { principal } from '../../mechanics/stresses';
import type { Vector3 } from '../../mechanics/symmetric3';
import type { Problem } from '../../problem/problem';
import type { PlateState, Points } from '../../solution';
import { flatState } from '../../states';

function forcesOf(state: PlateState, points: Points): Vector3[] {
  const { Nx, Ny, Nxy } = state.resultants(points);
  return Array.from(Nx, (_, i): Vector3 => [Nx[i], Ny[i], Nxy[i]]);
}

/** What is known before any pass. A buckling factor is not. */
export function givenTension({ model, needs }: Problem): Tension | null {
  const prestress = prestressField(model);
  return steadyTension(prestress && needs.forces !== 'factored' ? flatState(prestress, [0, 0]) : null);
}

export function steadyTension(state: PlateState | null, factor = 1): Tension | null {
  return (
    state && ((points) => [forcesOf(state, points).map(([xx, yy, xy]) => [factor * xx, factor * yy, factor * xy])])
  );
}

/** In large deflection each step stretches the plate by itself, on top of `background`. */
export function stretchedTension(fields: HpFields, background: PlateState | null): Tension {
  return (points) => {
    const given = background && forcesOf(background, points);
    return Array.from({ length: fields.recovered.count }, (_, k) => {
      const factor = prestressFactor(fields.problem.model, k);
      return forcesOf(fields.state(k), points).map(
        (own, i) => own.map((force, c) => force + factor * (given?.[i][c] ?? 0)) as Vector3,
      );
    });
  };
}

/** The forces without their compression. */
export function tensilePart(forces: Vector3): Vector3 {
  const { first, second, angle } = principal(forces);
  const [major, minor] = [Math.max(first, 0), Math.max(second, 0)];
  const [cos, sin] = [Math.cos((angle * Math.PI) / 180), Math.sin((angle * Math.PI) / 180)];
  return [major * cos * cos + minor * sin * sin, major * sin * sin + minor * cos * cos, (major - minor) * cos * sin];
}
