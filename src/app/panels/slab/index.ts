import type { ComponentType } from 'react';
import { FoundationPanel } from './FoundationPanel';
import { MassesPanel, RegionsPanel } from './PartsPanels';

export const SLAB_PANELS: Record<string, ComponentType> = { RegionsPanel, FoundationPanel, MassesPanel };
