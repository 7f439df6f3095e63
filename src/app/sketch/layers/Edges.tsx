import type { ReactElement } from 'react';
import { loopCurves } from '../../../geometry/loops';
import { edgesOf, loopsOf } from '../../edits/loops';
import { supportKind } from '../../edits/supports';
import { sameTarget, type Target, useSelection } from '../../store/selection';
import { outerSide } from '../edge-side';
import { curvePoints, polyline } from '../paths';
import { SupportedEdge } from '../SupportedEdge';
import styles from '../sketch.module.css';
import type { LayerProps } from './layer';

export function Edges({ model, camera }: LayerProps): ReactElement[] {
  const { selected, hovered } = useSelection();
  return loopsOf(model).flatMap((each, loop) => {
    const side = outerSide(each, loop);
    return loopCurves(each).map((curve, edge) => {
      const target: Target = { kind: 'edge', loop, edge };
      const points = curvePoints(camera, curve);
      const lit = sameTarget(target, selected) || sameTarget(target, hovered);
      return (
        <g key={`${target.loop}.${target.edge}`} className={lit ? styles.lit : undefined}>
          {lit && <path className={styles.halo} d={polyline(points)} />}
          <SupportedEdge kind={supportKind(edgesOf(each)[edge].support)} points={points} side={side} />
        </g>
      );
    });
  });
}
