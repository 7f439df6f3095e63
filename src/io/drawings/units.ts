export const DRAWING_UNITS = {
  mm: { name: 'millimetres', metres: 1e-3 },
  cm: { name: 'centimetres', metres: 1e-2 },
  m: { name: 'metres', metres: 1 },
  in: { name: 'inches', metres: 0.0254 },
  ft: { name: 'feet', metres: 0.3048 },
  um: { name: 'micrometres', metres: 1e-6 },
  nm: { name: 'nanometres', metres: 1e-9 },
  dm: { name: 'decimetres', metres: 0.1 },
  km: { name: 'kilometres', metres: 1000 },
  mil: { name: 'thousandths of an inch', metres: 2.54e-5 },
  yd: { name: 'yards', metres: 0.9144 },
  pt: { name: 'points, 72 to the inch', metres: 0.0254 / 72 },
  px: { name: 'pixels, 96 to the inch', metres: 0.0254 / 96 },
} as const;

export type DrawingUnit = keyof typeof DRAWING_UNITS;

export const UNIT_NAMES = Object.keys(DRAWING_UNITS) as DrawingUnit[];

const SPELLINGS: ReadonlyMap<string, DrawingUnit> = new Map([
  ...UNIT_NAMES.flatMap((unit) => {
    const { name } = DRAWING_UNITS[unit];
    return [unit, name, name.slice(0, -1)].map((word): [string, DrawingUnit] => [word, unit]);
  }),
  ['inch', 'in'],
  ['"', 'in'],
  ['foot', 'ft'],
  ['μm', 'um'],
]);

export function findUnit(word: string): DrawingUnit | undefined {
  return SPELLINGS.get(word.normalize('NFKC').trim().toLowerCase().replace('meter', 'metre'));
}
