import type { ComponentType } from 'react';
import { MembranePanel } from './MembranePanel';

export const MEMBRANE_PANELS: Record<string, ComponentType> = { MembranePanel };
