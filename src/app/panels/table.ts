import type { ComponentType } from 'react';
import { AdvicePanel } from './advice/AdvicePanel';
import { EdgesPanel } from './EdgesPanel';
import { LoadsPanel } from './loads/LoadsPanel';
import { MaterialPanel } from './MaterialPanel';
import { MembranePanel } from './membrane/MembranePanel';
import { ShapePanel } from './ShapePanel';
import { SolverPanel } from './SolverPanel';
import { SurfacePanel } from './SurfacePanel';
import { FoundationPanel } from './slab/FoundationFields';
import { MassesPanel, ProbesPanel, RegionsPanel } from './slab/PartsPanels';

/** The inspector, from the top. Each renders one section, or nothing. */
export const PANELS: Record<string, ComponentType> = {
  ShapePanel,
  EdgesPanel,
  MaterialPanel,
  RegionsPanel,
  FoundationPanel,
  MassesPanel,
  LoadsPanel,
  MembranePanel,
  SurfacePanel,
  ProbesPanel,
  SolverPanel,
  AdvicePanel,
};
