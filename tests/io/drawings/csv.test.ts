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
])('%j is the same triangle', (text) => {
  expect(read(text).metres.area).toBeCloseTo(5e-6, 15);
});

test.each([
  'x,y\n0,0\n9,0\n0,8\n\n1,1\n3,1\n1,3',
  'x,y\n0,0\n9,0\n0,8\n0,0\n1,1\n3,1\n1,3\n1,1',
  'Loop,x,y\nouter,0,0\nouter,9,0\n\nouter,0,8\nhole,1,1\nhole,3,1\nhole,1,3',
])('%j has a hole', (text) => {
  expect(read(text).area).toBeCloseTo(34, 12);
});

test.each([
  ['x,y\n0,0\n5,oops\n5,5\n0,5', /Line 3 .*"oops" for y/],
  ['x,y\n#REF!,#REF!\n5,0\n5,5\n0,5', /Line 2 .*#REF!/],
  ['loop,x,y\nab,0,0\na,5,0\na,5,5\na,0,5', /Line 2 .*only vertex/],
  ['0,oops\n5,0\n5,5\n0,5', /Line 1 /],
  ['x,y\n0,0\n2,5,0\n0,4', /Line 3 .*more cells/],
  ['x;y\n0;0\n2,5;0\n0;4.5', /Line 4 /],
  ['x,y\n0,0\n"1,200",0\n0,4', /decimals or thousands/],
  ['x (ell),y (ell)\n0,0\n1,0\n0,1', /unit "ell"/],
  ['0,0\n4,4\n4,0\n0,4', /crosses itself/],
])('%j is refused with the cause', (text, cause) => {
  expect(() => read(text)).toThrow(cause);
});
