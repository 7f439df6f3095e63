import { type ReactElement, useRef } from 'react';
import { CommandButton } from '../commands/CommandButton';
import { SKETCH_VIEW_COMMANDS, toolCommand } from '../commands/sketch';
import { useModel } from '../store/document';
import { useSelection } from '../store/selection';
import { Island } from '../ui/Island';
import { useCamera } from './camera';
import { EdgePopover } from './EdgePopover';
import type { Layer } from './layers/layer';
import { LAYERS } from './layers/table';
import { partOf } from './parts/table';
import styles from './sketch.module.css';
import { useTool } from './tools/machine';
import { TOOLS } from './tools/table';
import { useCanvasInput } from './use-canvas-input';

const RESTING_HINT = 'Drag a corner or a hole. Click an edge to change its support.';

function Layers({ group }: { group: Record<string, Layer> }): ReactElement[] {
  const model = useModel();
  const camera = useCamera();
  return Object.entries(group).map(([name, Sheet]) => <Sheet key={name} model={model} camera={camera} />);
}

function Canvas(): ReactElement {
  const canvas = useRef<SVGSVGElement>(null);
  const input = useCanvasInput(canvas);
  const camera = useCamera();
  const toolCursor = useTool(({ state }) => state.cursor);
  const partCursor = useSelection(({ hovered }) => (hovered ? partOf(hovered).cursor : undefined));
  const faded = useTool(({ state }) => state.draft?.replacesPlate);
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
      <g className={faded ? styles.faded : undefined}>
        <Layers group={LAYERS.model} />
      </g>
      <Layers group={LAYERS.over} />
    </svg>
  );
}

export function Sketch(): ReactElement {
  const hint = useTool(({ state }) => state.hint);
  return (
    <section className={styles.sketch} aria-label="Sketch">
      <Canvas />
      <Island label="Tools" place="top-centre">
        {TOOLS.map((tool) => (
          <CommandButton key={tool.id} command={toolCommand(tool)} />
        ))}
      </Island>
      <p className={styles.hint}>{hint ?? RESTING_HINT}</p>
      <Island label="Zoom" place="bottom-left">
        {SKETCH_VIEW_COMMANDS.map((command) => (
          <CommandButton key={command.label} command={command} />
        ))}
      </Island>
      <EdgePopover />
    </section>
  );
}
