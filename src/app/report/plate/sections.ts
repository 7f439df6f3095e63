/** What the plate and its regions are made of. Each material and each stack of plies is given once. */
import { surfaceField } from '../../../engine/intent/surface';
import { sectionField } from '../../../engine/mechanics/section';
import { formatLayup } from '../../../model/layup';
import { ALL_MATERIALS, findMaterial, materialSignature } from '../../../model/materials';
import { toDigits } from '../../../model/rounding';
import type { Material, Model, Ply, Section } from '../../../model/types';
import { displayUnit, tidy } from '../../../model/units';
import { cleanMatrices, thicknessOf, varies } from '../../panels/sections/convert';
import { MATRICES, type MatrixName } from '../../panels/sections/Matrices';
import type { TextTable } from '../content';
import { numbered, type Row, type Words, write } from '../words';

/** Of a stiffness that is worked out here. */
const DERIVED_DIGITS = 5;

const KINDS: Record<Section['type'], string> = {
  solid: 'solid',
  laminate: 'laminate',
  cntrc: 'nanotube composite',
  stiffness: 'given stiffness',
};

type Namer = (material: Material) => string;

/** It names a material when it first meets it, and `rows` then has that material. */
function materialList(): { rows: Row[]; name: Namer } {
  const known = new Map<string, string>();
  const rows: Row[] = [];
  let customs = 0;
  function name(material: Material): string {
    const signature = materialSignature(material);
    let found = known.get(signature);
    if (found === undefined) {
      const key = findMaterial(material);
      found = key ? ALL_MATERIALS[key].name : `Material ${++customs}`;
      known.set(signature, found);
      rows.push([found, material]);
    }
    return found;
  }
  return { rows, name };
}

const isPlain = (section: Section): boolean => section.type === 'solid' && 'E' in section.material;

function sectionFields(section: Section, name: Namer): Record<string, unknown> {
  const { type, ...fields } = section;
  const kind = { kind: KINDS[type] };
  if (section.type === 'solid') return { ...kind, ...fields, material: name(section.material) };
  if (section.type === 'cntrc')
    return { ...kind, ...fields, matrix: name(section.matrix), nanotube: name(section.nanotube) };
  if (section.type === 'stiffness') return { ...kind, ...fields, A: undefined, B: undefined, D: undefined };
  // Materials are numbered in the order in which the sheet meets them.
  for (const { material } of section.plies) name(material);
  const layup = formatLayup(section.plies.map(({ angle }) => angle));
  return { ...kind, layup, ...fields, plies: section.plies.length, thickness: thicknessOf(section) };
}

function plyTable(title: string, plies: Ply[], name: Namer, words: Words): TextTable {
  const whole = plies.reduce((sum, ply) => sum + ply.thickness, 0);
  let above = 0;
  const items = plies.map(({ material, ...rest }) => {
    const top = tidy(above) === tidy(whole / 2) ? 0 : above - whole / 2;
    above += rest.thickness;
    return { material: name(material), ...rest, top };
  });
  return words.table(title, 'ply', numbered('', items));
}

function matrixTable(title: string, section: Section, { system }: Words): TextTable {
  const stated = section.type === 'stiffness';
  const matrices = stated ? section : cleanMatrices(sectionField(section).at(0, 0));
  const rows = (Object.keys(MATRICES) as MatrixName[]).flatMap((name) => {
    const { meaning, quantity } = MATRICES[name];
    const { size, symbol } = displayUnit(quantity, system);
    const entries = matrices[name]?.map((entry) => write(entry / size, stated ? undefined : DERIVED_DIGITS));
    return entries ? [[`${name}, ${meaning}`, symbol, ...entries]] : [];
  });
  return { title, head: ['matrix', 'unit', '11', '12', '16', '22', '26', '66'], rows };
}

/** Each different section, with the words that say whose it is. */
function distinctSections({ section, regions = [] }: Model): { section: Section; suffix: string }[] {
  const owners = new Map<string, { section: Section; names: string[] }>();
  [section, ...regions.map((region) => region.section)].forEach((own, index) => {
    if (!own) return;
    const key = JSON.stringify(own);
    owners.set(key, { section: own, names: [...(owners.get(key)?.names ?? []), index ? `R${index}` : 'the plate'] });
  });
  return [...owners.values()].map(({ section, names }) => ({
    section,
    suffix: owners.size > 1 ? ` of ${names.join(', ')}` : '',
  }));
}

export function sectionTables(model: Model, words: Words): TextTable[] {
  const { section, regions = [], foundation, surface } = model;
  const { rows: materials, name } = materialList();
  const couple = displayUnit('couple', words.system).size;
  const rigidity =
    isPlain(section) && !varies(section)
      ? couple * toDigits(sectionField(section).at(0, 0).D[0] / couple, DERIVED_DIGITS)
      : undefined;
  const preset = typeof surface === 'object' ? surface : undefined;
  const own = words.list({
    ...sectionFields(section, name),
    rigidity,
    preset,
    surface: surfaceField(model),
    foundation,
  });
  const parts = regions.map(({ loop, section, ...rest }) => {
    // A column for each field of every kind of section would not fit the page.
    const { kind, material, thickness, ...more }: Record<string, unknown> = section ? sectionFields(section, name) : {};
    return { extent: loop, kind, material, thickness, details: words.fields(more) || undefined, ...rest };
  });
  const details = distinctSections(model).flatMap(({ section, suffix }) => [
    ...(section.type === 'laminate' ? [plyTable(`Plies${suffix}`, section.plies, name, words)] : []),
    ...(isPlain(section) || varies(section) ? [] : [matrixTable(`Stiffness${suffix}`, section, words)]),
  ]);
  const overlap = 'A region is clipped to the plate, and a later one wins. What it leaves out is as in the plate.';
  return [
    { title: 'Section', head: [], rows: own },
    words.table('Regions', 'region', numbered('R', parts), overlap),
    words.table('Materials', 'material', materials),
    ...details,
  ];
}
