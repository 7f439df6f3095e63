import type { Layer } from '../../sketch/layers/layer';
import type { Tool } from '../../sketch/tools/tool';
import { CutLayer } from '../cut/CutLayer';
import { cutTool } from '../cut/cut-tool';
import { DiagramLayer } from '../reactions/DiagramLayer';
import { CrossLayer, PinLayer, ReadoutLayer } from './field-layers';

/** What the results add to the sketch. */
export const RESULT_TOOLS: Tool[] = [cutTool];
export const RESULT_LAYERS: Record<string, Layer> = { CrossLayer, DiagramLayer, CutLayer, PinLayer, ReadoutLayer };
