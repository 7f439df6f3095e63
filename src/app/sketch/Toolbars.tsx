import type { ReactElement } from 'react';
import { CommandButton } from '../commands/CommandButton';
import type { Command } from '../commands/command';
import { drawFor, drawOutlineCommand, roundHoleCommand, SKETCH_VIEW_COMMANDS, toolCommand } from '../commands/sketch';
import { PLACING_TOOLS } from '../placed/table';
import { TOOL_GROUPS } from '../placed/view';
import { RESULT_TOOLS } from '../results/overlay/sketch-extras';
import { useBlank } from '../store/document';
import { Island } from '../ui/Island';
import { Segmented } from '../ui/Segmented';
import styles from './drawing.module.css';
import type { Purpose } from './purpose';
import { useDrawing } from './purpose';
import { ToolGroup } from './ToolGroup';
import { DRAW_TOOLS } from './tools/draw';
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
        {buttons(DRAW_TOOLS.map(toolCommand))}
      </Island>
      {!blank && (
        <div className={styles.tools} role="toolbar" aria-label="Tools" aria-orientation="vertical">
          {buttons([toolCommand(selectTool), drawOutlineCommand, roundHoleCommand])}
          <hr />
          {TOOL_GROUPS.map((name) => (
            <ToolGroup key={name} label={`${name} tools`} tools={PLACING_TOOLS.filter(({ group }) => group === name)} />
          ))}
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
