import { memo, type ReactElement } from 'react';
import { boxesMeet } from '../../../geometry/plane';
import type { Loop, Point } from '../../../model/types';
import { edgesOf, loopsOf } from '../../edits/loops';
import { type SupportKind, supportKind } from '../../edits/supports';
import { useSelection } from '../../store/selection';
import type { Camera } from '../camera';
import { extent, loopView, outerSide, visibleBox } from '../loop-view';
import { edgesIn } from '../parts/group';
import { curvePoints, polyline } from '../paths';
import { SupportedEdge } from '../SupportedEdge';
import styles from '../sketch.module.css';
import type { LayerProps } from './layer';

/** In pixels. Edges shorter than this share their row of symbols with their like. */
const SHORT = 30;

interface Run {
  first: number;
  last: number;
  kind: SupportKind;
  lit: boolean;
  short: boolean;
  points: Point[];
}

interface LoopProps {
  loop: Loop;
  number: number;
  camera: Camera;
  /** The lit edges, with commas between: a string, so that an unchanged loop is not drawn again. */
  lit: string;
}

function runsOf({ loop, camera, lit: litList }: LoopProps): Run[] {
  const litEdges = new Set(litList.split(','));
  const visible = visibleBox(camera);
  const runs: Run[] = [];
  loopView(loop).edges.forEach(({ curve, box }, edge) => {
    if (!boxesMeet(box, visible, 0)) return;
    const kind = supportKind(edgesOf(loop)[edge].support);
    const [lit, short] = [litEdges.has(String(edge)), extent(box) < SHORT * camera.pixel];
    const points = curvePoints(camera, curve);
    const run = runs.at(-1);
    if (run?.last === edge - 1 && run.kind === kind && run.lit === lit && (kind === 'free' || (short && run.short))) {
      run.points.push(...points.slice(1));
      run.last = edge;
    } else runs.push({ first: edge, last: edge, kind, lit, short, points });
  });
  return runs;
}

const LoopEdges = memo(function LoopEdges(props: LoopProps): ReactElement[] {
  const side = outerSide(props.loop, props.number);
  return runsOf(props).map(({ first, last, kind, lit, points }) => (
    <g key={first} className={lit ? styles.lit : undefined}>
      {lit && <path className={styles.halo} d={polyline(points)} />}
      <SupportedEdge kind={kind} points={points} side={side} jagged={last > first} />
    </g>
  ));
});

export function Edges({ model, camera }: LayerProps): ReactElement[] {
  const { group, hovered } = useSelection();
  const targets = [...group, hovered ?? []].flat();
  const owners = targets.map((each) => (each.kind === 'control' ? { ...each, kind: 'edge' as const } : each));
  const loops = loopsOf(model).map((loop, number) => ({ loop, number, lit: [] as number[] }));
  for (const { loop, edge } of edgesIn(model, owners)) loops[loop]?.lit.push(edge);
  return loops.map(({ loop, number, lit }) => (
    <LoopEdges key={number} loop={loop} number={number} camera={camera} lit={lit.join()} />
  ));
}
