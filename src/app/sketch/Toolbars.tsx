import { Fragment, type ReactElement } from 'react';
import { CommandButton } from '../commands/CommandButton';
import { drawFor, drawOutlineCommand, roundHoleCommand, SKETCH_VIEW_COMMANDS, toolCommand } from '../commands/sketch';
import { RESULT_TOOLS } from '../results/sketch-extras';
import { Island } from '../ui/Island';
import { Segmented } from '../ui/Segmented';
import styles from './drawing.module.css';
import { DRAW_TOOLS } from './tools/draw';
import { type Purpose, useDrawing } from './tools/draw/purpose';
import { PLACE_TOOLS } from './tools/place';
import { selectTool } from './tools/select';

export function Toolbars(): ReactElement {
  const { purpose, blank } = useDrawing();
  const groups = [
    [toolCommand(selectTool), drawOutlineCommand, roundHoleCommand],
    PLACE_TOOLS.map(toolCommand),
    RESULT_TOOLS.map(toolCommand),
  ].filter((group) => group.length > 0);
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
          {groups.map((group, index) => (
            <Fragment key={group[0].label}>
              {index > 0 && <hr />}
              {group.map((command) => (
                <CommandButton key={command.label} command={command} />
              ))}
            </Fragment>
          ))}
        </div>
      )}
      <Island label="Zoom" place="bottom-left">
        {SKETCH_VIEW_COMMANDS.map((command) => (
          <CommandButton key={command.label} command={command} />
        ))}
      </Island>
    </>
  );
}
