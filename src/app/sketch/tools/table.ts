import { RESULT_TOOLS } from '../../results/sketch-extras';
import { circleHoleTool } from './circle-hole';
import { outlineTool } from './outline';
import { PLACE_TOOLS } from './place';
import { polygonHoleTool } from './polygon-hole';
import { selectTool } from './select';
import type { Tool } from './tool';

/** Each gets a button and a shortcut. */
export const TOOLS: Tool[] = [
  selectTool,
  outlineTool,
  circleHoleTool,
  polygonHoleTool,
  ...PLACE_TOOLS,
  ...RESULT_TOOLS,
];
