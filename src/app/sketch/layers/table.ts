import { GridLayer } from '../../methods/GridLayer';
import { RESULT_LAYERS } from '../../results/overlay/sketch-extras';
import { Dimensions } from './Dimensions';
import { DraftLayer } from './DraftLayer';
import { DragReading } from './DragReading';
import { EdgeNumbers } from './EdgeNumbers';
import { Edges } from './Edges';
import { FailureMark } from './FailureMark';
import { Grid } from './Grid';
import { Handles } from './Handles';
import { InPlaneHolds, Prestress } from './InPlane';
import type { Layer } from './layer';
import { Marquee } from './Marquee';
import { Plate } from './Plate';
import { PLACED_LAYERS } from './placed/Placed';

/** Each group is drawn from the bottom up. The model's group fades while a new outline is drawn over it. */
export const LAYERS: Record<'under' | 'model' | 'over', Record<string, Layer>> = {
  under: { Grid },
  model: {
    Plate,
    GridLayer,
    Dimensions,
    ...RESULT_LAYERS,
    EdgeNumbers,
    Edges,
    Handles,
    DragReading,
    Marquee,
    ...PLACED_LAYERS,
    InPlaneHolds,
    Prestress,
    FailureMark,
  },
  over: { DraftLayer },
};
