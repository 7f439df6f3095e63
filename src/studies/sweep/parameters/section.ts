/** The parameters of a plate's section and material. */
import { sumBy } from 'es-toolkit';
import { constantValue } from '../../../model/expression';
import { scaledField } from '../../../model/items';
import { materialSignature } from '../../../model/materials';
import type {
  IsotropicMaterial,
  LaminateSection,
  Material,
  NanotubeSection,
  OrthotropicMaterial,
  PlateModel,
  Section,
  SolidSection,
} from '../../../model/types';
import { tidy } from '../../../model/units';
import { around, editing, type Parameter } from './parameter';
import { plateSides } from './shape';

type PlateParameter = Parameter<PlateModel>;

const QUARTER_TURN = { from: 0, to: 90, count: 13 };

/** `null` for a formula, and for given stiffnesses, which no thickness would change. */
function thicknessOf(section: Section): number | null {
  if (section.type === 'stiffness') return null;
  if (section.type === 'laminate') return tidy(sumBy(section.plies, (ply) => ply.thickness));
  return constantValue(section.thickness);
}

function setThickness({ section }: PlateModel, thickness: number): void {
  const factor = thickness / (thicknessOf(section) as number);
  if (section.type !== 'laminate') section.thickness = tidy(thickness);
  else for (const ply of section.plies) ply.thickness = tidy(ply.thickness * factor);
}

function thicknessParameters(model: PlateModel): PlateParameter[] {
  const { section, regions = [], supports = [] } = model;
  if (section.type === 'stiffness') return [];
  const thickness = thicknessOf(section);
  const drops = supports.some((support) => 'drop' in support) ? ' Drop panels keep their depth below the slab.' : '';
  const others = drops + (regions.some((region) => region.section) ? ' Regions with their own section keep it.' : '');
  const shared = { measure: 'number', above: 0, scales: true } as const;
  if (thickness === null) {
    const note = `Multiplies the formula of the thickness.${others}`;
    const apply = editing<PlateModel>((own, factor) => {
      const solid = own.section as SolidSection;
      solid.thickness = scaledField(solid.thickness, factor);
    });
    return [{ ...shared, name: 'thickness-factor', label: 'Thickness factor', note, suggested: around(1), apply }];
  }
  const plies = section.type === 'laminate' ? ' Every ply is scaled alike.' : '';
  return [
    {
      ...shared,
      name: 'thickness',
      label: 'Thickness',
      measure: 'thickness',
      note: `The whole thickness h.${plies}${others}`,
      suggested: around(thickness),
      apply: editing(setThickness),
    },
    {
      ...shared,
      name: 'slenderness',
      label: 'Slenderness a/h',
      note: `The thickness h changes, and a is ${plateSides(model).meanings.a}.${plies}${others}`,
      suggested: { from: 10, to: 100, count: 10 },
      overwrites: ['thickness'],
      apply: editing((own, ratio, { a }) => setThickness(own, a / ratio)),
    },
  ];
}

function materialsOf(section: Section): Material[] {
  if (section.type === 'laminate') return section.plies.map(({ material }) => material);
  return section.type === 'solid' ? [section.material] : [];
}

/** The material of a section that has only one. */
export function soleMaterial(section: Section): Material | undefined {
  const materials = materialsOf(section);
  return new Set(materials.map(materialSignature)).size === 1 ? materials[0] : undefined;
}

/** Changes the plate's material, in its regions too. */
function onMaterial<Kind extends Material>(change: (material: Kind, value: number) => void): PlateParameter['apply'] {
  return editing((model, value) => {
    const signature = materialSignature(materialsOf(model.section)[0]);
    const all = [model, ...(model.regions ?? [])].flatMap(({ section }) => (section ? materialsOf(section) : []));
    for (const material of all.filter((each) => materialSignature(each) === signature)) change(material as Kind, value);
  });
}

function materialParameters({ section }: PlateModel): PlateParameter[] {
  const material = soleMaterial(section);
  if (!material) return [];
  const note = 'The other constants of the material stay.';
  if ('E1' in material) {
    return [
      {
        name: 'modulus-ratio',
        label: 'Modulus ratio E₁/E₂',
        measure: 'number',
        note: `E₁ changes. ${note}`,
        suggested: { from: 5, to: 40, count: 8 },
        above: 0,
        apply: onMaterial<OrthotropicMaterial>((own, ratio) => Object.assign(own, { E1: tidy(ratio * own.E2) })),
      },
    ];
  }
  return [
    {
      name: 'E',
      label: 'Young’s modulus E',
      measure: 'modulus',
      note,
      suggested: around(material.E),
      scales: true,
      above: 0,
      apply: onMaterial<IsotropicMaterial>((own, E) => Object.assign(own, { E })),
    },
    {
      name: 'nu',
      label: 'Poisson’s ratio ν',
      measure: 'number',
      note,
      suggested: { from: 0, to: 0.45, count: 10 },
      above: -1,
      apply: onMaterial<IsotropicMaterial>((own, nu) => Object.assign(own, { nu })),
    },
  ];
}

/** The same direction, from above −90° up to 90°. */
const folded = (angle: number): number => tidy(angle - 180 * Math.ceil((angle - 90) / 180));
const isOffAxis = (angle: number): boolean => folded(angle) % 90 !== 0;

function plyParameters({ plies }: LaminateSection): PlateParameter[] {
  if (plies.every(({ material }) => 'E' in material)) return [];
  const turning = plies.map(({ material, angle }) => 'E1' in material && isOffAxis(angle));
  const signs = plies.map(({ angle }) => Math.sign(folded(angle)));
  const pliesOf = (model: PlateModel): LaminateSection['plies'] => (model.section as LaminateSection).plies;
  const plyAngle: PlateParameter = {
    name: 'ply-angle',
    label: 'Ply angle ±θ',
    measure: 'angle',
    note: `Each slanting ply takes the angle, and keeps its sign.${turning.includes(false) ? ' Plies at 0° and 90° stay.' : ''}`,
    suggested: QUARTER_TURN,
    apply: editing((model, angle) => {
      for (const [i, ply] of pliesOf(model).entries()) if (turning[i]) ply.angle = tidy(signs[i] * angle);
    }),
  };
  const rotation: PlateParameter = {
    name: 'layup-rotation',
    label: 'Rotation of the layup',
    measure: 'angle',
    note: 'The angle is added to that of every ply.',
    suggested: QUARTER_TURN,
    apply: editing((model, angle) => {
      for (const ply of pliesOf(model)) ply.angle = tidy(ply.angle + angle);
    }),
  };
  return turning.includes(true) ? [plyAngle, rotation] : [rotation];
}

const MATERIAL_ANGLE: PlateParameter = {
  name: 'material-angle',
  label: 'Material angle',
  measure: 'angle',
  note: 'The direction of the fibres, from x towards y.',
  suggested: QUARTER_TURN,
  apply: editing((model, angle) => Object.assign(model.section, { angle })),
};

const VOLUME_FRACTION: PlateParameter = {
  name: 'volume-fraction',
  label: 'Volume fraction',
  measure: 'percent',
  note: 'The efficiencies η stay as they are, though published ones are fitted to one fraction each.',
  suggested: { from: 0.05, to: 0.25, count: 11 },
  least: 0,
  apply: editing((model, fraction) => {
    (model.section as NanotubeSection).volumeFraction = fraction;
  }),
};

function fibreParameters(section: Section): PlateParameter[] {
  if (section.type === 'laminate') return plyParameters(section);
  if (section.type === 'cntrc') return [VOLUME_FRACTION, MATERIAL_ANGLE];
  return section.type === 'solid' && 'E1' in section.material ? [MATERIAL_ANGLE] : [];
}

export function sectionParameters(model: PlateModel): PlateParameter[] {
  return [...thicknessParameters(model), ...fibreParameters(model.section), ...materialParameters(model)];
}
