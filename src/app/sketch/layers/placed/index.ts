import type { Layer } from '../layer';
import { Loads } from './Loads';
import { PointSupports } from './PointSupports';

/** What is placed on the plate, from the bottom up. */
export const PLACED_LAYERS: Record<string, Layer> = { PointSupports, Loads };
