import { type ReactElement, useEffect, useRef } from 'react';
import { useSize } from '../../ui/use-size';
import { hasNodalLines } from '../colour-scale';
import { blend } from '../locate';
import { framed, type Projection, project, type Size } from '../projection';
import { mountStage, type Shown, useStage } from '../stage';
import { PENS, type PenName, useStrokes } from '../strokes';
import styles from '../viewer.module.css';
import { paintPlan } from './paint';

/** Leaves room above for the message too. */
const MARGINS = { side: 28, above: 100, below: 84 };

function draw(
  canvas: HTMLCanvasElement,
  shown: Shown,
  strokes: ReturnType<typeof useStrokes>,
  pane: Size,
  projection: Projection,
  ratio: number,
): void {
  const context = canvas.getContext('2d');
  if (!context) return;
  const { surface, picture, scale } = shown;
  [canvas.width, canvas.height] = [Math.round(pane.width * ratio), Math.round(pane.height * ratio)];
  const { origin } = projection;
  paintPlan(
    context,
    {
      surface,
      values: picture.values,
      scale,
      lines: { contour: ratio, nodal: hasNodalLines(picture) ? 1.8 * ratio : 0 },
    },
    { ...projection, scale: projection.scale * ratio, origin: [origin[0] * ratio, origin[1] * ratio] },
    1.5 * ratio,
  );
  context.scale(ratio, ratio);
  for (const [name, { colour, opacity, width, halo }] of Object.entries(PENS)) {
    context.beginPath();
    strokes[name as PenName]?.forEach((spot, index) => {
      const [x, y] = [0, 1].map((axis) => blend(spot, (vertex) => surface.points[2 * vertex + axis]));
      const [across, down] = project(projection, x, y, 0);
      context[index % 2 ? 'lineTo' : 'moveTo'](across, down);
    });
    Object.assign(context, { strokeStyle: '#fff', globalAlpha: halo, lineWidth: width + 2 }).stroke();
    Object.assign(context, { strokeStyle: colour, globalAlpha: opacity, lineWidth: width }).stroke();
  }
}

/** Contours in plan, in place of the 3D scene. */
export function FlatView({ shown, hidden }: { shown: Shown; hidden: boolean }): ReactElement {
  const element = useRef<HTMLCanvasElement>(null);
  const pane = useSize(element);
  const strokes = useStrokes(shown.surface);

  useEffect(() => {
    const canvas = element.current;
    if (!canvas || !pane.width || !pane.height) return;
    const projection = framed(shown.surface, 0, 'top', pane, MARGINS);
    const drawAt = (ratio: number): void => draw(canvas, shown, strokes, pane, projection, ratio);
    const release = (): void => {
      if (!hidden) drawAt(Math.min(2, devicePixelRatio));
    };
    release();
    useStage.setState({ pose: { shown, projection, lift: 0, face: 0 } });
    return mountStage({ canvas, borrow: (ratio) => ({ draw: () => drawAt(ratio), release }) });
  }, [shown, hidden, strokes, pane]);

  return <canvas ref={element} className={styles.plan} role="img" aria-label="Contours of the plate in plan" />;
}
