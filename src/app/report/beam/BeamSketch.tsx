// biome-ignore-all lint/suspicious/noArrayIndexKey: loads and probes have no names but their numbers
import type { ReactElement } from 'react';
import type { BeamModel } from '../../../model/beam-types';
import { formatQuantity } from '../../../model/format';
import { displayUnit, type UnitSystem } from '../../../model/units';
import { usesLoads } from '../../beam/edits';
import symbols from '../../beam/elevation.module.css';
import { arrowPath, SpreadLoad, Supports } from '../../beam/symbols';
import { valueText } from '../../placed/marks';
import { labelWidth } from '../../sketch/paths';
import styles from '../figures.module.css';

/** In pixels, and from the beam's axis. */
const [WIDTH, MARGIN, ARROW, PROBE, CHAIN, ROW] = [680, 56, 56, 38, 68, 22];
const SPAN = WIDTH - 2 * MARGIN;

interface Label {
  x: number;
  text: string;
}

/** Those that clear the one before. The tables have them all. */
function legible(labels: Label[]): Label[] {
  let reach = -Infinity;
  return labels
    .toSorted((a, b) => a.x - b.x)
    .filter(({ x, text }) => {
      if (x - labelWidth(text) / 2 < reach) return false;
      reach = x + labelWidth(text) / 2;
      return true;
    });
}

function Labels({ labels, y, look }: { labels: Label[]; y: number; look: string }): ReactElement[] {
  return legible(labels).map(({ x, text }, index) => (
    <text key={index} className={look} x={x} y={y}>
      {text}
    </text>
  ));
}

/** The beam from the side, with its supports, loads and probes, and the distances between them. */
export function BeamSketch({ beam, system }: { beam: BeamModel; system: UnitSystem }): ReactElement {
  const { length, probes = [], prestress } = beam;
  const loads = usesLoads(beam) ? (beam.loads ?? []) : [];
  const place = (x: number): number => (x / length) * SPAN;
  const points = loads.filter((load) => load.type === 'point');
  const stops = [...new Set([0, ...points.map(({ at }) => at[0]), length])].sort((a, b) => a - b);
  const chains = stops.length > 2 ? [stops, [0, length]] : [stops];
  const spread = loads.flatMap((load) => {
    if (load.type === 'point') return [];
    return load.type === 'pressure' ? valueText(load.value, 'lineForce', system) : 'self-weight';
  });
  const notes = [
    spread.length > 0 && `Spread: ${spread.length > 2 ? `${spread.length} loads` : spread.join(' + ')}`,
    prestress?.N && `Axial force: ${valueText(prestress.N, 'force', system)}`,
  ].filter(Boolean);
  const top = (points.length > 0 ? ARROW + 26 : spread.length > 0 ? 42 : 26) + (notes.length > 0 ? 26 : 10);
  const height = top + CHAIN + ROW * (chains.length - 0.5);
  const gaps = (chain: number[]): Label[] =>
    chain.slice(1).flatMap((end, index) => {
      const text = formatQuantity(end - chain[index], displayUnit('length', system));
      return place(end - chain[index]) > labelWidth(text) ? { x: place((end + chain[index]) / 2), text } : [];
    });
  const forces = points.map(({ at, value }) => ({
    x: place(at[0]),
    text: valueText(Math.abs(value), 'force', system),
  }));
  return (
    <svg className={styles.sketch} viewBox={`0 0 ${WIDTH} ${height}`} role="img" aria-label="Dimensioned sketch">
      <g className={styles.elevation} transform={`translate(${MARGIN} ${top})`}>
        <text className={styles.force} x={SPAN / 2} y={20 - top}>
          {notes.join(' · ')}
        </text>
        {loads.length > 0 && <SpreadLoad beam={beam} span={SPAN} />}
        <Supports beam={beam} span={SPAN} />
        <rect className={symbols.beam} y={-3} width={SPAN} height={6} />
        <path
          className={symbols.load}
          d={points.map(({ at, value }) => arrowPath(place(at[0]), ARROW, value >= 0, 10)).join('')}
        />
        <Labels labels={forces} y={-ARROW - 15} look={styles.force} />
        <g className={styles.axes}>
          <path strokeDasharray="2 3" d={probes.map(([x]) => `M${place(x)} 3V${PROBE - 7}`).join('')} />
          {chains.map((chain, row) => (
            <g key={row} transform={`translate(0 ${CHAIN + ROW * row})`}>
              <path d={`M0 0H${SPAN}${chain.map((x) => `M${place(x)} -5v10`).join('')}`} />
              <Labels labels={gaps(chain)} y={-7} look={styles.dimension} />
            </g>
          ))}
        </g>
        <Labels
          labels={probes.map(([x], index) => ({ x: place(x), text: `P${index + 1}` }))}
          y={PROBE}
          look={styles.tag}
        />
      </g>
    </svg>
  );
}
