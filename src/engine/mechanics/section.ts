/** Stiffness and inertia of a section: (A, B, D) = ∫ Q (1, z, z²) dz and likewise for the density (Reddy 2004). */
import { compileField, constantValue } from '../../model/expression';
import { PlateError } from '../../model/failure';
import { describePoint, formatNumber } from '../../model/format';
import type { LaminateSection, Section, SolidSection, StiffnessSection, Symmetric3 } from '../../model/types';
import { gaussLegendre } from '../../numerics/quadrature';
import { layeredShear, leastRatio } from './layered-shear';
import { type Layer, lamina, laminateLayers, nanotubeLayers, uniformLayer } from './layers';
import { addScaled, scaled, ZERO } from './symmetric3';

const DEFAULT_SHEAR_FACTOR = 5 / 6;

/** A stack whose layered shear stiffness is under this share of the usual one has a soft core, and takes the former. */
const SOFT_CORE = 0.5;

/** SI units throughout. */
export interface SectionProperties {
  /** Zero for a given stiffness that leaves it out; so are `shear` and the inertias. */
  A: Symmetric3;
  B: Symmetric3;
  D: Symmetric3;
  /** Relates (Qx, Qy) to the shear strains, the shear factor included: xx, xy, yy. */
  shear: [number, number, number];
  /** Set where `shear` is the layered stiffness: its least ratio, in any direction, to that of the usual factor. */
  layeredRatio?: number;
  mass: number;
  /** ∫ρz dz */
  massMoment: number;
  rotaryInertia: number;
  thickness: number | null;
  /** From top to bottom; none for a given stiffness. */
  layers: Layer[];
}

/** A section over the plate. */
export interface SectionField {
  uniform: boolean;
  /** Whether bending stretches the mid-plane: B ≠ 0. */
  coupled: boolean;
  /** At a point in the model's coordinates. */
  at(x: number, y: number): SectionProperties;
}

/** What remains of B in a symmetric stack is round-off, far below this share of √(A D). */
const NEGLIGIBLE_COUPLING = 1e-12;

function integrate(layers: Layer[], shearFactor: number): SectionProperties {
  const thickness = layers[layers.length - 1].bottom - layers[0].top;
  const sum: SectionProperties = {
    A: ZERO,
    B: ZERO,
    D: ZERO,
    shear: [0, 0, 0],
    mass: 0,
    massMoment: 0,
    rotaryInertia: 0,
    thickness,
    layers,
  };
  for (const layer of layers) {
    const { points, weights } = gaussLegendre(layer.graded ? 24 : 2);
    const depth = layer.bottom - layer.top;
    points.forEach((t, q) => {
      const [z, dz] = [layer.top + t * depth, weights[q] * depth];
      const { stiffness, shear, density } = layer.at(z);
      sum.A = addScaled(sum.A, dz, stiffness);
      sum.B = addScaled(sum.B, z * dz, stiffness);
      sum.D = addScaled(sum.D, z * z * dz, stiffness);
      for (let i = 0; i < 3; i++) sum.shear[i] += shearFactor * dz * shear[i];
      sum.mass += density * dz;
      sum.massMoment += density * z * dz;
      sum.rotaryInertia += density * z * z * dz;
    });
  }
  const scale = Math.sqrt((sum.A[0] + sum.A[3]) * (sum.D[0] + sum.D[3]));
  if (sum.B.every((entry) => Math.abs(entry) <= NEGLIGIBLE_COUPLING * scale)) sum.B = ZERO;
  if (Math.abs(sum.massMoment) <= NEGLIGIBLE_COUPLING * sum.mass * thickness) sum.massMoment = 0;
  return sum;
}

function given(section: StiffnessSection): SectionProperties {
  const { A = ZERO, B = ZERO, D, shear = [0, 0, 0], massPerArea = 0, rotaryInertia = 0, thickness = null } = section;
  return { A, B, D, shear, mass: massPerArea, massMoment: 0, rotaryInertia, thickness, layers: [] };
}

function uniformField(properties: SectionProperties): SectionField {
  return { uniform: true, coupled: properties.B.some((entry) => entry !== 0), at: () => properties };
}

function solidField(section: SolidSection, path: string): SectionField {
  const { angle = 0, shearFactor = DEFAULT_SHEAR_FACTOR } = section;
  const material = lamina(section.material, angle);
  const ofThickness = (h: number): SectionProperties => ({
    A: scaled(h, material.stiffness),
    B: ZERO,
    D: scaled(h ** 3 / 12, material.stiffness),
    shear: material.shear.map((modulus) => shearFactor * h * modulus) as [number, number, number],
    mass: material.density * h,
    massMoment: 0,
    rotaryInertia: (material.density * h ** 3) / 12,
    thickness: h,
    layers: [uniformLayer(material, angle, -h / 2, h / 2)],
  });
  const constant = constantValue(section.thickness);
  if (constant !== null && constant > 0) return uniformField(ofThickness(constant));
  const thicknessAt = compileField(section.thickness, `${path}.thickness`);
  // On a plateau the points share one section, and all that is kept with it.
  let last: SectionProperties | undefined;
  const at = (x: number, y: number): SectionProperties => {
    const h = thicknessAt(x, y);
    if (h !== last?.thickness) last = ofThickness(h);
    if (h > 0) return last;
    const message = `${path}.thickness is ${formatNumber(h, 3)} m at ${describePoint([x, y])}. Make it positive all over the plate.`;
    throw new PlateError('invalid-model', message, { path: `${path}.thickness`, at: [x, y] });
  };
  return { uniform: false, coupled: false, at };
}

function laminate(section: LaminateSection): SectionProperties {
  const { shearFactor } = section;
  const stated = typeof shearFactor === 'number';
  const usual = integrate(laminateLayers(section), stated ? shearFactor : DEFAULT_SHEAR_FACTOR);
  if (stated) return usual;
  const shear = layeredShear(usual);
  const layeredRatio = leastRatio(shear, usual.shear);
  return shearFactor === 'layered' || layeredRatio < SOFT_CORE ? { ...usual, shear, layeredRatio } : usual;
}

export function sectionField(section: Section, path = 'section'): SectionField {
  if (section.type === 'solid') return solidField(section, path);
  if (section.type === 'stiffness') return uniformField(given(section));
  if (section.type === 'laminate') return uniformField(laminate(section));
  return uniformField(integrate(nanotubeLayers(section), section.shearFactor ?? DEFAULT_SHEAR_FACTOR));
}

/** A coupled section is always uniform. */
export function withoutCoupling(field: SectionField): SectionField {
  return field.coupled ? uniformField({ ...field.at(0, 0), B: ZERO }) : field;
}

/** One bending stiffness to stand for D, the same in any axes; for an isotropic section it is D itself. */
export function meanRigidity({ D }: SectionProperties): number {
  return (3 * D[0] + 3 * D[3] + 2 * D[1] + 4 * D[5]) / 8;
}

/** The width ℓ = √(D66/S) over which a Mindlin plate's edge layer decays. */
export function edgeLayerWidth({ D, shear }: SectionProperties): number {
  const twisting = (D[0] + D[3] - 2 * D[1] + 4 * D[5]) / 8;
  return Math.sqrt((2 * twisting) / (shear[0] + shear[2]));
}
