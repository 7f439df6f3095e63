import fc from 'fast-check';
import { expect, test } from 'vitest';
import { read } from './samples';

test.each([
  '0,0\n2.5,0\n0,4',
  '0 0\n2,5  0\n0 4',
  'Bracket, rev. 2\r\n\r\nX;Y\r\n0;0\r\n2,5;0\r\n;\r\n0;4\r\n',
  '\ufeff"y (cm)","x [mm]"\r"0","0"\r"0","2,5"\r"0,4","0"',
  'n\tx_mm\ty_mm\n1\t0\t0\n2\t−2.5\t0\n3\t0\t4\n4\t0\t0',
  '1, 0, 0\n2, 2.5, 0\n3, 0, 4',
  'x,y\nm,m\n0,0\n0.0025,0\n0,4e-3',
  'x,y\n0 cm,0 cm\n0.25 cm,0\n0,4mm',
  'n,x,y\n1,0,0\n2,2.5,0\nn,x,y\n3,0,4\nTotal,2.5,4',
  '0.000\t0.000\n2.500\t0.000\n0.000\t4.000',
])('%j is the same triangle', (text) => {
  expect(read(text).metres.area).toBeCloseTo(5e-6, 15);
});

test.each([
  'x,y\n0,0\n9,0\n0,8\n\n1,1\n3,1\n1,3',
  'x,y\n0,0\n9,0\n0,8\n0,0\n1,1\n3,1\n1,3\n1,1',
  'Loop,x,y\nouter,0,0\nouter,9,0\n\nouter,0,8\nhole,1,1\nhole,3,1\nhole,1,3',
  'loop,x,y\noutline,,\n,0,0\n,9,0\n,0,8\nhole,,\n,1,1\n,3,1\n,1,3',
  'Outline\n0 0\n9 0\n0 8\nHole 1\n1 1\n3 1\n1 3',
])('%j has a hole', (text) => {
  expect(read(text).area).toBeCloseTo(34, 12);
});

test.each([
  ['x,y\n0,0\n5,oops\n5,5\n0,5', /Line 3 .*"oops" for y/],
  ['x,y\n#REF!,#REF!\n5,0\n5,5\n0,5', /Line 2 .*#REF!/],
  ['loop,x,y\nab,0,0\na,5,0\na,5,5\na,0,5', /Line 2 .*only vertex/],
  ['loop,x,y\noutline,0,0\noutline,13OO,0\noutline,1300,1200\noutline,0,1200', /Line 3 .*"13OO" for x/],
  ['name,x,y\nhole,0,0\nhole,13OO,0\nhole,1300,1200\nhole,0,1200', /Line 3 .*"13OO" for x/],
  ['loop,x,y\noutline,0,0\noutline,,\noutline,9,9\noutline,0,9', /Line 3 .*nothing for x/],
  ['loop,x,y\noutline,9,0\noutline,9,9\noutline,0,9\noutline,O,O', /Line 5 .*"O" for x/],
  ['x,y\n0,0\nn/a,n/a\n9,9\n0,9', /Line 3 .*"n\/a" for x/],
  ['O,0\n5,0\n5,5\n0,5', /Line 1 .*"O" for x/],
  ['x,y,note\n0,0,\n9,0,\n9,9,"top\n0,9,', /Line 4 .*quotation mark/],
  ['x,y\n0,0\n9,0\n0,8\ny,x\n1,1\n3,1\n1,3', /Line 5 .*second header/],
  ['x (mm)\ty (mm)\n0\t0\n1.200\t0\n1.200\t800\n0\t800', /Line 3 .*"1.200".*decimals or thousands.* 1200 /],
  ['0;0\n1,200;0\n1,200;80\n0;80', /Line 2 .*decimals or thousands/],
  ['0,oops\n5,0\n5,5\n0,5', /Line 1 /],
  ['x,y\n0,0\n2,5,0\n0,4', /Line 3 .*more cells/],
  ['x;y\n0;0\n2,5;0\n0;4.5', /Line 4 /],
  ['x,y\n0,0\n"1,200",0\n0,4', /decimals or thousands/],
  ['x (ell),y (ell)\n0,0\n1,0\n0,1', /unit "ell"/],
  ['0,0\n4,4\n4,0\n0,4', /crosses itself/],
])('%j is refused with the cause', (text, cause) => {
  expect(() => read(text)).toThrow(cause);
});

test('a mark that could also group thousands is read as a decimal mark only with a note', () => {
  expect(read('0\t0\n1.125\t0\n0\t2').notes).toContain('1.125 was read as a decimal mark');
});

test('a letter anywhere in a coordinate stops the import at its line', () => {
  const vertices = [
    [10, 10],
    [130, 10],
    [130, 120],
    [70, 150],
    [10, 120],
  ];
  const slip = fc.record({ row: fc.nat(4), axis: fc.nat(1), at: fc.nat(1), letter: fc.constantFrom(...'OlxS?') });
  const layout = fc.constantFrom(['loop,x,y', 'outline,'], ['x,y', ''], ['name,x,y', 'hole,']);
  const property = fc.property(
    slip,
    layout,
    fc.constantFrom(...',;\t '),
    ({ row, axis, at, letter }, [header, label], separator) => {
      const cells = vertices.map((vertex) => vertex.map(String));
      cells[row][axis] = [...cells[row][axis]].with(at, letter).join('');
      const text = [header, ...cells.map((pair) => label + pair)].join('\n').replaceAll(',', separator);
      expect(() => read(text)).toThrow(`Line ${row + 2} `);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 200 });
});
