/** VTK's XML format for unstructured grids, which ParaView reads. Arrays are binary, since that carries NaN intact. */

import { toBase64 } from '@exodus/bytes/base64.js';
import { EXPORTED_FIELDS } from '../engine/analyses/columns';
import { harmonicResponse } from '../engine/analyses/harmonic/response';
import { DESIGN_FIELDS, type FieldName, SPLIT_STRESS_FIELDS } from '../engine/field-names';
import { surfaceField } from '../engine/intent/surface';
import { loadingsOf } from '../engine/post/loadings';
import { fieldsAt, withOnly } from '../engine/post/sampling';
import { SIDES, sideIndex } from '../engine/post/shown';
import type { Points, Solution } from '../engine/solution';
import { ENVELOPE_FIELDS } from '../engine/tables/design';
import { compileField } from '../model/expression';

type Values = Float64Array | Uint32Array | Uint8Array;

const VTK_TRIANGLE = 5;
const TYPES = { 8: 'Float64', 4: 'UInt32', 1: 'UInt8' } as Record<number, string>;

/** Names hold only letters, digits and underscores, so they need no escaping. */
function dataArray(name: string, values: Values, components = 1): string {
  const bytes = new Uint8Array(4 + values.byteLength);
  new DataView(bytes.buffer).setUint32(0, values.byteLength, true);
  bytes.set(new Uint8Array(values.buffer, values.byteOffset, values.byteLength), 4);
  const shape = `NumberOfComponents="${components}" NumberOfTuples="${values.length / components}"`;
  const type = TYPES[values.BYTES_PER_ELEMENT];
  return `<DataArray type="${type}" Name="${name}" ${shape} format="binary">${toBase64(bytes)}</DataArray>`;
}

/** ParaView leaves NaN out of a colour range, but not infinity. */
function scalars(name: string, values: Float64Array): string {
  return dataArray(
    name,
    values.map((value) => (Number.isFinite(value) ? value : Number.NaN)),
  );
}

/** ParaView's z points up and w points down, so a loaded plate sags there as it does here. */
function displacement(name: string, deflection: Float64Array): string {
  const vectors = new Float64Array(3 * deflection.length);
  deflection.forEach((w, index) => {
    vectors[3 * index + 2] = Number.isFinite(w) ? -w : 0;
  });
  return dataArray(name, vectors, 3);
}

/** The arrays at the points, those of the whole file, and the prefix of the ones that ParaView shows first. */
interface Content {
  arrays: string[];
  whole?: Record<string, number[]>;
  first?: string;
}

/** Numbers are padded so that ParaView's alphabetical list keeps them in order. */
const numbered = (word: string, index: number): string => `${word}_${String(index + 1).padStart(3, '0')}_`;

const shapeArrays = (prefix: string, w: Float64Array): string[] => [
  scalars(`${prefix}w`, w),
  displacement(`${prefix}displacement`, w),
];

function stateArrays(solution: Solution, state: number, points: Points, names: FieldName[], prefix = ''): string[] {
  const fields = fieldsAt(solution, state, points);
  return [
    displacement(`${prefix}displacement`, fields.w),
    ...names.map((name) => scalars(prefix + name, fields[name])),
  ];
}

function staticContent(solution: Solution, points: Points): Content {
  const { result } = solution;
  const caseCount = result.cases?.length ?? 0;
  const arrays = loadingsOf(result).flatMap(({ name, type }, index) => {
    const words = (name.match(/[\p{L}\p{N}]+/gu) ?? []).slice(0, 8).map((word) => `${word}_`);
    const prefix = type === 'all' ? '' : numbered(type, index - 1 - (type === 'case' ? 0 : caseCount)) + words.join('');
    return stateArrays(solution, index, points, EXPORTED_FIELDS, prefix);
  });
  const design = fieldsAt(solution, sideIndex(result, 'max'), points);
  arrays.push(...DESIGN_FIELDS.map((name) => scalars(name, design[name])));
  for (const side of result.cases ? SIDES : []) {
    const fields = fieldsAt(solution, sideIndex(result, side), points);
    arrays.push(...ENVELOPE_FIELDS.map((name) => scalars(`${side}_${name}`, fields[name])));
  }
  return { arrays };
}

function harmonicContent({ states }: Solution, points: Points, frequency: number, index: number): Content {
  const [cosine, sine] = [0, 1].map((part) => states[2 * index + part].deflection(points));
  const { probes } = harmonicResponse(frequency, cosine, sine);
  const polar = (['amplitude', 'phase'] as const).map((name) =>
    scalars(
      name,
      Float64Array.from(probes, (probe) => probe[name]),
    ),
  );
  return {
    arrays: [...shapeArrays('cos_', cosine), ...shapeArrays('sin_', sine), ...polar],
    whole: { frequency: [frequency] },
    first: 'cos_',
  };
}

function contentOf(solution: Solution, points: Points, index: number): Content {
  const { result, states } = solution;
  const { modes, buckling, steps, history, response } = result;
  const ofState = (names: FieldName[]): string[] => stateArrays(solution, index, points, names);
  if (response) return harmonicContent(solution, points, response[index].frequency, index);
  if (history) return { arrays: ofState(EXPORTED_FIELDS), whole: { time: [history[index].time] } };
  if (steps)
    return {
      arrays: ofState([...EXPORTED_FIELDS, ...SPLIT_STRESS_FIELDS]),
      whole: { loadFactor: [steps[index].factor] },
    };
  const listed = modes ?? buckling;
  if (!listed) return staticContent(solution, points);
  return {
    arrays: listed.flatMap((_, mode) => shapeArrays(numbered('mode', mode), states[mode].deflection(points))),
    whole: modes
      ? { frequency: modes.map(({ frequency }) => frequency) }
      : { bucklingFactor: buckling?.map(({ factor }) => factor) ?? [] },
    first: numbered('mode', 0),
  };
}

function membraneArrays(solution: Solution, points: Points): string[] {
  const { membraneState } = solution;
  if (!membraneState) return [];
  const fields = fieldsAt(withOnly(solution, membraneState), 0, points);
  return (['Nx', 'Ny', 'Nxy'] as const).map((name) => scalars(`membrane_${name}`, fields[name]));
}

/** The plate as triangles, in SI: with every loading or mode, or with the step, time or frequency of `index`. */
export function writeVtu(solution: Solution, points: Points, triangles: Uint32Array, index = 0): string {
  const { arrays, whole = {}, first = '' } = contentOf(solution, points, index);
  const [pointCount, cellCount] = [points.length / 2, triangles.length / 3];
  const zAt = compileField(surfaceField(solution.model) ?? 0, 'surface');
  const places = new Float64Array(3 * pointCount);
  for (let point = 0; point < pointCount; point++) {
    const [x, y] = [points[2 * point], points[2 * point + 1]];
    places.set([x, y, -zAt(x, y) || 0], 3 * point);
  }
  const offsets = Uint32Array.from({ length: cellCount }, (_, cell) => 3 * (cell + 1));
  return [
    '<?xml version="1.0"?>',
    '<VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt32">',
    '<UnstructuredGrid>',
    '<FieldData>',
    scalars('relativeError', Float64Array.of(solution.result.error ?? Number.NaN)),
    ...Object.entries(whole).flatMap(([name, values]) =>
      values.length > 0 ? [scalars(name, Float64Array.from(values))] : [],
    ),
    '</FieldData>',
    `<Piece NumberOfPoints="${pointCount}" NumberOfCells="${cellCount}">`,
    arrays.length > 0 ? `<PointData Scalars="${first}w" Vectors="${first}displacement">` : '<PointData>',
    ...arrays,
    ...membraneArrays(solution, points),
    '</PointData>',
    '<Points>',
    dataArray('Points', places, 3),
    '</Points>',
    '<Cells>',
    dataArray('connectivity', triangles),
    dataArray('offsets', offsets),
    dataArray('types', new Uint8Array(cellCount).fill(VTK_TRIANGLE)),
    '</Cells>',
    '</Piece>',
    '</UnstructuredGrid>',
    '</VTKFile>',
    '',
  ].join('\n');
}
