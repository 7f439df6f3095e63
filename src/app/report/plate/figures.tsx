import { type ReactElement, useEffect, useMemo, useRef } from 'react';
import { supportMark } from '../../../engine/analyses/static/reactions';
import { FIELDS } from '../../../engine/field-names';
import { between } from '../../../engine/post/plan';
import { loopBounds } from '../../../geometry/loops';
import { clamp } from '../../../geometry/plane';
import { typeOf } from '../../../model/items';
import type { Model, Point } from '../../../model/types';
import { displayUnit, type UnitSystem } from '../../../model/units';
import type { Picture } from '../../../worker/protocol';
import { loopCentre, loopSize } from '../../edits/loops';
import { isBox } from '../../placed/footprint';
import { VIEWS } from '../../placed/table';
import { Caption } from '../../results/Caption';
import { analysisView } from '../../results/table';
import { type Camera, toScreen } from '../../sketch/camera';
import { type Label, layOut } from '../../sketch/labels/layout';
import { COST, type Room } from '../../sketch/labels/room';
import { around, labelSize } from '../../sketch/labels/spots';
import { Dimensions } from '../../sketch/layers/Dimensions';
import { EdgeNumbers } from '../../sketch/layers/EdgeNumbers';
import { Edges } from '../../sketch/layers/Edges';
import { InPlaneHolds, Prestress } from '../../sketch/layers/InPlane';
import { Plate } from '../../sketch/layers/Plate';
import { PLACED_LAYERS } from '../../sketch/layers/placed/Placed';
import type { Answer } from '../../store/results';
import { colourScale, hasNodalLines, NO_UNIT } from '../../viewer/colour-scale';
import { paintPlan } from '../../viewer/flat/paint';
import { legendLayout } from '../../viewer/legend-layout';
import { framed } from '../../viewer/projection';
import styles from '../figures.module.css';

const LAYERS = { Plate, Dimensions, Edges, EdgeNumbers, ...PLACED_LAYERS, InPlaneHolds, Prestress };
/** In pixels. */
const SKETCH = { width: 680, tallest: 300, margin: 62 };
const PLAN_WIDTH = 640;
/** That fit along a legend. */
const LEGEND_CHARACTERS = 46;
const PLAN_MARGINS = { side: 4, above: 4, below: 4 };

/** The names by which the tables know the supports and the regions, in pixels. */
function tagsOf({ supports = [], regions = [] }: Model, camera: Camera, room: Room): Label[] {
  const marks = supports.map((support, index) => {
    // A wall's stiffness is written at its middle.
    const at = toScreen(camera, support.type === 'line' ? between(support.from, support.to, 0.2) : support.at);
    const half = VIEWS[typeOf('support', support)].head?.(support).map((length) => length / camera.pixel / 2) ?? [
      10, 4,
    ];
    const text = supportMark(index);
    // To the left, since a probe's name is to the right.
    return { text, spots: around(at, half as Point, text, [-1, 0]) };
  });
  const parts = regions.map(({ loop }, index) => {
    const [x, y] = toScreen(camera, loopCentre(loop));
    const [across, down] = loopSize(loop).map((length) => length / camera.pixel / 2);
    const text = `R${index + 1}`;
    const at: Point = isBox(loop) ? [x - across + 11, y + down - 8] : [x, y + 14];
    return { text, spots: [{ at, turn: 0 }, ...around([x, y], [across, down], text)] };
  });
  return [...marks, ...parts].flatMap(({ text, spots }) => {
    const block = room.place(spots, labelSize(text), COST.label);
    return block ? { ...block, text } : [];
  });
}

export function SketchFigure({ model, system }: { model: Model; system: UnitSystem }): ReactElement {
  const { min, max } = loopBounds(model.outline);
  const { width, tallest, margin } = SKETCH;
  const pixel = Math.max((max[0] - min[0]) / (width - 2 * margin - 40), (max[1] - min[1]) / tallest);
  // The notes in the lower corner must clear the plate.
  const notes = model.prestress ? 80 : 32;
  const height = (max[1] - min[1]) / pixel + 2 * margin + notes;
  const camera: Camera = {
    centre: [(min[0] + max[0]) / 2, (min[1] + max[1]) / 2 - (notes / 2) * pixel],
    pixel,
    width,
    height,
  };
  const { dimensions, room } = layOut(model, camera, system);
  return (
    <svg className={styles.sketch} viewBox={`0 0 ${width} ${height}`} role="img" aria-label="Dimensioned sketch">
      {Object.entries(LAYERS).map(([name, Layer]) => (
        <Layer key={name} model={model} camera={camera} />
      ))}
      {dimensions.map(({ name, text, at, turn }) => (
        <text key={name} className={styles.dimension} transform={`translate(${at}) rotate(${turn})`}>
          {text}
        </text>
      ))}
      {tagsOf(model, camera, room).map(({ text, at }) => (
        <text key={text} className={styles.tag} transform={`translate(${at})`}>
          {text}
        </text>
      ))}
      <g className={styles.axes} transform={`translate(8 ${height - 10})`}>
        <path d="M0 -24V0H24m-4 -3l4 3l-4 3M-3 -20l3 -4l3 4" />
        <text x={31} y={3}>
          x
        </text>
        <text x={0} y={-29}>
          y
        </text>
      </g>
    </svg>
  );
}

/** Drops the labels of a legend that would run into the one before or into the last. */
function spaced<Label extends { place: number; text: string }>(labels: Label[]): Label[] {
  const sorted = labels.toSorted((a, b) => a.place - b.place);
  const clear = (a: Label, b: Label): boolean =>
    (b.place - a.place) * LEGEND_CHARACTERS > (a.text + b.text).length / 2 + 1;
  const last = sorted[sorted.length - 1];
  const kept: Label[] = [];
  for (const label of sorted) {
    const before = kept.at(-1);
    if (!before || label === last || (clear(before, label) && clear(label, last))) kept.push(label);
  }
  return kept;
}

function PlanFigure({
  answer,
  picture,
  system,
}: {
  answer: Answer;
  picture: Picture;
  system: UnitSystem;
}): ReactElement {
  const canvas = useRef<HTMLCanvasElement>(null);
  const { model, surface } = answer;
  const { normalised } = analysisView(model);
  const scale = useMemo(
    () => colourScale(picture, normalised ? NO_UNIT : displayUnit(FIELDS[picture.field].quantity, system)),
    [picture, normalised, system],
  );
  const { min, max } = loopBounds(model.outline);
  const height = Math.round(PLAN_WIDTH * clamp((max[1] - min[1]) / (max[0] - min[0]), 0.15, normalised ? 0.9 : 0.65));
  useEffect(() => {
    const context = canvas.current?.getContext('2d', { willReadFrequently: true });
    if (!context) return;
    const lines = { contour: 1.5, nodal: hasNodalLines(picture) ? 3 : 0 };
    const projection = framed(surface, 0, 'top', { width: PLAN_WIDTH, height }, PLAN_MARGINS);
    paintPlan(context, { surface, values: picture.values, scale, lines }, projection, 2.5);
  }, [surface, picture, scale, height]);
  const { colours, labels, note } = legendLayout({ scale, picture });
  return (
    <figure>
      <figcaption>
        <Caption answer={{ ...answer, picture }} />
      </figcaption>
      <canvas ref={canvas} width={PLAN_WIDTH} height={height} role="img" aria-label="Contours in plan" />
      {!normalised && (
        <div className={styles.legend}>
          <div style={{ background: `linear-gradient(to right, ${colours})` }} />
          <p>
            {spaced(labels).map(({ place, text }) => (
              <span key={place} style={{ left: `${100 * place}%` }}>
                {text}
              </span>
            ))}
          </p>
          <small>{[scale.unit.symbol, note].filter(Boolean).join(' · ')}</small>
        </div>
      )}
    </figure>
  );
}

export function Pictures({
  answer,
  pictures,
  system,
}: {
  answer: Answer;
  pictures: Picture[];
  system: UnitSystem;
}): ReactElement {
  return (
    <div className={styles.pictures} data-shapes={analysisView(answer.model).normalised}>
      {pictures.map((picture) => (
        <PlanFigure key={`${picture.state} ${picture.field}`} answer={answer} picture={picture} system={system} />
      ))}
    </div>
  );
}
