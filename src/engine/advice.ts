/** Whether the theory fits the plate. The solver's error estimate is against the theory, and cannot tell. */
import type { Analysis, Model } from '../model/types';
import { plateSections } from './mechanics/plate-sections';
import { meanRigidity, type SectionProperties } from './mechanics/section';
import type { Advice, Result } from './result';
import { leastSpan, samplePoints } from './spans';

/** The least span, and the least wavelength, in thicknesses. */
const PLATE_SPAN = 4;
const PLATE_WAVELENGTH = 4;
const THIN_SPAN = 10;
/** What shear adds to the deflection of a simply supported square of metal a little under `THIN_SPAN` wide. */
const SHEAR_SHARE = 0.07;
const FREQUENCY_ERROR = 0.03;
/** In thicknesses. */
const LINEAR_DEFLECTION = 0.5;
/** In least spans. A half sine wave this high has slopes of 0.3, where von Kármán's strains are some per cent out. */
const MODERATE_DEFLECTION = 0.1;

const USE_MINDLIN: Advice['cure'] = { label: 'Use Mindlin theory', changes: { theory: 'mindlin' } };

/** Enough steps to draw the curve of load and deflection. */
export const LOAD_STEPS: Analysis = { type: 'large-deflection', factors: [0.2, 0.4, 0.6, 0.8, 1] };

const rough = (value: number): number => Number(value.toPrecision(2));

/** D / S, in m². It is 0 for a section that gives no shear stiffness. */
function shearSoftness(section: SectionProperties): number {
  const stiffness = Math.min(section.shear[0], section.shear[2]);
  return stiffness > 0 ? meanRigidity(section) / stiffness : 0;
}

/** Of a free bending wave at the highest frequency found, from D k⁴ = m ω² less the foundation's part. */
function highestWavenumber(model: Model, section: SectionProperties, result?: Result): number {
  const omega = result?.modes?.at(-1)?.omega ?? 0;
  const inertia = Math.max(0, section.mass * omega ** 2 - (model.foundation?.winkler ?? 0));
  return (inertia / meanRigidity(section)) ** 0.25;
}

function beyondPlates(spanRatio: number, waveRatio: number): Advice | undefined {
  const advice = { id: 'too-thick-for-plates', title: 'Too thick for plate theory' } as const;
  const cure = 'Take the results as rough, and check them with a solid model.';
  if (spanRatio < PLATE_SPAN) {
    return { ...advice, text: `The least span is only ${rough(spanRatio)} times the thickness. ${cure}` };
  }
  if (waveRatio >= PLATE_WAVELENGTH) return undefined;
  return { ...advice, text: `The highest mode’s wavelength is only ${rough(waveRatio)} times the thickness. ${cure}` };
}

function beyondKirchhoff(section: SectionProperties, span: number, wavenumber: number): Advice | undefined {
  const softness = shearSoftness(section);
  const advise = (text: string): Advice => ({
    id: 'too-thick-for-kirchhoff',
    title: 'Too thick for Kirchhoff theory',
    text,
    cure: softness > 0 ? USE_MINDLIN : undefined,
  });
  const effect = 'Kirchhoff theory leaves out shear strain, so it makes this plate too stiff.';
  const thickness = section.thickness ?? 0;
  if (span < THIN_SPAN * thickness * (1 - 1e-9)) {
    return advise(`The least span is only ${rough(span / thickness)} times the thickness. ${effect}`);
  }
  if (2 * (Math.PI / span) ** 2 * softness > SHEAR_SHARE) {
    return advise(`The section is soft in shear for its span. ${effect}`);
  }
  // Mindlin's dispersion relation, to first order in the thickness squared.
  const excess = Math.sqrt(1 + wavenumber ** 2 * (softness + section.rotaryInertia / section.mass)) - 1;
  if (!(excess > FREQUENCY_ERROR)) return undefined;
  return advise(
    `The highest mode’s waves are short for this thickness, so its frequency is roughly ${rough(100 * excess)} % too high.`,
  );
}

function beyondLinear(deflection: number, thickness: number | null, shell: boolean): Advice | undefined {
  if (!thickness || Math.abs(deflection) <= LINEAR_DEFLECTION * thickness) return undefined;
  const advice = { id: 'large-deflection', title: 'Deflects too far for linear theory' } as const;
  const evidence = `The deflection is ${rough(Math.abs(deflection) / thickness)} times the thickness.`;
  if (shell)
    return { ...advice, text: `${evidence} A shell may soften or snap through, which these results leave out.` };
  return {
    ...advice,
    text:
      `${evidence} Beyond about half, most plates also stretch, which these results leave out. ` +
      'Use a large-deflection analysis, or stiffen the plate.',
    cure: { label: 'Switch to Large deflection', changes: { analysis: LOAD_STEPS } },
  };
}

function beyondVonKarman({ steps = [] }: Result, span: number): Advice | undefined {
  const share = Math.max(0, ...steps.map(({ maxDeflection }) => Math.abs(maxDeflection))) / span;
  if (!(share > MODERATE_DEFLECTION)) return undefined;
  return {
    id: 'large-rotation',
    title: 'Slopes too steep for von Kármán theory',
    text: `The deflection reaches ${rough(100 * share)} % of the least span. The theory takes slopes to be small, so take these results as rough.`,
  };
}

/** The gravest first. The model must be one that solves. */
export function adviseOn(model: Model, result?: Result): Advice[] {
  const samples = samplePoints(model);
  if (samples.length === 0) return [];
  const sections = plateSections(model);
  // The median section, so that a drop panel or a thick rim does not speak for the whole plate.
  const sorted = samples.map(([x, y]) => sections.at(x, y)).sort((a, b) => meanRigidity(a) - meanRigidity(b));
  const section = sorted[sorted.length >> 1];
  const span = leastSpan(model, samples);
  const wavenumber = highestWavenumber(model, section, result);
  const thickness = section.thickness ?? 0;
  const peak = result?.maxDeflectionAt ? sections.at(...result.maxDeflectionAt) : section;
  const shell = model.surface !== undefined;
  const linear = (model.analysis?.type ?? 'static') === 'static';
  return [
    beyondPlates(span / thickness, (2 * Math.PI) / (wavenumber * thickness)),
    model.theory === 'mindlin' || shell ? undefined : beyondKirchhoff(section, span, wavenumber),
    linear ? beyondLinear(result?.maxDeflection ?? 0, Math.max(peak.thickness ?? 0, thickness), shell) : undefined,
    result && beyondVonKarman(result, span),
  ].filter((advice) => advice !== undefined);
}
