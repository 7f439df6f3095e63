import type { ComponentType } from 'react';
import { EdgesPanel } from './EdgesPanel';
import { LoadsPanel } from './loads/LoadsPanel';
import { MaterialPanel } from './MaterialPanel';
import { ShapePanel } from './ShapePanel';
import { SolverPanel } from './SolverPanel';

/** The inspector, from the top. Each renders one `Section`. */
export const PANELS: Record<string, ComponentType> = { ShapePanel, EdgesPanel, MaterialPanel, LoadsPanel, SolverPanel };
