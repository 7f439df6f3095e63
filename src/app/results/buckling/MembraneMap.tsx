import { extent } from 'd3-array';
import { type ReactElement, type ReactNode, useEffect, useMemo, useRef, useState } from 'react';
import { formatNumber, withMinus } from '../../../model/format';
import { PRESTRESS_PARTS } from '../../../model/prestress';
import type { MembraneField } from '../../../worker/calls/viewer-calls';
import type { Picture, Surface } from '../../../worker/protocol';
import type { Answer } from '../../store/results';
import { Note } from '../../ui/layout';
import { Segmented } from '../../ui/Segmented';
import { colourOf, colourScale } from '../../viewer/colour-scale';
import { paintPlan } from '../../viewer/flat/paint';
import { framed } from '../../viewer/projection';
import { useFieldUnit } from '../fields/use-field-unit';
import { Group } from '../parts/Group';
import styles from '../parts/stability.module.css';
import { useAsked } from '../parts/use-asked';

/** Twice the size on screen. */
const PIXELS = { width: 464, height: 320 };
const MARGINS = { side: 4, above: 4, below: 4 };
const OPTIONS = PRESTRESS_PARTS.map((value) => ({ value, label: value }));
const RAMP_STOPS = 9;

/** Differences below this share of the largest force are the solver's error, and get no contours. */
const NOISE = 2e-3;

const largestOf = ({ range }: Picture): number => Math.max(-range[0], range[1]);

interface Props {
  surface: Surface;
  picture: Picture;
  largest: number;
}

function Contours({ surface, picture, largest }: Props): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { field, values, clipped } = picture;
  const unit = useFieldUnit(field);
  const [low, high] = useMemo(() => {
    // The colours always reach zero, but the words must give only what the plate holds.
    const [least = 0, most = 0] = extent(values);
    return [Math.max(least, picture.range[0]), Math.min(most, picture.range[1])];
  }, [values, picture]);
  const uniform = high - low <= NOISE * largest;
  // The three forces share one scale, so that a slight one looks slight.
  const scale = useMemo(() => colourScale({ field, range: [-largest, largest] }, unit), [field, largest, unit]);

  useEffect(() => {
    const context = canvas.current?.getContext('2d', { willReadFrequently: true });
    const painting = { surface, values, scale, lines: { contour: uniform ? 0 : 1, nodal: 0 } };
    if (context) paintPlan(context, painting, framed(surface, 0, 'top', PIXELS, MARGINS), 2);
  }, [surface, values, scale, uniform]);

  const write = (value: number): string =>
    withMinus(formatNumber(Math.abs(value) <= NOISE * largest ? 0 : value / unit.size, uniform ? 3 : 2));
  const colours = Array.from({ length: RAMP_STOPS }, (_, stop) =>
    colourOf(scale, (low + ((high - low) * stop) / (RAMP_STOPS - 1)) / unit.size),
  );
  return (
    <figure className={styles.map}>
      <canvas ref={canvas} {...PIXELS} role="img" aria-label={`Contours of ${field}`} />
      {!uniform && <div style={{ background: `linear-gradient(to right, ${colours})` }} />}
      {uniform ? (
        <figcaption>{`${field} is ${write((low + high) / 2)} ${unit.symbol} everywhere.`}</figcaption>
      ) : (
        <figcaption>
          <span>≈ {write(low)}</span> <span>{unit.symbol}</span> <span>≈ {write(high)}</span>
        </figcaption>
      )}
      {clipped && <Note>Values beside a singular point run off this scale.</Note>}
    </figure>
  );
}

/** The forces in the flat plate, where it has any. */
export function MembraneMap({ answer }: { answer: Answer }): ReactNode {
  const { reply, current } = useAsked(answer, 'membranePictures', []);
  const [chosen, setChosen] = useState<MembraneField>();
  if (!reply) return null;
  const { surface, pictures } = reply;
  const strongest = PRESTRESS_PARTS.reduce((best, part) =>
    largestOf(pictures[part]) > (1 + NOISE) * largestOf(pictures[best]) ? part : best,
  );
  const field = chosen ?? strongest;
  return (
    <Group title="Membrane state" stale={!current}>
      <Segmented<MembraneField> label="Membrane force" value={field} options={OPTIONS} onChange={setChosen} />
      <Contours surface={surface} picture={pictures[field]} largest={largestOf(pictures[strongest])} />
      <Note>The flat plate under the forces as entered. Compression is negative.</Note>
    </Group>
  );
}
