/** Springs, foundations, masses, loads and prestress. Suggested ranges come from the model's own stiffness. */

import { analysisOf } from '../../../engine/analyses/table';
import { withHolds } from '../../../engine/defaults/holds';
import { plateEdges } from '../../../engine/mechanics/edge-conditions';
import { isDynamic } from '../../../engine/problem/requirements';
import { type AnyModel, isBeam } from '../../../model/beam-types';
import { amountsOf, ITEMS, magnitudesOf, scaledLoad, typeOf } from '../../../model/items';
import { actsInPlane } from '../../../model/load-cases';
import { toDigits } from '../../../model/rounding';
import type { EdgeSupport, Field, Load, PlateModel, SpringSupport, Support } from '../../../model/types';
import type { Dimension } from '../../../model/units';
import { around, decades, editing, type Parameter } from './parameter';

/** The bending stiffness, D or EI, and the span. */
export interface Scales {
  rigidity: number;
  span: number;
}

function supportsOf(model: AnyModel): (EdgeSupport | undefined)[] {
  return isBeam(model)
    ? model.ends
    : plateEdges(model)
        .flat()
        .map(({ support }) => support);
}

function changeSupports(model: AnyModel, change: (support: EdgeSupport) => EdgeSupport): void {
  if (isBeam(model)) model.ends = [change(model.ends[0]), change(model.ends[1])];
  else for (const edge of plateEdges(model).flat()) if (edge.support) edge.support = change(edge.support);
}

const hasSpring = (support: EdgeSupport | undefined, key: keyof SpringSupport): support is SpringSupport =>
  typeof support === 'object' && typeof support[key] === 'number';

function edgeSprings(model: AnyModel, { rigidity, span }: Scales): Parameter[] {
  const [beam, supports] = [isBeam(model), supportsOf(model)];
  const edge = beam ? 'end' : 'edge';
  const sprung = supports.some((support) => hasSpring(support, 'rotation'));
  const rotation: Parameter = {
    name: 'rotation-spring',
    label: `Rotation spring of ${edge}s`,
    measure: beam ? 'pointRotationSpring' : 'edgeRotationSpring',
    note: sprung
      ? `On every ${edge} that has such a spring.`
      : `Added to every simply supported ${edge}, which a stiff one clamps.`,
    suggested: decades((10 * rigidity) / span),
    least: 0,
    apply: editing((own, value) =>
      changeSupports(own, (support) => {
        if (!sprung) return support === 'simple' ? { translation: 'fixed', rotation: value } : support;
        return hasSpring(support, 'rotation') ? { ...support, rotation: value } : support;
      }),
    ),
  };
  const translation: Parameter = {
    name: 'translation-spring',
    label: `Translation spring of ${edge}s`,
    measure: beam ? 'pointSpring' : 'edgeSpring',
    note: `On every ${edge} that has such a spring.`,
    suggested: decades((100 * rigidity) / span ** 3),
    least: 0,
    apply: editing((own, value) =>
      changeSupports(own, (support) =>
        hasSpring(support, 'translation') ? { ...support, translation: value } : support,
      ),
    ),
  };
  return [
    ...(sprung || supports.includes('simple') ? [rotation] : []),
    ...(supports.some((support) => hasSpring(support, 'translation')) ? [translation] : []),
  ];
}

/** A spring of this measure is felt once it is as stiff as D over the span to this power. */
const SPAN_POWERS: Partial<Record<Dimension, number>> = { pointSpring: 2, edgeSpring: 3, foundation: 4 };

/** For each type of support, the first spring that it declares. */
function innerSprings({ supports = [] }: PlateModel, { rigidity, span }: Scales): Parameter<PlateModel>[] {
  return Object.entries(ITEMS).flatMap(([name, declared]) => {
    const ofType = supports.filter((support) => typeOf('support', support) === name);
    const spring = amountsOf(declared, {}).find(({ role }) => role === 'spring');
    if (ofType.length === 0 || !spring) return [];
    const [{ type }, { key, quantity: measure }, noun] = [ofType[0], spring, declared.name.toLowerCase()];
    const isSpring = (support: Support): boolean =>
      typeof Reflect.get(support, key) === 'number' || ('storey' in support && support.axial === undefined);
    const some = ofType.some(isSpring) && !ofType.every(isSpring);
    return {
      name: `${type}-spring`,
      label: `Stiffness of ${noun}s`,
      measure,
      note: some
        ? `Of every ${noun} that is a spring. Rigid ones stay rigid.`
        : `Every ${noun} is a spring this stiff.`,
      suggested: decades((100 * rigidity) / span ** (SPAN_POWERS[measure] ?? 0)),
      above: 0,
      apply: editing<PlateModel>((model, value) => {
        for (const support of model.supports ?? [])
          if (support.type === type && (!some || isSpring(support))) Reflect.set(support, key, value);
      }),
    };
  });
}

function foundations(model: AnyModel, { rigidity, span }: Scales): Parameter[] {
  const beam = isBeam(model);
  const others = !beam && model.regions?.some(({ foundation }) => foundation) ? ' Regions with their own keep it.' : '';
  const modulus = (name: 'winkler' | 'pasternak', label: string, measure: Dimension, typical: number): Parameter => ({
    name,
    label,
    measure,
    note: `Under the whole ${beam ? 'beam' : 'plate'}.${others}`,
    suggested: decades(model.foundation?.[name] || typical, model.foundation?.[name] ? 1 : 2),
    least: 0,
    apply: editing((own, value) => Object.assign(own, { foundation: { ...own.foundation, [name]: value } })),
  });
  const winkler = modulus(
    'winkler',
    'Foundation modulus',
    beam ? 'edgeSpring' : 'foundation',
    (1e3 * rigidity) / span ** 4,
  );
  const shear = modulus(
    'pasternak',
    'Foundation shear layer',
    beam ? 'force' : 'lineForce',
    (10 * rigidity) / span ** 2,
  );
  return model.foundation ? [winkler, shear] : [winkler];
}

function prestresses(model: AnyModel, { rigidity, span }: Scales): Parameter[] {
  const given: Record<string, Field | undefined> = model.prestress ?? {};
  const names = isBeam(model) ? ['N'] : model.prestress ? ['Nx', 'Ny', 'Nxy'] : ['Nx'];
  const buckles = analysisOf(model).subject === 'Factors';
  const largest = Math.max(
    0,
    ...Object.values(given).map((value) => (typeof value === 'number' ? Math.abs(value) : 0)),
  );
  const typical = toDigits(largest || (50 * rigidity) / span ** 2, 1);
  return names
    .filter((name) => typeof given[name] !== 'string')
    .map((name) => ({
      name,
      label: `Prestress ${name}`,
      measure: isBeam(model) ? 'force' : 'membrane',
      note: name === 'Nxy' ? 'The same all over.' : 'The same all over, and positive in tension.',
      suggested: given[name]
        ? around(given[name] as number)
        : { from: buckles ? -typical : 0, to: buckles ? 0 : typical, count: 11 },
      apply: editing((own, value) => {
        // The edges stay held as a prestress holds them, so that the curve has no jump where it is zero.
        if (!isBeam(own) && value === 0)
          Object.assign(own, withHolds({ ...own, prestress: { Nx: 1 } }).model, { prestress: own.prestress });
        Object.assign(own, { prestress: { ...own.prestress, [name]: value } });
      }),
    }));
}

function loads(model: AnyModel): Parameter[] {
  const all = (model.loads ?? []) as Load[];
  if (!all.some((load) => analysisOf(model).loaded || actsInPlane(load))) return [];
  const [sole, ...others] = all.flatMap((load) => magnitudesOf(load, model));
  if (others.length === 0 && sole.absent === undefined && typeof sole.value === 'number' && sole.value !== 0) {
    const apply = editing((own, value) => Object.assign(own.loads?.[0] ?? {}, { [sole.key]: value }));
    const note = 'The model’s one load.';
    return [
      { name: 'load', label: 'Load', measure: sole.quantity, note, suggested: around(sole.value), scales: true, apply },
    ];
  }
  const apply = editing((own, factor) =>
    Object.assign(own, { loads: own.loads?.map((load) => scaledLoad(load, factor)) }),
  );
  const note = 'Multiplies every load, self-weight included, but not the prestress.';
  return [
    { name: 'load-factor', label: 'Load factor', measure: 'number', note, suggested: around(1), scales: true, apply },
  ];
}

function dynamics(model: AnyModel): Parameter[] {
  const masses = isBeam(model) ? [] : (model.masses ?? []);
  const found: Parameter[] = [];
  if (masses.length > 0 && isDynamic(model as PlateModel)) {
    const apply = editing((own, mass) => {
      for (const each of (own as PlateModel).masses ?? []) each.mass = mass;
    });
    const [note, suggested] = ['Of each point mass.', around(masses[0].mass || 1)];
    found.push({ name: 'point-mass', label: 'Point mass', measure: 'mass', note, suggested, above: 0, apply });
  }
  if (analysisOf(model).moving) {
    const apply = editing((own, damping) => Object.assign(own.analysis ?? {}, { damping }));
    const [note, suggested] = ['The share of critical damping in every mode.', { from: 0.01, to: 0.1, count: 10 }];
    found.push({ name: 'damping', label: 'Damping', measure: 'percent', note, suggested, least: 0, apply });
  }
  return found;
}

export function supportParameters(model: AnyModel, scales: Scales): Parameter[] {
  return [
    ...edgeSprings(model, scales),
    ...(isBeam(model) ? [] : (innerSprings(model, scales) as Parameter[])),
    ...foundations(model, scales),
    ...loads(model),
    ...prestresses(model, scales),
    ...dynamics(model),
  ];
}
