import type { AnalysisView } from '../analysis-view';
import { bucklingView } from './buckling';

export const STABILITY_VIEWS: AnalysisView[] = [bucklingView];
