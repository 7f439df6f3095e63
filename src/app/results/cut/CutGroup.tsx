import { Download, Maximize2, Plus, X } from 'lucide-react';
import { type ReactElement, useEffect, useRef, useState } from 'react';
import type { Cut, CutLine } from '../../../engine/post/cut';
import { pointAt } from '../../../engine/post/points';
import { cutTable } from '../../../engine/tables/cut';
import { loopBounds } from '../../../geometry/loops';
import { tidy } from '../../../model/units';
import { downloadCsv } from '../../exports/download';
import type { Answer } from '../../store/results';
import { IconButton } from '../../ui/Button';
import { Dialog } from '../../ui/Dialog';
import { Note } from '../../ui/layout';
import { PointField } from '../../ui/PointField';
import { setMarks } from '../../viewer/marks';
import styles from '../fields/fields.module.css';
import { useOverlays } from '../overlay/overlays';
import { Group } from '../parts/Group';
import { useAsked } from '../parts/use-asked';
import { CutChart } from './CutChart';

const setCut = (cut: CutLine | null): void => useOverlays.setState({ cut });

function middleCut({ model }: Answer): CutLine {
  const { min, max } = loopBounds(model.outline);
  const y = tidy((min[1] + max[1]) / 2);
  return { from: [tidy(min[0]), y], to: [tidy(max[0]), y] };
}

function strokesOf({ points, fields: { w } }: Cut): Float64Array {
  const joined = (i: number): boolean => Number.isFinite(w[i] + w[i + 1]);
  const strokes = Array.from(w, (_, i) => (joined(i) ? [...pointAt(points, i), ...pointAt(points, i + 1)] : []));
  return Float64Array.from(strokes.flat());
}

/** The chart of the field on show along the cut, for any analysis. */
export function CutGroup({ answer, normalised }: { answer: Answer; normalised: boolean }): ReactElement {
  const line = useOverlays(({ cut }) => cut);
  const { reply, current } = useAsked(answer, 'cut', line && [answer.picture.state, answer.picture.field, line]);
  const [enlarged, setEnlarged] = useState(false);
  const cut = reply?.distances.length ? reply : null;

  useEffect(() => {
    setMarks('cut', cut && current ? [{ kind: 'strokes', strokes: strokesOf(cut), strong: true }] : []);
    return () => setMarks('cut', []);
  }, [cut, current]);

  // The chart may lie below the fold when a cut is drawn on the sketch.
  const ends = useRef<HTMLDivElement>(null);
  const shownFor = useRef(line);
  useEffect(() => {
    if (!reply || shownFor.current === line) return;
    shownFor.current = line;
    const panel = ends.current?.closest('aside');
    if (panel && panel.scrollHeight > panel.clientHeight) ends.current?.scrollIntoView({ block: 'nearest' });
  }, [reply, line]);

  if (!line) {
    const add = (
      <IconButton label="Add a cut" onClick={() => setCut(middleCut(answer))}>
        <Plus />
      </IconButton>
    );
    return <Group title="Cut" actions={add} />;
  }
  const actions = (
    <>
      <IconButton label="Enlarge the chart" disabled={!cut} onClick={() => setEnlarged(true)}>
        <Maximize2 />
      </IconButton>
      <IconButton
        label="Download the cut as CSV"
        disabled={!cut || !current}
        onClick={() => cut && downloadCsv(cutTable(cut, answer, answer.picture.state), 'cut.csv')}
      >
        <Download />
      </IconButton>
      <IconButton label="Remove the cut" onClick={() => setCut(null)}>
        <X />
      </IconButton>
    </>
  );
  return (
    <Group title="Cut" actions={actions} stale={reply !== null && !current}>
      {cut && <CutChart cut={cut} normalised={normalised} />}
      {reply && !cut && <Note>The cut misses the plate. Move A or B so that it crosses it.</Note>}
      <div ref={ends} className={styles.ends}>
        <span>A</span>
        <PointField label="Cut start" value={line.from} onCommit={(from) => setCut({ ...line, from })} />
        <span>B</span>
        <PointField label="Cut end" value={line.to} onCommit={(to) => setCut({ ...line, to })} />
      </div>
      {enlarged && cut && (
        <Dialog title="Cut from A to B" size="large" onClose={() => setEnlarged(false)}>
          <CutChart cut={cut} normalised={normalised} height={380} />
        </Dialog>
      )}
    </Group>
  );
}
