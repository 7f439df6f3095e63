import { PLACING_TOOLS } from '../../placed/table';
import { RESULT_TOOLS } from '../../results/overlay/sketch-extras';
import { DRAW_TOOLS } from './draw';
import { selectTool } from './select';
import type { Tool } from './tool';

/** Each gets a shortcut, and a button in `Toolbars`. */
export const TOOLS: Tool[] = [selectTool, ...DRAW_TOOLS, ...PLACING_TOOLS, ...RESULT_TOOLS];
