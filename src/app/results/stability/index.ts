import type { AnalysisView } from '../analysis-view';
import { bucklingView } from './buckling';
import { largeDeflectionView } from './large-deflection';

export const STABILITY_VIEWS: AnalysisView[] = [bucklingView, largeDeflectionView];
