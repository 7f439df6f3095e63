/**
 * The items of a model: what is placed on a plate or a beam. Each type declares its numbers here once, and sweeps,
 * editors, reports and the engine read them.
 */
import { type AnyModel, type BeamLoad, isBeam } from './beam-types';
import type { Field, Load, Loop, Point, PointMass, Region, Support } from './types';
import { type Dimension, STANDARD_GRAVITY, tidy } from './units';

/** One numerical field of an item. */
export interface Amount {
  label: string;
  symbol?: string;
  quantity: Dimension;
  /** A load factor multiplies both sorts of load. A `size` stays as it is when the plate is reshaped. */
  role: 'load' | 'in-plane load' | 'spring' | 'mass' | 'size';
  /** It may be a formula in x and y. */
  formula?: true;
  /** It is a pair, whose parts have these symbols. */
  pair?: [string, string];
  /** What leaving it out means: a number, or a word for the empty field. Without this it must be given. */
  absent?: number | string;
}

export interface Declaration<Own = Record<string, unknown>> {
  name: string;
  amounts: Partial<Record<keyof Own & string, Amount>>;
}

/** Of a plate, by the list that holds them. */
export interface Items {
  region: Region;
  load: Load;
  support: Support;
  mass: PointMass;
  probe: Point;
}

export type ItemKind = keyof Items;
export type Item = Items[ItemKind];

/** Every type of item. The tables of symbols and editors have these keys too. */
export type ItemTypes = { [Own in Load as `load.${Own['type']}`]: Own } & {
  [Own in Support as `support.${Own['type']}`]: Own;
} & Omit<Items, 'load' | 'support'>;

export type ItemType = keyof ItemTypes;

const ALONG_EDGE = { quantity: 'lineForce', formula: true, absent: 'None' } as const;
const SPRING = { label: 'Stiffness', role: 'spring', absent: 'Rigid' } as const;
const DISC = { label: 'Radius', symbol: 'r', quantity: 'length', role: 'size', absent: 'Half the thickness' } as const;

export const ITEMS: { [Type in ItemType]: Declaration<ItemTypes[Type]> } = {
  'load.pressure': {
    name: 'Pressure',
    amounts: { value: { label: 'Pressure', symbol: 'q', quantity: 'pressure', role: 'load', formula: true } },
  },
  'load.point': {
    name: 'Point load',
    amounts: { value: { label: 'Force', symbol: 'F', quantity: 'force', role: 'load' } },
  },
  'load.moment': {
    name: 'Point moment',
    amounts: { value: { label: 'Moment', quantity: 'couple', role: 'load', pair: ['mx', 'my'] }, radius: DISC },
  },
  'load.in-plane': {
    name: 'In-plane force',
    amounts: { value: { label: 'Force', quantity: 'force', role: 'in-plane load', pair: ['Fx', 'Fy'] }, radius: DISC },
  },
  'load.line': {
    name: 'Line load',
    amounts: { value: { label: 'Force per length', symbol: 'p', quantity: 'lineForce', role: 'load', formula: true } },
  },
  'load.edge': {
    name: 'Edge load',
    amounts: {
      force: { ...ALONG_EDGE, label: 'Edge force', role: 'load' },
      moment: { ...ALONG_EDGE, label: 'Edge moment', role: 'load', quantity: 'moment' },
      normal: { ...ALONG_EDGE, label: 'Outward force', role: 'in-plane load' },
      tangential: { ...ALONG_EDGE, label: 'Force along the edge', role: 'in-plane load' },
    },
  },
  'load.self-weight': {
    name: 'Self-weight',
    amounts: {
      gravity: { label: 'Acceleration', symbol: 'a', quantity: 'acceleration', role: 'load', absent: STANDARD_GRAVITY },
    },
  },
  'support.point': { name: 'Point support', amounts: { stiffness: { ...SPRING, quantity: 'pointSpring' } } },
  'support.line': { name: 'Wall', amounts: { stiffness: { ...SPRING, quantity: 'edgeSpring' } } },
  'support.column': {
    name: 'Column',
    amounts: {
      axial: { ...SPRING, label: 'Axial stiffness', quantity: 'pointSpring' },
      bending: { ...SPRING, label: 'Bending stiffness', quantity: 'pointRotationSpring', absent: 0 },
    },
  },
  region: { name: 'Region', amounts: {} },
  mass: { name: 'Point mass', amounts: { mass: { label: 'Mass', quantity: 'mass', role: 'mass' } } },
  probe: { name: 'Probe', amounts: {} },
};

export const BEAM_LOADS: { [Own in BeamLoad as Own['type']]: Declaration<Own> } = {
  point: ITEMS['load.point'],
  pressure: {
    name: 'Spread load',
    amounts: { value: { label: 'Per length', quantity: 'lineForce', role: 'load', formula: true } },
  },
  'self-weight': ITEMS['load.self-weight'],
};

export function typeOf(kind: ItemKind, item: Item): ItemType {
  return ('type' in item ? `${kind}.${item.type}` : kind) as ItemType;
}

export type AmountValue = Field | Point | undefined;
export type GivenAmount = Amount & { key: string; value: AmountValue };

/** Each declared number with the item's own value, which is undefined where the item leaves it out. */
export function amountsOf({ amounts }: { amounts: object }, item: object): GivenAmount[] {
  return Object.entries(amounts).map(([key, amount]) => ({ ...amount, key, value: Reflect.get(item, key) }));
}

/** Of the load's numbers, those that a load factor multiplies. Left out, the model is a plate. */
export function magnitudesOf(load: Load | BeamLoad, model?: AnyModel): GivenAmount[] {
  const declared = model && isBeam(model) ? BEAM_LOADS[(load as BeamLoad).type] : ITEMS[`load.${load.type}`];
  return amountsOf(declared, load).filter(({ role }) => role === 'load' || role === 'in-plane load');
}

/** Whether the load has a part across the plate, or in its plane, that is not plainly zero. */
export function acts(load: Load | BeamLoad, role: 'load' | 'in-plane load'): boolean {
  return magnitudesOf(load).some(
    (own) => own.role === role && [own.value ?? Number(own.absent)].flat().some((part) => Boolean(part)),
  );
}

export function scaledField(field: Field, factor: number): Field {
  return typeof field === 'number' ? tidy(field * factor) : `(${factor})*(${field})`;
}

export function scaledLoad<Own extends Load | BeamLoad>(load: Own, factor: number): Own {
  const scaled = magnitudesOf(load).flatMap(
    ({ key, absent, value = typeof absent === 'number' ? absent : undefined }) => {
      if (value === undefined) return [];
      return [
        [key, Array.isArray(value) ? value.map((part) => scaledField(part, factor)) : scaledField(value, factor)],
      ];
    },
  );
  return { ...load, ...Object.fromEntries(scaled) };
}

/** Where an item lies. The format names places alike in every type, so none has to declare its own. */
export type Footprint =
  | { form: 'point'; at: Point }
  | { form: 'line'; from: Point; to: Point }
  | { form: 'area'; loop: Loop }
  | { form: 'edge'; id: string }
  | { form: 'plate' };

export function footprintOf(item: Item): Footprint {
  if (Array.isArray(item)) return { form: 'point', at: item };
  if ('at' in item) return { form: 'point', at: item.at };
  if ('from' in item) return { form: 'line', from: item.from, to: item.to };
  if ('edge' in item) return { form: 'edge', id: item.edge };
  if ('loop' in item) return { form: 'area', loop: item.loop };
  return 'over' in item && item.over ? { form: 'area', loop: item.over } : { form: 'plate' };
}

export function withFootprint<Own extends Item>(item: Own, footprint: Footprint): Own {
  if (footprint.form === 'point') return Array.isArray(item) ? (footprint.at as Own) : { ...item, at: footprint.at };
  if (footprint.form === 'line') return { ...item, from: footprint.from, to: footprint.to };
  if (footprint.form === 'area') return { ...item, ['loop' in item ? 'loop' : 'over']: footprint.loop };
  return footprint.form === 'edge' ? { ...item, edge: footprint.id } : item;
}

/** The field of a plate that lists each kind, from the bottom of the drawing up. */
export const ITEM_LISTS = {
  region: 'regions',
  load: 'loads',
  support: 'supports',
  mass: 'masses',
  probe: 'probes',
} as const;
