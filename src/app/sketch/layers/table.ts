import { Dimensions } from './Dimensions';
import { DraftLayer } from './DraftLayer';
import { EdgeNumbers } from './EdgeNumbers';
import { Edges } from './Edges';
import { FailureMark } from './FailureMark';
import { Grid } from './Grid';
import { Handles } from './Handles';
import { Loads } from './Loads';
import type { Layer } from './layer';
import { Plate } from './Plate';
import { PointSupports } from './PointSupports';

/** Each group is drawn from the bottom up. The model's group fades while a new outline is drawn over it. */
export const LAYERS: Record<'under' | 'model' | 'over', Record<string, Layer>> = {
  under: { Grid },
  model: { Plate, Dimensions, EdgeNumbers, Edges, Handles, PointSupports, Loads, FailureMark },
  over: { DraftLayer },
};
