import type { ReactElement, ReactNode } from 'react';
import { Arc, chordLength, curvatureAt } from '../../geometry/curves';
import type { Curve, EdgeReference } from '../../geometry/domain-types';
import { curveLength } from '../../geometry/loops';
import { minus, turn } from '../../geometry/plane';
import { formatQuantity } from '../../model/format';
import type { Edge, Loop } from '../../model/types';
import { resizeFillet, roundedCorner } from '../edits/fillet';
import { curveOf, edgeName, endOf, loopAt, pathEdges } from '../edits/loops';
import { bendEdge, setArcRadius, setChord } from '../edits/reshape';
import { outerSide } from '../sketch/loop-view';
import { edit, tryEdit, useModel } from '../store/document';
import { useUnit } from '../store/preferences';
import { Button } from '../ui/Button';
import { Card, Note } from '../ui/layout';
import { QuantityField } from '../ui/QuantityField';
import { InPlaneSelect } from './membrane/InPlaneSupports';
import { inPlaneSupportMatters } from './membrane/in-plane';
import { SupportSelect } from './SupportSelect';
import styles from './shape.module.css';
import { useRefusal } from './use-refusal';

/** Fields show six digits, so a half circle's radius typed back in may fall this far short. */
const SHOWN_PRECISION = 1e-5;

function RadiusField({ loop, edge, curve }: EdgeReference & { curve: Curve }): ReactElement {
  const model = useModel();
  const unit = useUnit('length');
  const [message, report] = useRefusal();
  const isFillet = roundedCorner(pathEdges(model, loop), edge) !== undefined;
  const least = chordLength(curve) / 2;

  function resize(edges: Edge[], radius: number): string | undefined {
    if (isFillet) {
      if (resizeFillet(edges, edge, radius)) return undefined;
      return `A fillet of radius ${formatQuantity(radius, unit)} does not fit between its neighbours. Enter a smaller one.`;
    }
    if (least === 0) return 'This arc is a whole circle. Drag it to resize it.';
    if (radius < least * (1 - SHOWN_PRECISION)) {
      return `The arc must span its ends. Enter at least ${formatQuantity(least, unit)}.`;
    }
    setArcRadius(edges, edge, radius, -outerSide(loopAt(model, loop) as Loop, 0));
    return undefined;
  }

  return (
    <>
      <QuantityField
        label="Edge radius"
        caption={isFillet ? 'Fillet radius' : 'Radius'}
        placeholder="Straight"
        quantity="length"
        above={0}
        value={curve.straight ? undefined : 1 / Math.abs(curvatureAt(curve, 0))}
        onCommit={(radius) => report(tryEdit((draft) => resize(pathEdges(draft, loop), radius)))}
      />
      {message}
    </>
  );
}

/** The exact size of an edge of a path. Length and angle are those of its chord, and move its end. */
export function EdgeCard({ loop, edge }: EdgeReference): ReactNode {
  const model = useModel();
  const unit = useUnit('length');
  const edges = pathEdges(model, loop);
  if (!edges[edge]) return null;
  const curve = curveOf(edges[edge], endOf(edges, edge));
  const length = chordLength(curve);
  const degrees = (turn([1, 0], minus(curve.point(1), curve.point(0))) * 180) / Math.PI;
  const change = (action: (edges: Edge[]) => void): void => edit((draft) => action(pathEdges(draft, loop)));
  return (
    <Card title={edgeName(model, { loop, edge })}>
      {length > 0 && (
        <>
          <QuantityField
            label="Edge length"
            caption={curve.straight ? 'Length' : 'Chord'}
            quantity="length"
            above={0}
            value={length}
            onCommit={(next) => change((own) => setChord(own, edge, next, degrees))}
          />
          <QuantityField
            label="Edge angle"
            caption="Angle"
            quantity="angle"
            value={Math.abs(degrees) < 1e-9 ? 0 : degrees}
            onCommit={(next) => change((own) => setChord(own, edge, length, next))}
          />
        </>
      )}
      {(curve.straight || curve instanceof Arc) && <RadiusField loop={loop} edge={edge} curve={curve} />}
      {!curve.straight && length > 0 && (
        <div className={styles.actions}>
          <span>{formatQuantity(curveLength(curve), unit, 5)} along the curve</span>
          <Button onClick={() => change((own) => bendEdge(own, edge, 0))}>Straighten</Button>
        </div>
      )}
      <SupportSelect label="Support" edges={[{ loop, edge }]} springs />
      {inPlaneSupportMatters(model) && <InPlaneSelect label="In the plane" edge={{ loop, edge }} />}
      {length === 0 && <Note>This edge ends where it starts. Add a corner to it to give it a length.</Note>}
    </Card>
  );
}
