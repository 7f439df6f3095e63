import type { Layer } from '../layer';
import { FoundationHint } from './FoundationHint';
import { Captions, Placed, WholePlateLoads } from './Placed';

/** What is placed on the plate, from the bottom up. */
export const PLACED_LAYERS: Record<string, Layer> = { FoundationHint, Placed, Captions, WholePlateLoads };
