import { type ComponentType, lazy } from 'react';

export interface StudyTab {
  label: string;
  description: string;
  Panel: ComponentType;
}

export const STUDY_TABS: StudyTab[] = [
  {
    label: 'Compare',
    description: 'Every method that fits this model, refined step by step and measured against auto.',
    Panel: lazy(() => import('./compare/ComparePanel')),
  },
  {
    label: 'Sweep',
    description: 'This model solved again and again, as one or two of its parameters change.',
    Panel: lazy(() => import('./sweep/SweepPanel')),
  },
  {
    label: 'Verify',
    description: 'Benchmarks with known answers, solved here in your browser and set beside their references.',
    Panel: lazy(() => import('./verify/VerifyPanel')),
  },
];
