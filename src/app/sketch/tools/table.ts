import { RESULT_TOOLS } from '../../results/sketch-extras';
import { DRAW_TOOLS } from './draw';
import { PLACE_TOOLS } from './place';
import { selectTool } from './select';
import type { Tool } from './tool';

/** Each gets a shortcut, and a button in `Toolbars`. */
export const TOOLS: Tool[] = [selectTool, ...DRAW_TOOLS, ...PLACE_TOOLS, ...RESULT_TOOLS];
