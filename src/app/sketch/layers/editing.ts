import { DragReading } from './DragReading';
import { EdgeNumbers } from './EdgeNumbers';
import { Edges } from './Edges';
import { Handles } from './Handles';
import type { Layer } from './layer';
import { Marquee } from './Marquee';

/** The outline and holes with what edits them, from the bottom up. */
export const EDITING_LAYERS: Record<string, Layer> = { EdgeNumbers, Edges, Handles, DragReading, Marquee };
