/** Whether the model and its theory describe the real part. The solver's error is against the theory, and cannot tell. */

import { unlessRefused } from '../../model/failure';
import type { Model, Point } from '../../model/types';
import { plateSections } from '../mechanics/plate-sections';
import { meanRigidity, type SectionProperties } from '../mechanics/section';
import type { Advice } from '../result';
import type { Solution } from '../solution';
import { someOf, spansOf } from '../spans';
import { foundationPulls } from './foundation';
import { displacedSurface, misnamedCombination } from './intent';
import { dynamicMotion, staticMotions, steepSlopes, stepMotions } from './motions';
import { largeMotion, linearFields, unansweredLoading } from './range';
import { beyondKirchhoff, beyondPlates, shortestWave } from './thickness';
import { plateUnits } from './units';

const SECTION_SAMPLES = 15;

/** A thickness may run out at a knife edge, where the solver never asked for it. */
function sectionReader(model: Model): (at: Point) => SectionProperties[] {
  const sections = plateSections(model);
  return (at) => unlessRefused(() => [sections.at(...at)], []);
}

/** The gravest first. `given` is the model before its defaults were chosen. */
export function adviseOn(solution: Solution, given: Model): Advice[] {
  const { model, result } = solution;
  const spans = spansOf(model);
  const sectionAt = sectionReader(model);
  const sorted = someOf(spans.samples.length > 0 ? spans.samples : spans.rim, SECTION_SAMPLES)
    .flatMap(sectionAt)
    .sort((a, b) => meanRigidity(a) - meanRigidity(b));
  // The median section, so that a drop panel or a thick rim does not speak for the whole plate.
  const section = sorted.at(sorted.length >> 1);
  if (!section) return [];
  const thickness = section.thickness ?? 0;
  const thicknessAt = (at?: Point): number => Math.max(thickness, (at && sectionAt(at)[0]?.thickness) ?? 0);
  const wave = shortestWave(solution, section, spans.samples);
  const loadings = staticMotions(result);
  const motions = dynamicMotion(result);
  const range = [unansweredLoading(solution, loadings, thicknessAt), largeMotion(solution, motions, section, spans)];
  const trusted = [
    ...motions,
    ...stepMotions(result),
    ...loadings.map(({ loading, ...own }) => ({
      ...own,
      w: Math.abs(loading.largeDeflection?.maxDeflection ?? own.w),
    })),
  ];
  return [
    plateUnits(model, spans.size, thickness),
    misnamedCombination(given),
    displacedSurface(given),
    beyondPlates(section, spans.least, wave),
    beyondKirchhoff(solution, given, { section, span: spans.least, wave }),
    ...range,
    // The slopes of a linear answer that is out of its range say nothing more.
    range.some(Boolean) ? undefined : steepSlopes(trusted, spans.clear),
    foundationPulls(solution, spans),
    linearFields(solution, loadings),
  ].filter((advice) => advice !== undefined);
}
