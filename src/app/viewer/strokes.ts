import { useEffect, useMemo, useState } from 'react';
import type { Overlay } from '../../engine/solution';
import type { Surface } from '../../worker/protocol';
import { useResults } from '../store/results';
import { ask } from '../store/solver';
import { useView } from '../store/view';
import { drape, type Spot } from './locate';
import { useMarks } from './marks';

/** Widths are in pixels. A halo keeps a stroke visible on every colour of the map. */
export const PENS = {
  mesh: { colour: '#1a1c2b', opacity: 0.5, width: 1, halo: 0.22 },
  fine: { colour: '#1a1c2b', opacity: 0.85, width: 1.2, halo: 0.3 },
  strong: { colour: '#1a1c2b', opacity: 1, width: 2.2, halo: 0.9 },
};

export type PenName = keyof typeof PENS;

/** Half the arm of the cross on a node, against the plate's size. */
const NODE_ARM = 0.004;

function overlayStrokes({ strokes, nodes }: Overlay, size: number): Float64Array {
  const arm = NODE_ARM * size;
  const all = new Float64Array(strokes.length + 4 * nodes.length);
  all.set(strokes);
  for (let first = 0; first < nodes.length; first += 2) {
    const [x, y] = [nodes[first], nodes[first + 1]];
    all.set([x - arm, y, x + arm, y, x, y - arm, x, y + arm], strokes.length + 4 * first);
  }
  return all;
}

/** The mesh behind `surface`, while it is wanted. */
function useMesh(surface: Surface): Spot[] | undefined {
  const wanted = useView((view) => view.mesh);
  const [mesh, setMesh] = useState<{ surface: Surface; ends: Spot[] }>();
  useEffect(() => {
    const { answer } = useResults.getState();
    if (!wanted || answer?.surface !== surface || answer.preview) return;
    ask(answer, 'meshOverlay').then(
      (overlay) => overlay && setMesh({ surface, ends: drape(surface, overlayStrokes(overlay, surface.frame.size)) }),
    );
  }, [wanted, surface]);
  return wanted && mesh?.surface === surface ? mesh.ends : undefined;
}

/** Everything that is drawn in lines on the plate, as pairs of spots for each pen. */
export function useStrokes(surface: Surface): Record<PenName, Spot[] | undefined> {
  const marks = useMarks((state) => state.marks);
  const mesh = useMesh(surface);
  const [fine, strong] = useMemo(() => {
    const all = Object.values(marks).flat();
    return [false, true].map((strong) =>
      all.flatMap((mark) =>
        mark.kind === 'strokes' && Boolean(mark.strong) === strong ? drape(surface, mark.strokes) : [],
      ),
    );
  }, [marks, surface]);
  return useMemo(() => ({ mesh, fine, strong }), [mesh, fine, strong]);
}
