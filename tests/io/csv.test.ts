import fc from 'fast-check';
import Papa from 'papaparse';
import { describe, expect, it } from 'vitest';
import type { Result } from '../../src/engine/result';
import { stackTables } from '../../src/engine/table';
import { tableOf } from '../../src/engine/tables';
import { writeCsv } from '../../src/io/csv/write';

const accuracy = { error: 1e-5, momentError: null, shearError: null, converged: true, warnings: [] };
const base: Result = { method: 'auto', unknowns: 1, seconds: 0, ...accuracy };

describe('writeCsv', () => {
  it('keeps text from becoming a formula, and negative numbers as numbers', () => {
    const table = [
      { header: 'name', cells: ['=1+1', '-a;b', ' @x', 'plain'] },
      { header: 'value', cells: [-1.5, null, Number.NaN, 1e-7] },
    ];
    expect(writeCsv(table)).toBe("name,value\n'=1+1,-1.5\n'-a;b,\n' @x,\nplain,1e-7\n");
    expect(writeCsv(table, { decimalComma: true })).toContain('\'=1+1;-1,5\n"\'-a;b";\n');
  });

  it('loses no digit with any options', () => {
    const numbers = fc.array(fc.double({ noNaN: true, noDefaultInfinity: true }));
    const property = fc.property(numbers, fc.constantFrom(',', ';'), fc.boolean(), (cells, separator, decimalComma) => {
      const text = writeCsv([{ header: 'a', cells }], { separator, decimalComma });
      const { data } = Papa.parse<string[]>(text.trim(), { delimiter: separator });
      expect(data.slice(1).map(([cell]) => Number(cell.replace(',', '.')))).toEqual(cells.map((cell) => cell + 0));
    });
    fc.assert(property, { seed: 6 });
  });

  it('stacks tables by their headers', () => {
    expect(writeCsv(stackTables([[{ header: 'a', cells: [1] }], [{ header: 'b', cells: [2] }]]))).toBe('a,b\n1,\n,2\n');
  });
});

describe('the result table', () => {
  const resultCsv = (result, type = 'static') => writeCsv(tableOf({ model: { analysis: { type } }, result }));

  it('has a row for each mode', () => {
    const modes = [
      { frequency: 0, omega: 0 },
      { frequency: 2, omega: 12.5, effectiveMass: 0.6 },
    ];
    expect(resultCsv({ ...base, modes }, 'modes').split('\n')).toEqual([
      'mode,frequency (Hz),omega (rad/s),period (s),effective mass ratio,relative error',
      '1,0,0,,,0.00001',
      '2,2,12.5,0.5,0.6,0.00001',
      '',
    ]);
  });

  it('has a row for each probe and for the largest deflection', () => {
    const resultants = { Mx: 4, My: 5, Mxy: 6, M1: 7, M2: 8, Qx: null, Qy: 10, Nx: 11, Ny: 12, Nxy: 13 };
    const faces = { top: { sx: 14, sy: 15, sxy: 16, vonMises: 17 }, bottom: { sx: 18, sy: 19, sxy: 20, vonMises: 21 } };
    const probes: Result['probes'] = [{ at: [1, 2], w: 3, ...resultants, ...faces }];
    expect(resultCsv({ ...base, probes, maxDeflection: -9, maxDeflectionAt: [0, 1] }).split('\n')).toEqual([
      'point,x (m),y (m),w (m),Mx (N*m/m),My (N*m/m),Mxy (N*m/m),M1 (N*m/m),M2 (N*m/m),Qx (N/m),Qy (N/m),' +
        'Nx (N/m),Ny (N/m),Nxy (N/m),top sx (Pa),top sy (Pa),top sxy (Pa),top von Mises (Pa),' +
        'bottom sx (Pa),bottom sy (Pa),bottom sxy (Pa),bottom von Mises (Pa),relative error,' +
        'bottom design Mx (N*m/m),bottom design My (N*m/m),top design Mx (N*m/m),top design My (N*m/m)',
      'probe 1,1,2,3,4,5,6,7,8,,10,11,12,13,14,15,16,17,18,19,20,21,0.00001,10,11,-2,-1',
      `max deflection,0,1,-9${','.repeat(19)}0.00001,,,,`,
      '',
    ]);
  });
});
