/** Stresses through a layered section, in the plate's axes and in each ply's own (Reddy 2004, chapter 3). */
import type { Layer } from '../mechanics/layers';
import { strainAt, strainsUnder } from '../mechanics/layers';
import type { SectionProperties } from '../mechanics/section';
import { apply, type Vector3 } from '../mechanics/symmetric3';

/** A graded layer is sampled in this many steps. In any other the stress is linear, and its two faces say it all. */
const GRADED_STEPS = 8;

/** The places of σ1, σ2 and τ12 in a ply's stresses. */
export const PLY_AXES = [3, 4, 5];

/** σx, σy and τxy in the plate's axes, then σ1, σ2 and τ12 along and across the fibres. */
export type PlyStress = [...Vector3, ...Vector3];

export interface PlyLevel {
  /** From the mid-plane, towards the bottom face. */
  z: number;
  stress: PlyStress;
  /** How far each stress can be out, for the given margins of the resultants. */
  margin: PlyStress;
}

export interface PlyProfile {
  angle: number;
  graded: boolean;
  /** From the ply's top face to its bottom face. */
  levels: PlyLevel[];
}

function inPlyAxes([sx, sy, sxy]: Vector3, degrees: number): Vector3 {
  const [c, s] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  return [
    c * c * sx + s * s * sy + 2 * c * s * sxy,
    s * s * sx + c * c * sy - 2 * c * s * sxy,
    c * s * (sy - sx) + (c * c - s * s) * sxy,
  ];
}

/** From the top down. `margins` bound the error of each membrane force and of each moment. */
export function plyProfiles(
  section: SectionProperties,
  forces: Vector3,
  moments: Vector3,
  margins = { force: 0, moment: 0 },
): PlyProfile[] {
  const strainsOf = strainsUnder(section);
  const strains = strainsOf(forces, moments);
  const along = (axis: number, size: number): Vector3 => [0, 0, 0].with(axis, size) as Vector3;
  const errors = [0, 1, 2].flatMap((axis) => [
    strainsOf(along(axis, margins.force), [0, 0, 0]),
    strainsOf([0, 0, 0], along(axis, margins.moment)),
  ]);

  function level(layer: Layer, z: number): PlyLevel {
    const { stiffness } = layer.at(z);
    const [stress, ...shifts] = [strains, ...errors].map((each): PlyStress => {
      const inPlateAxes = apply(stiffness, strainAt(each, z));
      return [...inPlateAxes, ...inPlyAxes(inPlateAxes, layer.angle)];
    });
    const margin = stress.map((_, index) => shifts.reduce((sum, shift) => sum + Math.abs(shift[index]), 0));
    return { z, stress, margin: margin as PlyStress };
  }

  const profiles = section.layers.map((layer) => {
    const { top, bottom, angle, graded } = layer;
    const steps = graded ? GRADED_STEPS : 1;
    const levels = Array.from({ length: steps + 1 }, (_, step) => level(layer, top + ((bottom - top) * step) / steps));
    return { angle, graded, levels };
  });
  // The two halves of a graded section are one piece of material.
  if (!profiles[0].graded) return profiles;
  return [{ ...profiles[0], levels: profiles.flatMap(({ levels }, index) => levels.slice(index > 0 ? 1 : 0)) }];
}
