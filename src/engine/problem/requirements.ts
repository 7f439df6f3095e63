/** What a model's sections and its analysis call for. */

import type { AnyModel } from '../../model/beam-types';
import type { PlateModel, Section, Theory } from '../../model/types';

export function sectionsOf(model: PlateModel): [Section, string][] {
  const regions = (model.regions ?? []).flatMap(({ section }, i): [Section, string][] =>
    section ? [[section, `regions.${i}.section`]] : [],
  );
  return [[model.section, 'section'], ...regions];
}

/** The theory that the model names, unless it leaves the choice to the method. */
export function statedTheory({ theory }: PlateModel): Theory | undefined {
  return theory === 'auto' ? undefined : theory;
}

export function hasShearStiffness(model: PlateModel): boolean {
  return sectionsOf(model).every(([section]) => section.type !== 'stiffness' || section.shear);
}

export function isDynamic({ analysis }: PlateModel): boolean {
  return analysis?.type === 'modes' || analysis?.type === 'transient' || analysis?.type === 'harmonic';
}

/** Whether transverse loads take part in the analysis. */
export function isLoaded({ analysis }: Pick<AnyModel, 'analysis'>): boolean {
  return !['modes', 'buckling', 'backbone'].includes(analysis?.type ?? 'static');
}
