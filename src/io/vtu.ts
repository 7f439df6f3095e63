/** VTK's XML format for unstructured grids, which ParaView reads. Arrays are binary, since that carries NaN intact. */
import { FIELD_NAMES, sampleFields } from '../engine/fields';
import type { Points, Solution } from '../engine/solution';
import { toBase64 } from './base64';

type Values = Float64Array | Uint32Array | Uint8Array;

const VTK_TRIANGLE = 5;
const TYPES = { 8: 'Float64', 4: 'UInt32', 1: 'UInt8' } as Record<number, string>;

/** Names are ours and never the user's, so they need no escaping. */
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

function staticData(solution: Solution, points: Points): string[] {
  const fields = sampleFields(solution, solution.states[0], points);
  return [
    '<PointData Scalars="w" Vectors="displacement">',
    displacement('displacement', fields.w),
    ...FIELD_NAMES.map((name) => scalars(name, fields[name])),
  ];
}

/** Numbers are padded so that ParaView's alphabetical list keeps the modes in order. */
function modeData({ states }: Solution, points: Points): string[] {
  const name = (index: number): string => `mode_${String(index + 1).padStart(3, '0')}`;
  return [
    `<PointData Scalars="${name(0)}_w" Vectors="${name(0)}_displacement">`,
    ...states.flatMap((state, index) => {
      const w = state.deflection(points);
      return [scalars(`${name(index)}_w`, w), displacement(`${name(index)}_displacement`, w)];
    }),
  ];
}

/** The flat plate as triangles, with every field of a static solution or every mode, in SI. */
export function writeVtu(solution: Solution, points: Points, triangles: Uint32Array): string {
  const { modes, error } = solution.result;
  const [pointCount, cellCount] = [points.length / 2, triangles.length / 3];
  const places = Float64Array.from({ length: 3 * pointCount }, (_, index) =>
    index % 3 === 2 ? 0 : points[2 * Math.floor(index / 3) + (index % 3)],
  );
  const offsets = Uint32Array.from({ length: cellCount }, (_, cell) => 3 * (cell + 1));
  const frequencies = modes && Float64Array.from(modes, ({ frequency }) => frequency);
  return [
    '<?xml version="1.0"?>',
    '<VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt32">',
    '<UnstructuredGrid>',
    '<FieldData>',
    scalars('relativeError', Float64Array.of(error ?? Number.NaN)),
    ...(frequencies ? [scalars('frequency', frequencies)] : []),
    '</FieldData>',
    `<Piece NumberOfPoints="${pointCount}" NumberOfCells="${cellCount}">`,
    ...(modes ? modeData : staticData)(solution, points),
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
