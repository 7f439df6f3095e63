/**
 * Numbers that were meant in mm, MPa, GPa or tonnes. Each test looks for a thing that cannot exist, so that gels, foams
 * and small devices pass. A benchmark without dimensions is known by its powers of ten.
 */
import type { BeamModel } from '../../model/beam-types';
import { formatNumber } from '../../model/format';
import type { Material, Model, Section } from '../../model/types';
import type { Advice } from '../result';
import { rough } from './wording';

/** In Pa. Above diamond's modulus in MPa. */
const SOFT = 1.3e6;
/** In Pa: that of the lighter metals, and of glass. */
const HARD = 6e10;
/** In kg/m³: the lightest aerogels, and more than any gel or foam. */
const DENSITY = { least: 0.1, soft: 1500, water: 1000 };
/** In m/s. Twice that in diamond. */
const FASTEST_SOUND = 4e4;
/** In m: a gel or a foam that may be too soft to stand, one that is too large to be, and a slab of metal that is. */
const SIZES = { handled: 0.5, soft: 5, metal: 20, metalThickness: 0.8, beam: 500 };

const isPowerOfTen = (value: number): boolean => Math.abs(Math.log10(value) - Math.round(Math.log10(value))) < 2e-4;

const figure = (value: number): string => formatNumber(value, 4);

function question(evidence: string): Advice {
  return {
    id: 'units',
    title: 'Check the units',
    text: `${evidence} A model file is in m, kg, N and Pa: 2 mm is 0.002, and 210 GPa is 210e9.`,
  };
}

function materialsOf(section: Section): Material[] {
  if (section.type === 'laminate') return section.plies.map(({ material }) => material);
  if (section.type === 'cntrc') return [section.matrix];
  return section.type === 'solid' ? [section.material] : [];
}

const modulusOf = (material: Material): number => ('E' in material ? material.E : Math.max(material.E1, material.E2));

function hasNoDimensions(material: Material, thickness: number): boolean {
  const { density } = material;
  if (density === 1 || (density && density * thickness === 1)) return true;
  const moduli =
    'E' in material ? [material.E, material.E / (12 * (1 - material.nu ** 2))] : [material.E1, material.E2];
  const rigidity = (moduli[1] ?? 0) * thickness ** 3;
  return (!density || isPowerOfTen(density)) && [...moduli, rigidity].some(isPowerOfTen);
}

export function plateUnits({ section, foundation }: Model, size: number, thickness: number): Advice | undefined {
  // A core or an interlayer may be as soft as it likes.
  const [material] = materialsOf(section).sort((a, b) => modulusOf(b) - modulusOf(a));
  if (!material || hasNoDimensions(material, thickness)) return undefined;
  const [E, { density = 0 }] = [modulusOf(material), material];
  const plate = `The plate is ${figure(size)} m across and ${figure(thickness)} m thick`;
  const slumps = size > SIZES.handled && E < 10 * (density || DENSITY.water) * size;
  if (E < SOFT && (density > DENSITY.soft || size > SIZES.soft || slumps)) {
    const guess = `${size > SIZES.soft ? 'mm and ' : ''}${E < SOFT / 1000 ? 'GPa' : 'MPa'}`;
    return question(`${plate}, with a modulus of only ${figure(E)} Pa, like a jelly. Did you mean ${guess}?`);
  }
  if (density > 0 && (density < DENSITY.least || E / density > FASTEST_SOUND ** 2)) {
    const guess = density < 1e-7 ? 't/mm³' : density < DENSITY.least ? 'kg/mm³' : 'g/cm³';
    return question(`No solid this stiff has a density of ${figure(density)} kg/m³. Did you mean ${guess}?`);
  }
  const huge = E >= HARD && size >= SIZES.metal && thickness >= SIZES.metalThickness && !foundation?.winkler;
  return huge ? question(`${plate}, and as stiff as metal. Did you mean mm?`) : undefined;
}

export function beamUnits({ length, EI, EA, massPerLength, foundation, prestress }: BeamModel): Advice | undefined {
  if (isPowerOfTen(EI) || massPerLength === 1) return undefined;
  // A rail, a pipeline or a riser is that long, but has a bed or a pull to carry it.
  if (length >= SIZES.beam && !foundation?.winkler && !((prestress?.N ?? 0) > 0))
    return question(`The beam spans ${figure(length)} m. Did you mean mm?`);
  const speed = EA && massPerLength ? Math.sqrt(EA / massPerLength) : 0;
  if (speed <= FASTEST_SOUND) return undefined;
  return question(`The beam is too light for its EA: sound would run along it at ${rough(speed / 1000)} km/s.`);
}
