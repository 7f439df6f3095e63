import { useMemo } from 'react';
import { FIELDS } from '../../engine/field-names';
import { displayUnit } from '../../model/units';
import { analysisView } from '../results/table';
import { usePreferences } from '../store/preferences';
import type { Answer } from '../store/results';
import { useView } from '../store/view';
import { amplitudeOf } from './amplitude';
import { colourScale, NO_UNIT } from './colour-scale';
import type { Shown } from './stage';

/** An answer as the view's settings and the display units present it. */
export function useShown(answer: Answer | null): Shown | null {
  const system = usePreferences((state) => state.units);
  const exaggeration = useView((view) => view.exaggeration);
  const trueScale = useView((view) => view.trueScale);
  const sand = useView((view) => view.sand);
  const flat = useView((view) => view.flat !== null);
  return useMemo(() => {
    if (!answer) return null;
    const { surface, picture, model } = answer;
    const { normalised } = analysisView(model);
    const { quantity, symbol } = FIELDS[picture.field];
    return {
      surface,
      picture,
      scale: colourScale(picture, normalised ? NO_UNIT : displayUnit(quantity, system)),
      title: normalised ? 'w / wmax' : symbol,
      amplitude: amplitudeOf(normalised || flat ? null : picture.peak / surface.frame.size, {
        exaggeration,
        trueScale,
      }),
      sand: sand && !flat && model.analysis?.type === 'modes',
    };
  }, [answer, system, exaggeration, trueScale, sand, flat]);
}
