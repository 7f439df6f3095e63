import { type ReactElement, useState } from 'react';
import { CommandButton } from '../commands/CommandButton';
import { describeShortcut } from '../commands/command';
import { toolCommand } from '../commands/sketch';
import { Menu, MenuItem } from '../ui/Menu';
import { chooseTool, useTool } from './active-tool';
import styles from './tool-group.module.css';
import type { Tool } from './tools/tool';

/** One button, for the tool that was last used, and a flyout with all of them. */
export function ToolGroup({ label, tools }: { label: string; tools: Tool[] }): ReactElement {
  const active = useTool(({ tool }) => tool);
  const [shown, setShown] = useState(tools[0]);
  if (active !== shown && tools.includes(active)) setShown(active);
  if (tools.length === 1) return <CommandButton command={toolCommand(shown)} />;
  return (
    <div className={styles.group}>
      <CommandButton command={toolCommand(shown)} />
      <Menu
        trigger={
          <button type="button" className={styles.more} aria-label={label} title={label}>
            <svg viewBox="0 0 8 4" aria-hidden>
              <path d="M1 0.5l3 3l3-3" />
            </svg>
          </button>
        }
      >
        {tools.map((tool) => (
          <MenuItem
            key={tool.label}
            label={`${tool.label} (${describeShortcut(tool.shortcut)})`}
            icon={<tool.icon />}
            onSelect={() => chooseTool(tool)}
          />
        ))}
      </Menu>
    </div>
  );
}
