import type { AnalysisView } from '../analysis-view';
import { harmonicView } from './harmonic';
import { transientView } from './transient';

export const DYNAMIC_VIEWS: AnalysisView[] = [transientView, harmonicView];
