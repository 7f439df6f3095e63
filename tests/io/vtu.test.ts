import { DOMParser } from '@xmldom/xmldom';
import { describe, expect, it } from 'vitest';
import { EXPORTED_FIELDS } from '../../src/engine/analyses/columns';
import { DESIGN_FIELDS } from '../../src/engine/field-names';
import { analyse } from '../../src/engine/solve';
import { writeVtu } from '../../src/io/vtu';
import { MODELS } from '../cli/models';
import { plate, rectangle, rigidity } from '../support/plates';

const points = Float64Array.of(500_000.001, 0, 500_001, 0, 500_001, 1, 500_000, 1);
const triangles = Uint32Array.of(0, 1, 2, 0, 2, 3);

function read(text) {
  const arrays = new DOMParser().parseFromString(text, 'text/xml').getElementsByTagName('DataArray');
  return Object.fromEntries(
    Array.from(arrays, (array) => {
      const { buffer } = Uint8Array.from(Buffer.from(array.textContent, 'base64'));
      expect(new Uint32Array(buffer, 0, 1)[0]).toBe(buffer.byteLength - 4);
      return [array.getAttribute('Name'), [...new globalThis[arrayType(array)](buffer.slice(4))]];
    }),
  );
}

const arrayType = (array) => `${array.getAttribute('type').replace('UInt', 'Uint')}Array`;

describe('VTU', () => {
  it('lifts the points of a shell, with z up', () => {
    const solution = {
      model: { surface: '2*y' },
      result: { modes: [{ frequency: 10 }] },
      states: [{ deflection: () => new Float64Array(4) }],
    };
    expect(read(writeVtu(solution, points, triangles)).Points.filter((_, k) => k % 3 === 2)).toEqual([0, 0, -2, -2]);
  });

  it('holds the mesh in double precision, and each mode with its displacement and frequency', () => {
    const solution = {
      model: {},
      result: { error: 1e-5, modes: [{ frequency: 10 }, { frequency: 25 }] },
      states: [1, -2].map((scale) => ({ deflection: () => Float64Array.of(1, 2, 3, 4).map((w) => scale * w) })),
    };
    expect(read(writeVtu(solution, points, triangles))).toMatchObject({
      Points: [500_000.001, 0, 0, 500_001, 0, 0, 500_001, 1, 0, 500_000, 1, 0],
      connectivity: [0, 1, 2, 0, 2, 3],
      offsets: [3, 6],
      types: [5, 5],
      frequency: [10, 25],
      relativeError: [1e-5],
      mode_002_w: [-2, -4, -6, -8],
      mode_001_displacement: [0, 0, -1, 0, 0, -2, 0, 0, -3, 0, 0, -4],
    });
  });

  it('holds every static field, with NaN where a moment is unbounded', async () => {
    const model = plate(rectangle(1, 1, 'simple'), { loads: [{ type: 'point', at: [0.5, 0.5], value: 1000 }] });
    const solution = await analyse(model);
    const arrays = read(writeVtu(solution, Float64Array.of(0.5, 0.5, 0.25, 0.5, 0.5, 0.25), Uint32Array.of(0, 1, 2)));
    for (const name of [...EXPORTED_FIELDS, ...DESIGN_FIELDS]) expect(arrays[name]).toHaveLength(3);
    expect(arrays.w[0] / ((0.0116 * 1000) / rigidity())).toBeCloseTo(1, 2);
    expect(arrays.displacement.slice(0, 3)).toEqual([0, 0, -arrays.w[0]]);
    expect(arrays.Mx[0]).toBeNaN();
    expect(arrays.Mx[1] / arrays.My[2]).toBeCloseTo(1, 1);
  });

  it.each([
    ['buckling', { bucklingFactor: 2, mode_002_w: 3, membrane_Nx: 3 }],
    ['taut', { membrane_Nx: 3 }],
    ['steps', { loadFactor: 1, membraneVonMises: 3, bendingVonMises: 3 }],
    ['transient', { time: 1, Mx: 3 }],
    ['harmonic', { frequency: 1, amplitude: 3, phase: 3, sin_displacement: 9 }],
    ['cases', { case_001_dead_G_Mx: 3, case_002_wind_w: 3, combination_002_up_w: 3, min_Mx: 3 }],
  ])('holds the arrays of %s', async (name, lengths) => {
    const inside = Float64Array.of(0.7, 0.5, 0.2, 0.2, 0.5, 0.25);
    const arrays = read(writeVtu(await analyse(MODELS[name]), inside, Uint32Array.of(0, 1, 2), 1));
    for (const [array, length] of Object.entries(lengths)) expect(arrays[array], array).toHaveLength(length);
  });
});
