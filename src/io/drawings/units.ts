const SURVEY_FOOT = 1200 / 3937;

const COMMON_UNITS = {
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
  px90: { name: 'pixels, 90 to the inch', metres: 0.0254 / 90 },
  usft: { name: 'US survey feet', metres: SURVEY_FOOT },
} as const;

/** With the units that a DXF file can state, but that nobody would choose for a plate. */
export const DRAWING_UNITS = {
  ...COMMON_UNITS,
  angstrom: { name: 'ångströms', metres: 1e-10 },
  uin: { name: 'microinches', metres: 2.54e-8 },
  dam: { name: 'decametres', metres: 10 },
  hm: { name: 'hectometres', metres: 100 },
  mi: { name: 'miles', metres: 1609.344 },
  usin: { name: 'US survey inches', metres: SURVEY_FOOT / 12 },
  usyd: { name: 'US survey yards', metres: 3 * SURVEY_FOOT },
  usmi: { name: 'US survey miles', metres: 5280 * SURVEY_FOOT },
  Gm: { name: 'gigametres', metres: 1e9 },
  au: { name: 'astronomical units', metres: 149_597_870_700 },
  ly: { name: 'light years', metres: 9.4607304725808e15 },
  parsec: { name: 'parsecs', metres: 3.085677581491367e16 },
} as const;

export type DrawingUnit = keyof typeof DRAWING_UNITS;

/** Those that are offered as a choice. */
export const UNIT_NAMES = Object.keys(COMMON_UNITS) as DrawingUnit[];

const SPELLINGS: ReadonlyMap<string, DrawingUnit> = new Map([
  ...UNIT_NAMES.flatMap((unit) => {
    const { name } = DRAWING_UNITS[unit];
    return [unit, name, name.slice(0, -1)].map((word): [string, DrawingUnit] => [word.toLowerCase(), unit]);
  }),
  ['inch', 'in'],
  ['"', 'in'],
  ['foot', 'ft'],
  ['μm', 'um'],
]);

export function findUnit(word: string): DrawingUnit | undefined {
  return SPELLINGS.get(word.normalize('NFKC').trim().toLowerCase().replace('meter', 'metre'));
}
