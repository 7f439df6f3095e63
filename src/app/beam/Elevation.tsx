import { Pause, Play } from 'lucide-react';
import { type ReactElement, useRef } from 'react';
import type { BeamModel } from '../../model/beam-types';
import { formatQuantity } from '../../model/format';
import { editBeam } from '../store/document';
import { useUnit } from '../store/preferences';
import type { BeamAnswer } from '../store/results';
import { useView } from '../store/view';
import { IconButton } from '../ui/Button';
import { useSize } from '../ui/use-size';
import { Deflected, oscillates } from './Deflected';
import { usesLoads } from './edits';
import styles from './elevation.module.css';
import { Handle } from './Handle';
import { arrowPath, SpreadLoad, Supports } from './symbols';

const [MARGIN, AXIS, HEIGHT] = [56, 112, 228];
const [ARROW, PROBE, DIMENSION] = [62, 60, 98];

interface Props {
  beam: BeamModel;
  answer: BeamAnswer | null;
  stale: boolean;
}

function Placed({ beam, span }: { beam: BeamModel; span: number }): ReactElement {
  const [force, unit] = [useUnit('force'), useUnit('length')];
  const { length, loads = [], probes = [] } = beam;
  return (
    <>
      {usesLoads(beam) &&
        loads.map(
          (load, index) =>
            load.type === 'point' && (
              <Handle
                // biome-ignore lint/suspicious/noArrayIndexKey: a load has no name but its number
                key={index}
                label={`Place of point load ${index + 1}`}
                {...{ x: load.at[0], length, span }}
                onMove={(x) => editBeam((draft) => draft.loads?.splice(index, 1, { ...load, at: [x] }))}
                onRemove={() => editBeam((draft) => draft.loads?.splice(index, 1))}
              >
                <rect x={-14} y={-ARROW - 8} width={28} height={ARROW + 6} rx={6} />
                <path className={styles.load} d={arrowPath(0, ARROW, load.value >= 0, 10)} />
                <text y={-ARROW - 26} className={styles.force}>
                  {formatQuantity(Math.abs(load.value), force, 4)}
                </text>
                <text y={-ARROW - 13}>{formatQuantity(load.at[0], unit)}</text>
              </Handle>
            ),
        )}
      {probes.map(([x], index) => (
        <Handle
          // biome-ignore lint/suspicious/noArrayIndexKey: a probe has no name but its number
          key={index}
          label={`Place of probe ${index + 1}`}
          {...{ x, length, span }}
          onMove={(next) => editBeam((draft) => draft.probes?.splice(index, 1, [next]))}
          onRemove={() => editBeam((draft) => draft.probes?.splice(index, 1))}
        >
          <rect x={-14} y={2} width={28} height={PROBE + 11} rx={6} />
          <g className={styles.probe}>
            <path d={`M0 0V${PROBE}`} />
            <circle cy={PROBE} r={9} />
            <text y={PROBE + 4}>{index + 1}</text>
          </g>
          <text y={PROBE + 24}>{formatQuantity(x, unit)}</text>
        </Handle>
      ))}
    </>
  );
}

/** The beam from the side, with its supports, loads, probes and deflected shape. */
export function Elevation({ beam, answer, stale }: Props): ReactElement {
  const host = useRef<HTMLElement>(null);
  const { width } = useSize(host);
  const playing = useView((view) => view.playing);
  const unit = useUnit('length');
  const span = width - 2 * MARGIN;

  return (
    <section ref={host} className={styles.elevation} style={{ height: HEIGHT }} aria-label="Elevation of the beam">
      {span > 0 && (
        <svg width={width} height={HEIGHT}>
          <title>Drag a point load or a probe along the beam</title>
          <g transform={`translate(${MARGIN} ${AXIS})`}>
            <path className={styles.bed} d={`M0 ${DIMENSION}h${span}m0 -5v10M0 ${DIMENSION - 5}v10`} />
            <text x={span / 2} y={DIMENSION + 4}>
              {formatQuantity(beam.length, unit)}
            </text>
            {usesLoads(beam) && <SpreadLoad beam={beam} span={span} />}
            <Supports beam={beam} span={span} />
            <rect className={styles.beam} y={-3} width={span} height={6} />
            {answer && <Deflected answer={answer} span={span} stale={stale} />}
            {answer?.nodes && !stale && (
              <path
                className={styles.nodes}
                data-overlay="method"
                d={answer.nodes.map((x) => `M${x * span} 0h0`).join('')}
              />
            )}
            <Placed beam={beam} span={span} />
          </g>
        </svg>
      )}
      {answer && oscillates(answer) && (
        <IconButton label={playing ? 'Pause' : 'Play'} onClick={() => useView.setState({ playing: !playing })}>
          {playing ? <Pause /> : <Play />}
        </IconButton>
      )}
    </section>
  );
}
