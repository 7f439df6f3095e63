/** Whether a plate is thin enough for its theory, against its span and against the waves that it bends in. */

import { formatPercent } from '../../model/format';
import type { Model, Point } from '../../model/types';
import { meanRigidity, type SectionProperties } from '../mechanics/section';
import { principal } from '../mechanics/stresses';
import { toPoints } from '../probes';
import { statedTheory } from '../problem/requirements';
import type { Advice } from '../result';
import type { Solution } from '../solution';
import { someOf } from '../spans';
import { highestFrequency } from './motions';
import { rough } from './wording';

/** The least span, and the least wavelength, in thicknesses. */
const PLATE_SPAN = 4;
const PLATE_WAVELENGTH = 4;
const THIN_SPAN = 10;
/** What shear adds to the deflection of a simply supported square of metal a little under `THIN_SPAN` wide. */
const SHEAR_SHARE = 0.07;
/** Of a frequency or a buckling factor. */
export const WAVE_ERROR = 0.03;
const MEMBRANE_SAMPLES = 7;

export interface Wave {
  name: string;
  /** The square of the wavenumber. */
  k2: number;
  /** What is too high where shear is left out, and by what share. */
  quantity: 'frequency' | 'factor';
  excess: number;
}

/** D / S, in m². It is 0 for a section that gives no shear stiffness. */
function shearSoftness(section: SectionProperties): number {
  const stiffness = Math.min(section.shear[0], section.shear[2]);
  return stiffness > 0 ? meanRigidity(section) / stiffness : 0;
}

/** A free bending wave has D k⁴ = m ω² (1 + k² D/S), less the parts of the foundation (Mindlin 1951). */
function vibrationWave({ model, result }: Solution, section: SectionProperties): Wave {
  const { omega, name } = highestFrequency(result);
  const thin = Math.max(0, section.mass * omega ** 2 - (model.foundation?.winkler ?? 0)) / meanRigidity(section);
  const softness = shearSoftness(section);
  const half = result.theory === 'mindlin' ? (thin * softness) / 2 : 0;
  const k2 = half + Math.sqrt(half ** 2 + thin);
  const excess = Math.sqrt(1 + k2 * (softness + section.rotaryInertia / section.mass)) - 1;
  return { name, k2, quantity: 'frequency', excess };
}

/** The lesser principal force of the membrane state, positive in tension: its median over the plate. */
export function leastForce({ membraneState }: Solution, samples: Point[]): number {
  const forces = membraneState?.resultants(toPoints(someOf(samples, MEMBRANE_SAMPLES)));
  const least = forces?.Nx.map((Nx, i) => principal([Nx, forces.Ny[i], forces.Nxy[i]]).second).sort() ?? [];
  return least[least.length >> 1] || 0;
}

/** A plate that is free to choose its waves buckles at N = 2 D k², and shear softens that by 1 + k² D/S. */
function bucklingWave(solution: Solution, section: SectionProperties, samples: Point[]): Wave {
  const { result } = solution;
  const factor = result.buckling?.at(-1)?.factor ?? 0;
  const thin = Math.max(0, -factor * leastForce(solution, samples)) / (2 * meanRigidity(section));
  const softness = shearSoftness(section);
  const k2 = result.theory === 'mindlin' ? thin / Math.max(1 - thin * softness, 0.1) : thin;
  return { name: 'the highest buckling mode', k2, quantity: 'factor', excess: k2 * softness };
}

export function shortestWave(solution: Solution, section: SectionProperties, samples: Point[]): Wave {
  return solution.result.buckling ? bucklingWave(solution, section, samples) : vibrationWave(solution, section);
}

export function beyondPlates({ thickness }: SectionProperties, span: number, wave: Wave): Advice | undefined {
  if (!thickness) return undefined;
  const advise = (evidence: string, ratio: number): Advice => ({
    id: 'too-thick-for-plates',
    title: 'Too thick for plate theory',
    text: `${evidence} only ${rough(ratio)} times the thickness. Take the results as rough, and check them with a solid model.`,
  });
  if (span < PLATE_SPAN * thickness * (1 - 1e-9)) return advise('The least span is', span / thickness);
  const ratio = (2 * Math.PI) / (Math.sqrt(wave.k2) * thickness);
  return ratio < PLATE_WAVELENGTH ? advise(`The wavelength of ${wave.name} is`, ratio) : undefined;
}

function shearEvidence(section: SectionProperties, span: number, wave: Wave): string | undefined {
  const effect = 'Kirchhoff theory leaves out shear strain, so it makes this plate too stiff.';
  const thickness = section.thickness ?? 0;
  if (span < THIN_SPAN * thickness * (1 - 1e-9))
    return `The least span is only ${rough(span / thickness)} times the thickness. ${effect}`;
  if (2 * (Math.PI / span) ** 2 * shearSoftness(section) > SHEAR_SHARE)
    return `The section is soft in shear for its span. ${effect}`;
  if (!(wave.excess > WAVE_ERROR)) return undefined;
  return `The waves of ${wave.name} are short for this thickness, so a ${wave.quantity} there is roughly ${formatPercent(wave.excess)} too high.`;
}

/** Only where the model forced that theory: by name, by a method, or by a section with no shear stiffness. */
export function beyondKirchhoff(
  { model, result }: Solution,
  given: Model,
  { section, span, wave }: { section: SectionProperties; span: number; wave: Wave },
): Advice | undefined {
  if (result.theory !== 'kirchhoff' || model.surface !== undefined) return undefined;
  const named = result.method !== 'auto';
  const canShear = shearSoftness(section) > 0;
  const text = (named || statedTheory(given) || !canShear) && shearEvidence(section, span, wave);
  if (!text) return undefined;
  const advice = { id: 'too-thick-for-kirchhoff', title: 'Too thick for Kirchhoff theory' };
  if (!canShear) return { ...advice, text: `${text} Give the section its shear stiffness.` };
  const label = named ? 'Solve with auto, in its own choice of theory' : 'Choose the theory automatically';
  return { ...advice, text, cure: { label, changes: { theory: null, ...(named && { method: null }) } } };
}
