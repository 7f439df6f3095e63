import type { AnalysisView } from '../analysis-view';

export const STABILITY_VIEWS: AnalysisView[] = [];
