import { type MouseEvent, type ReactElement, useRef } from 'react';
import { useBlank, useModel } from '../store/document';
import { useSelection } from '../store/selection';
import { useTool } from './active-tool';
import { useCamera } from './camera';
import { DimensionButtons } from './DimensionButtons';
import drawing from './drawing.module.css';
import { EdgePopover } from './EdgePopover';
import type { Layer } from './layers/layer';
import { LAYERS } from './layers/table';
import { partOf } from './parts/table';
import { useDrawing } from './purpose';
import styles from './sketch.module.css';
import { Toolbars } from './Toolbars';
import { TypingBar } from './TypingBar';
import { DRAW_TOOLS } from './tools/draw';
import { useCanvasInput } from './use-canvas-input';

const RESTING_HINT = 'Click an edge to change its support, or a dimension to type it.';

function Layers({ group }: { group: Record<string, Layer> }): ReactElement[] {
  const model = useModel();
  const camera = useCamera();
  return Object.entries(group).map(([name, Sheet]) => <Sheet key={name} model={model} camera={camera} />);
}

function Canvas({ plate }: { plate: 'shown' | 'faded' | 'hidden' }): ReactElement {
  const canvas = useRef<SVGSVGElement>(null);
  const input = useCanvasInput(canvas);
  const camera = useCamera();
  const toolCursor = useTool(({ state }) => state.cursor);
  const partCursor = useSelection(({ hovered }) => (hovered ? partOf(hovered).cursor : undefined));
  return (
    <svg
      ref={canvas}
      className={styles.canvas}
      style={{ cursor: toolCursor ?? partCursor }}
      role="img"
      aria-label="Plan of the plate"
      data-camera={JSON.stringify(camera)}
      {...input}
    >
      <Layers group={LAYERS.under} />
      <g className={plate === 'faded' ? styles.faded : undefined}>
        {plate !== 'hidden' && <Layers group={LAYERS.model} />}
      </g>
      <Layers group={LAYERS.over} />
    </svg>
  );
}

/** A toolbar's button that was clicked gives up the focus, so that Enter finishes the shape and does not press it again. */
function releaseFocus({ target, detail }: MouseEvent): void {
  if (detail > 0) (target as Element).closest<HTMLElement>('[role="toolbar"] button')?.blur();
}

export function Sketch(): ReactElement {
  const hint = useTool(({ state }) => state.hint);
  const begun = useTool(({ state }) => state.stepBack !== undefined);
  const { purpose } = useDrawing();
  const blank = useBlank();
  const replacing = useTool(({ tool }) => DRAW_TOOLS.includes(tool)) && purpose === 'outline';
  return (
    <section className={styles.sketch} aria-label="Sketch" onClickCapture={releaseFocus}>
      <Canvas plate={blank ? 'hidden' : replacing ? 'faded' : 'shown'} />
      {blank && !begun && (
        <p className={drawing.welcome}>
          <b>Draw your plate</b>
          Click its corners, pick a shape above, or drop in a DXF. Type a number at any time for an exact size.
        </p>
      )}
      <p className={styles.hint}>{hint ?? RESTING_HINT}</p>
      {!replacing && <DimensionButtons />}
      <Toolbars />
      <TypingBar />
      <EdgePopover />
    </section>
  );
}
