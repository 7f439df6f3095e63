import type { Layer } from '../sketch/layers/layer';
import type { Tool } from '../sketch/tools/tool';

/** What the results add to the sketch. */
export const RESULT_TOOLS: Tool[] = [];
export const RESULT_LAYERS: Record<string, Layer> = {};
