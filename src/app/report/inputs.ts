/** The model in words. It walks the data itself, so that a field which it has no name for is still printed. */
import { toleranceOf } from '../../model/tolerance';
import type { Load, Loop, Model, PathLoop, Region, Section } from '../../model/types';
import { displayUnit, formatNumber, modelUnit, type Quantity, type UnitSystem } from '../../model/units';
import type { TextTable } from './text-table';

const DIGITS = 8;

/** By `type.key` or else by key: the label, and the quantity or a fixed SI unit. */
const TERMS: Record<string, [label: string, unit?: Quantity | { si: string }]> = {
  at: ['at', 'length'],
  from: ['from', 'length'],
  to: ['to', 'length'],
  center: ['centre', 'length'],
  radius: ['radius', 'length'],
  radii: ['radii', 'length'],
  size: ['size', 'length'],
  through: ['through', 'length'],
  controls: ['control points', 'length'],
  corners: ['', 'length'],
  angle: ['angle', 'angle'],
  inPlane: ['in plane'],
  translation: ['translation', 'edgeSpring'],
  rotation: ['rotation', 'edgeRotationSpring'],
  thickness: ['thickness', 'thickness'],
  E: ['E', 'modulus'],
  E1: ['E1', 'modulus'],
  E2: ['E2', 'modulus'],
  G12: ['G12', 'modulus'],
  G13: ['G13', 'modulus'],
  G23: ['G23', 'modulus'],
  nu: ['ν'],
  nu12: ['ν12'],
  density: ['density', 'density'],
  shearFactor: ['shear factor'],
  volumeFraction: ['volume fraction'],
  A: ['A (11, 12, 16, 22, 26, 66)', 'lineForce'],
  B: ['B (11, 12, 16, 22, 26, 66)', 'force'],
  D: ['D (11, 12, 16, 22, 26, 66)', 'couple'],
  shear: ['shear stiffness (xx, xy, yy)', 'lineForce'],
  massPerArea: ['mass per area', { si: 'kg/m²' }],
  rotaryInertia: ['rotary inertia', 'mass'],
  winkler: ['Winkler', 'foundation'],
  pasternak: ['Pasternak', 'lineForce'],
  cubic: ['cubic', 'cubicFoundation'],
  'point.stiffness': ['stiffness', 'pointSpring'],
  'line.stiffness': ['stiffness', 'edgeSpring'],
  axial: ['axial', 'pointSpring'],
  bending: ['bending', 'pointRotationSpring'],
  mass: ['mass', 'mass'],
  'pressure.value': ['', 'pressure'],
  'point.value': ['force', 'force'],
  'line.value': ['force', 'lineForce'],
  force: ['force', 'lineForce'],
  moment: ['moment', 'moment'],
  normal: ['normal', 'lineForce'],
  tangential: ['tangential', 'lineForce'],
  gravity: ['gravity', 'acceleration'],
  time: ['factor in time'],
  Nx: ['Nx', 'membrane'],
  Ny: ['Ny', 'membrane'],
  Nxy: ['Nxy', 'membrane'],
  surface: ['z', 'length'],
  times: ['times', 'time'],
  frequencies: ['frequencies', 'frequency'],
  deflection: ['deflection', 'deflection'],
  velocity: ['velocity', { si: 'm/s' }],
  damping: ['damping ratio'],
};

const write = (value: number): string => formatNumber(value, DIGITS).replace(/^-/, '−');

/** A long list in equal steps, such as the times of a transient, is told by its ends. */
function writeList(values: number[]): string {
  const [first, last] = [values[0], values[values.length - 1]];
  const step = (last - first) / (values.length - 1);
  const even = values.every((value, index) => Math.abs(value - first - index * step) <= 1e-9 * Math.abs(step));
  if (values.length > 8 && even) return `${values.length} in equal steps from ${write(first)} to ${write(last)}`;
  return `(${values.map(write).join(', ')})`;
}

function describeField(key: string, value: unknown, type: string, system: UnitSystem): string {
  const [label, kind = 'number'] = TERMS[`${type}.${key}`] ?? TERMS[key] ?? [key];
  const fixed = typeof kind === 'object';
  const unit = fixed ? { symbol: kind.si, size: 1 } : displayUnit(kind, system);
  const measured = (text: string): string => `${text}${/^°?$/.test(unit.symbol) ? '' : '\u00a0'}${unit.symbol}`;
  const text = (own: unknown): string => {
    if (typeof own === 'number') return measured(write(own / unit.size));
    if (Array.isArray(own))
      return own.every(Number.isFinite)
        ? measured(writeList(own.map((each) => each / unit.size)))
        : own.map(text).join(', ');
    if (typeof own === 'object' && own) return `[${describe(own, system)}]`;
    if (kind === 'number' || own === 'fixed') return String(own);
    return `${own} (in ${fixed ? kind.si : modelUnit(kind).symbol}, with x and y in m)`;
  };
  return `${label} ${text(value)}`.trim();
}

/** A path of plain straight edges reads better as its corners. */
function asPolygon(item: object): object {
  const { type, edges, ...rest } = item as Partial<PathLoop>;
  if (type !== 'path' || !edges?.every((edge) => Object.keys(edge).length === 1)) return item;
  return { type: 'polygon', corners: edges.map(({ from }) => from), ...rest };
}

function describe(item: object, system: UnitSystem): string {
  const { type = '', ...fields } = asPolygon(item) as { type?: string };
  const given = Object.entries(fields).filter(([, value]) => value !== undefined);
  const text = given.map(([key, value]) => describeField(key, value, type, system)).join('; ');
  return [type, text].filter(Boolean).join(': ');
}

type Row = [label: string, item: object | string];

function numbered(name: string, items: object[] = []): Row[] {
  return items.map((item, index) => [`${name} ${index + 1}`, item]);
}

function loopRows(name: string, loop: Loop): Row[] {
  const supported = <Edge extends Pick<Loop & { type: 'circle' }, 'support'>>(edge: Edge): Edge => ({
    ...edge,
    support: edge.support ?? 'free',
  });
  return loop.type === 'path' ? numbered(`${name}, edge`, loop.edges.map(supported)) : [[name, supported(loop)]];
}

function sectionRows(section: Section, owner = ''): Row[] {
  const [name, ply] = owner ? [`${owner}, section`, `${owner}, ply`] : ['Section', 'Ply'];
  if (section.type !== 'laminate') return [[name, section]];
  const { plies, ...rest } = section;
  return [[name, rest], ...numbered(ply, plies)];
}

function regionRows({ loop, section, ...rest }: Region, index: number): Row[] {
  const name = `Region ${index + 1}`;
  return [[name, { ...loop, ...rest }], ...(section ? sectionRows(section, name) : [])];
}

const withGravity = (load: Load): Load => (load.type === 'self-weight' ? { gravity: 9.80665, ...load } : load);

function factorSum(factors: Record<string, number>): string {
  return Object.entries(factors)
    .map(([name, factor]) => `${write(factor)} × ${name}`)
    .join(' + ');
}

export function inputTables(model: Model, system: UnitSystem): TextTable[] {
  const { version: _version, kind: _kind, name: _name, ...inputs } = model;
  const { outline, holes = [], section, regions, foundation, supports, masses, loads = [], ...more } = inputs;
  const { combinations = [], prestress, surface, probes = [], analysis, theory, method, tolerance, ...others } = more;
  const optional = (label: string, item?: object): Row[] => (item ? [[label, item]] : []);
  const { name: methodName, ...options } = method ?? { name: 'auto' };
  // The options have names of their own, which must not be taken for the model's.
  const optionTexts = Object.entries(options).map(([key, value]) => `${key} ${JSON.stringify(value)}`);
  const groups: Record<string, Row[]> = {
    'Shape and edges': [
      ...loopRows('Outline', outline),
      ...holes.flatMap((hole, index) => loopRows(`Hole ${index + 1}`, hole)),
      ...optional('Surface', surface === undefined ? undefined : { surface }),
    ],
    'Section and material': [
      ...sectionRows(section),
      ...(regions ?? []).flatMap(regionRows),
      ...numbered('Mass', masses),
    ],
    Supports: [...numbered('Support', supports), ...optional('Foundation', foundation)],
    Loads: [
      ...numbered('Load', loads.map(withGravity)),
      ...optional('Prestress', prestress),
      ...combinations.map(({ name, factors }): Row => ['Combination', `“${name}” = ${factorSum(factors)}`]),
    ],
    Analysis: [
      ['Analysis', analysis ?? { type: 'static' }],
      ['Theory', theory === 'mindlin' ? 'Mindlin' : 'Kirchhoff'],
      ['Method', [methodName, ...optionTexts].join('; ')],
      ['Tolerance', `${write(100 * toleranceOf(model))} %`],
      ...numbered(
        'Probe',
        probes.map((at) => ({ at })),
      ),
      ...optional('Other', Object.keys(others).length > 0 ? others : undefined),
    ],
  };
  return Object.entries(groups)
    .filter(([, rows]) => rows.length > 0)
    .map(([title, rows]) => ({
      title,
      head: [],
      rows: rows.map(([label, item]) => [label, typeof item === 'string' ? item : describe(item, system)]),
    }));
}
