import type { ReactElement } from 'react';
import type { Answer } from '../../store/results';
import { Note } from '../../ui/layout';
import { useDrawn, useOverlays } from '../overlay/overlays';
import { Toggle } from '../parts/Toggle';
import { useAsked } from '../parts/use-asked';

/** Switches the crosses of the principal moments on and off. */
export function Directions({ answer }: { answer: Answer }): ReactElement {
  const shown = useOverlays(({ showCrosses }) => showCrosses);
  const { reply, current } = useAsked(answer, 'crosses', shown ? [answer.picture.state] : null);
  useDrawn('crosses', current ? reply : null);
  return (
    <div>
      <Toggle
        label="Principal directions"
        checked={shown}
        onChange={(showCrosses) => useOverlays.setState({ showCrosses })}
      />
      {shown && <Note>On the sketch, violet arms sag and orange arms hog.</Note>}
    </div>
  );
}
