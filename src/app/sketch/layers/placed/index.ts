import type { Layer } from '../layer';
import { Placed, WholePlateLoads } from './Placed';

/** What is placed on the plate, from the bottom up. */
export const PLACED_LAYERS: Record<string, Layer> = { Placed, WholePlateLoads };
