/** What the screen calls the fields of a model, which the engine's messages name by their paths. */

import { type AnyModel, isBeam } from '../../model/beam-types';
import { ITEMS, typeOf } from '../../model/items';
import { optionLabel } from './option-labels';

/** Keys that read well as they are. */
const PLAIN =
  `amplitudes analysis angle case combinations controls curve damping deflection density depth drop edge edges
  efficiency ends factors force foundation frequencies gravity height holes kind length loads mass material matrix method moment
  name nanotube outline pattern plies prestress probes radii radius regions rise rule section size stiffness storey support
  supports surface theory thickness times tolerance type value velocity version weights`.split(/\s+/);

const WORDS = new Map<string, string>([
  ...PLAIN.map((key): [string, string] => [key, key]),
  ...Object.entries({
    A: 'stretching stiffness A',
    B: 'coupling stiffness B',
    D: 'bending stiffness D',
    E: 'modulus E',
    E1: 'modulus E1',
    E2: 'modulus E2',
    EA: 'axial stiffness EA',
    EI: 'bending stiffness EI',
    G12: 'modulus G12',
    G13: 'modulus G13',
    G23: 'modulus G23',
    N: 'force N',
    Nx: 'force Nx',
    Nxy: 'force Nxy',
    Ny: 'force Ny',
    above: 'storey above',
    along: 'direction',
    at: 'place',
    axial: 'axial stiffness',
    bending: 'bending stiffness',
    caseKinds: 'kinds of the load cases',
    center: 'centre',
    count: 'number of modes',
    cubic: 'cubic stiffness',
    farEnd: 'far end',
    freeEdges: 'choice at free edges',
    from: 'start',
    id: 'name',
    inPlane: 'hold in the plane',
    initial: 'initial state',
    linear: 'choice of linear theory',
    loop: 'border',
    massPerArea: 'mass per area',
    massPerLength: 'mass per length',
    masses: 'point masses',
    normal: 'normal force',
    nu: 'Poisson’s ratio',
    nu12: 'Poisson’s ratio ν12',
    over: 'patch',
    pasternak: 'Pasternak stiffness',
    permanent: 'factor on permanent loads',
    rotaryInertia: 'rotary inertia',
    rotation: 'rotation spring',
    shear: 'shear stiffness',
    shearFactor: 'shear factor',
    tangential: 'tangential force',
    through: 'through point',
    time: 'factor in time',
    to: 'end',
    translation: 'translation spring',
    variable: 'factor on variable loads',
    volumeFraction: 'volume fraction',
    winkler: 'Winkler stiffness',
  }),
]);

const ENTRIES = new Map(
  Object.entries({
    loads: 'Load ',
    supports: 'Support ',
    probes: 'P',
    holes: 'Hole ',
    regions: 'Region ',
    masses: 'Point mass ',
    combinations: 'Combination ',
    edges: 'Edge ',
    plies: 'Ply ',
  }),
);

/** They say nothing once a part of theirs is named. */
const IMPLIED = ['section', 'outline', 'loop'];

export const isFieldKey = (key: string): boolean => WORDS.has(key);

export function keyWords(key: string, model?: AnyModel): string | undefined {
  return WORDS.get(key) ?? optionLabel(key, model?.method?.name);
}

function entryName(list: string, index: number, model?: AnyModel): string {
  const support = list === 'supports' && model && !isBeam(model) ? model.supports?.[index] : undefined;
  if (support) return `${ITEMS[typeOf('support', support)].name} ${index + 1}`;
  if (list === 'ends') return index === 0 ? 'the left end' : 'the right end';
  const noun = ENTRIES.get(list);
  return noun ? `${noun}${index + 1}` : `entry ${index + 1} of ${keyName(list, model)}`;
}

function keyName(key: string, model?: AnyModel): string {
  const words = keyWords(key, model);
  return words && isFieldKey(key) ? `the ${words}` : `“${words ?? key}”`;
}

/** Such as "the thickness of Region 2". Without the model, a support is not named by its type. */
export function fieldName(path: string, model?: AnyModel): string {
  const keys = path.split('.');
  const isIndex = (key?: string): boolean => /^\d+$/.test(key ?? '');
  const names = keys.flatMap((key, k) => {
    if (isIndex(key)) return isIndex(keys[k - 1]) ? [`entry ${Number(key) + 1}`] : [];
    if (isIndex(keys[k + 1])) return [entryName(key, Number(keys[k + 1]), model)];
    return IMPLIED.includes(key) && k + 1 < keys.length ? [] : [keyName(key, model)];
  });
  return names.reverse().join(' of ');
}
