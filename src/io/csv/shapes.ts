/** The rows of a result that holds deflected shapes: the probes of each, and then its largest deflection. */

import { type Cell, type Labels, type Table, tabulate } from '../../engine/table';
import { probeName } from './lists';

export interface Shape<Probe> {
  labels: Labels;
  probes?: Probe[];
  maxDeflection?: number;
  maxDeflectionAt?: number[];
  /** What linear theory gives for `maxDeflection`. */
  linear?: number;
}

export type ProbeColumns<Probe> = Record<string, (probe: Partial<Probe>) => Cell>;

export function shapesTable<Probe extends { at: number[]; w: number }>(
  shapes: Shape<Probe>[],
  columns: ProbeColumns<Probe>,
): Table {
  const rows: { labels: Labels; point: string; probe: Partial<Probe>; linear?: number }[] = [];
  for (const { labels, probes = [], maxDeflection: w, maxDeflectionAt: at, linear } of shapes) {
    for (const [index, probe] of probes.entries()) rows.push({ labels, point: probeName(index), probe });
    if (w !== undefined) rows.push({ labels, point: 'max deflection', probe: { at, w } as Partial<Probe>, linear });
  }
  const hasLinear = shapes.some((shape) => 'linear' in shape);
  return [
    ...Object.keys(shapes[0]?.labels ?? {}).map((header) => ({ header, cells: rows.map((row) => row.labels[header]) })),
    ...tabulate(rows, { point: ({ point }) => point }),
    ...Object.entries(columns).map(([header, cell]) => ({ header, cells: rows.map(({ probe }) => cell(probe)) })),
    ...(hasLinear ? tabulate(rows, { 'linear w (m)': ({ linear }) => linear }) : []),
  ];
}

interface Sequences<Probe> {
  steps?: (Omit<Shape<Probe>, 'labels'> & { factor: number })[];
  linearDeflection?: number;
  history?: { time: number; probes: Probe[] }[];
}

/** The steps or the times of a result that has either. */
export function sequenceOf<Probe>({ steps, linearDeflection, history }: Sequences<Probe>): Shape<Probe>[] | undefined {
  return (
    steps?.map((step) => ({
      ...step,
      labels: { 'load factor': step.factor },
      linear: linearDeflection === undefined ? undefined : step.factor * linearDeflection,
    })) ?? history?.map(({ time, probes }) => ({ labels: { 'time (s)': time }, probes }))
  );
}
