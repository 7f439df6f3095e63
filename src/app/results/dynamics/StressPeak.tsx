import type { ReactNode } from 'react';
import { isLaminated } from '../../../engine/mechanics/traits';
import type { RunPeak } from '../../../engine/post/run-peaks';
import { formatPlace } from '../../../model/format';
import { useUnit } from '../../store/preferences';
import type { Answer } from '../../store/results';
import { useView } from '../../store/view';
import { Note } from '../../ui/layout';
import { useAsked } from '../parts/use-asked';
import shared from '../results.module.css';
import { PeakButton } from './Peak';
import { formatRunPeak, runPeakRemarks } from './peak-words';

interface Props {
  answer: Answer;
  /** Is told the time or frequency of the peak, where the view can show that very instant. */
  onShow?(when: number): void;
}

/** The largest von Mises stress of the whole plate over the whole analysis, whatever is on show. */
export function StressPeak({ answer, onShow }: Props): ReactNode {
  const { model, result, surface } = answer;
  const [length, unit] = [useUnit('length'), useUnit('stress')];
  const wanted = !isLaminated(model);
  const { reply, current } = useAsked(answer, 'runPeak', wanted ? ['vonMises'] : null);
  if (!wanted || (current && !reply)) return null;
  const peak = current ? reply : null;
  const show = ({ when, face }: RunPeak): void => {
    useView.setState({ field: `${face}VonMises` });
    onShow?.(when);
  };
  return (
    <div className={shared.headline}>
      <span>Largest von Mises stress</span>
      <p>
        <b>{peak ? formatRunPeak(peak, unit) : '–'}</b> {unit.symbol}
      </p>
      <Note>
        {peak
          ? `at ${formatPlace(peak.at, length, surface.frame.size)} ${length.symbol}, ${runPeakRemarks(result, peak, unit)}`
          : 'Searching…'}
      </Note>
      {onShow && peak && peak.value !== 0 && <PeakButton label="Go to this stress" onClick={() => show(peak)} />}
    </div>
  );
}
