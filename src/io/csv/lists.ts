/** The lists of a result that plates and beams have in common. */
import type { ModeResult, ResponseResult } from '../../engine/result';
import { type Table, tabulate } from '../../engine/table';

export function modesTable(modes: ModeResult[]): Table {
  return tabulate(modes, {
    mode: (_, index) => index + 1,
    'frequency (Hz)': ({ frequency }) => frequency,
    'omega (rad/s)': ({ omega }) => omega,
    'period (s)': ({ frequency }) => 1 / frequency,
    'effective mass ratio': ({ effectiveMass }) => effectiveMass,
  });
}

export function bucklingTable(buckling: { factor: number }[]): Table {
  return tabulate(buckling, { mode: (_, index) => index + 1, 'buckling factor': ({ factor }) => factor });
}

export const probeName = (index: number): string => `probe ${index + 1}`;

/** A result does not say where the probes of a harmonic response lie, so `places` does. */
export function responseTable(response: ResponseResult[], places: number[][] = []): Table {
  const rows = response.flatMap(({ frequency, probes }) => probes.map((probe, index) => ({ frequency, index, probe })));
  const axes = ['x (m)', 'y (m)'].slice(0, places[0]?.length ?? 0);
  return [
    ...tabulate(rows, { 'frequency (Hz)': ({ frequency }) => frequency, point: ({ index }) => probeName(index) }),
    ...axes.map((header, axis) => ({ header, cells: rows.map(({ index }) => places[index][axis]) })),
    ...tabulate(rows, {
      'w amplitude (m)': ({ probe }) => probe.amplitude,
      'w phase lag (deg)': ({ probe }) => probe.phase,
    }),
  ];
}
