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

/** What an analysis needs of a model. The engine asks this, and not its name. */
export interface Needs {
  /** The loads across the plate take part. */
  loads: boolean;
  mass: boolean;
  /**
   * What the membrane forces do. They `stiffen` the plate as they are given, are `factored` until it buckles, or
   * `follow` the deflection, which stretches it.
   */
  forces: 'stiffen' | 'factored' | 'follow';
}

const NEEDS: Record<NonNullable<AnyModel['analysis']>['type'], Needs> = {
  static: { loads: true, mass: false, forces: 'stiffen' },
  modes: { loads: false, mass: true, forces: 'stiffen' },
  buckling: { loads: false, mass: false, forces: 'factored' },
  'large-deflection': { loads: true, mass: false, forces: 'follow' },
  transient: { loads: true, mass: true, forces: 'stiffen' },
  harmonic: { loads: true, mass: true, forces: 'stiffen' },
  backbone: { loads: false, mass: true, forces: 'follow' },
  'forced-response': { loads: true, mass: true, forces: 'follow' },
};

type Analysed = Pick<AnyModel, 'analysis'>;

export const needsOf = ({ analysis }: Analysed): Needs => NEEDS[analysis?.type ?? 'static'];

export const isDynamic = (model: Analysed): boolean => needsOf(model).mass;

export const isLoaded = (model: Analysed): boolean => needsOf(model).loads;
