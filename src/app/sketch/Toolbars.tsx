import type { ReactElement } from 'react';
import { CommandButton } from '../commands/CommandButton';
import type { Command } from '../commands/command';
import { drawFor, drawOutlineCommand, roundHoleCommand, SKETCH_VIEW_COMMANDS, toolCommand } from '../commands/sketch';
import { RESULT_TOOLS } from '../results/sketch-extras';
import { useBlank } from '../store/document';
import { Island } from '../ui/Island';
import { Segmented } from '../ui/Segmented';
import styles from './drawing.module.css';
import { ToolGroup } from './ToolGroup';
import { DRAW_TOOLS } from './tools/draw';
import { type Purpose, useDrawing } from './tools/draw/purpose';
import { LOAD_AND_PROBE_TOOLS, PART_TOOLS, SUPPORT_TOOLS } from './tools/place';
import { selectTool } from './tools/select';

function buttons(commands: Command[]): ReactElement[] {
  return commands.map((command) => <CommandButton key={command.label} command={command} />);
}

export function Toolbars(): ReactElement {
  const { purpose } = useDrawing();
  const blank = useBlank();
  return (
    <>
      <Island label="Shapes" place="top-centre">
        <div className={styles.purpose}>
          <Segmented<Purpose>
            label="Draw as"
            value={purpose}
            options={[
              { value: 'outline', label: 'Outline' },
              { value: 'hole', label: 'Hole', disabled: blank },
            ]}
            onChange={drawFor}
          />
        </div>
        {DRAW_TOOLS.map((tool) => (
          <CommandButton key={tool.id} command={toolCommand(tool)} />
        ))}
      </Island>
      {!blank && (
        <div className={styles.tools} role="toolbar" aria-label="Tools" aria-orientation="vertical">
          {buttons([toolCommand(selectTool), drawOutlineCommand, roundHoleCommand])}
          <hr />
          <ToolGroup label="Support tools" tools={SUPPORT_TOOLS} />
          <ToolGroup label="Region and mass tools" tools={PART_TOOLS} />
          {buttons(LOAD_AND_PROBE_TOOLS.map(toolCommand))}
          <hr />
          {buttons(RESULT_TOOLS.map(toolCommand))}
        </div>
      )}
      <Island label="Zoom" place="bottom-left">
        {buttons(SKETCH_VIEW_COMMANDS)}
      </Island>
    </>
  );
}
