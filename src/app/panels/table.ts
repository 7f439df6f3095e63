import type { ComponentType } from 'react';
import { AdvicePanel } from './advice/AdvicePanel';
import { EdgesPanel } from './EdgesPanel';
import { LoadsPanel } from './loads/LoadsPanel';
import { MaterialPanel } from './MaterialPanel';
import { MEMBRANE_PANELS } from './membrane';
import { ProbesPanel } from './placed/ProbesPanel';
import { ShapePanel } from './ShapePanel';
import { SolverPanel } from './SolverPanel';
import { SurfacePanel } from './SurfacePanel';
import { SLAB_PANELS } from './slab';

/** The inspector, from the top. Each renders one section, or nothing. */
export const PANELS: Record<string, ComponentType> = {
  ShapePanel,
  EdgesPanel,
  MaterialPanel,
  ...SLAB_PANELS,
  LoadsPanel,
  ...MEMBRANE_PANELS,
  SurfacePanel,
  ProbesPanel,
  SolverPanel,
  AdvicePanel,
};
