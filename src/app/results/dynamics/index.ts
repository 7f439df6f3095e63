import type { AnalysisView } from '../analysis-view';

export const DYNAMIC_VIEWS: AnalysisView[] = [];
