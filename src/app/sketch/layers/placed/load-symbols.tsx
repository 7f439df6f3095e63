import { type ReactElement, type ReactNode, useId } from 'react';
import { loopArea } from '../../../../geometry/loops';
import type { EdgeLoad, LineLoad, Point, PointLoad, PressureLoad } from '../../../../model/types';
import { loopCentre, loopsOf } from '../../../edits/loops';
import { edgeCurve, findEdge } from '../../../placed/edge-ids';
import { EDGE_LOAD_INSET } from '../../../placed/pick';
import { toModel, toScreen } from '../../camera';
import { curvePoints, loopPath, polyline } from '../../paths';
import { Arrow, sharesAt } from './in-plane-marks';
import { beside, ForceMark, MomentMark, type Station, type SymbolProps, stations } from './marks';
import styles from './placed.module.css';

const MARK_SPACING = 26;

export function PointLoadSymbol({ item, camera }: SymbolProps<PointLoad>): ReactElement {
  return <ForceMark at={toScreen(camera, item.at)} value={item.value} radius={7.5} />;
}

export function LineLoadSymbol({ item, camera }: SymbolProps<LineLoad>): ReactElement {
  const ends = [item.from, item.to].map((end) => toScreen(camera, end));
  return (
    <>
      <path className={styles.band} d={polyline(ends)} />
      <path d={polyline(ends)} />
      {stations(ends, MARK_SPACING).map(({ at }) => (
        <ForceMark key={String(at)} at={at} value={item.value} radius={4.5} />
      ))}
    </>
  );
}

export function PatchSymbol({ item, camera }: SymbolProps<PressureLoad>): ReactNode {
  const hatch = useId();
  if (!item.over) return null;
  const outline = loopPath(camera, item.over);
  const [x, y] = toScreen(camera, loopCentre(item.over));
  return (
    <>
      <pattern id={hatch} width={7} height={7} patternUnits="userSpaceOnUse" patternTransform="rotate(45)">
        <path className={styles.hatch} d="M3.5 0V7" strokeLinecap="butt" />
      </pattern>
      <path d={outline} fill={`url(#${hatch})`} stroke="none" />
      <path className={styles.area} d={outline} />
      <ForceMark at={[x, y]} value={item.value} radius={5} />
    </>
  );
}

/** Arrows as long as the force is large. `inward` is 1 where the plate lies to the left of the edge as it is drawn. */
function InPlaneArrows({
  item,
  camera,
  marks,
  inward,
}: SymbolProps<EdgeLoad> & { marks: Station[]; inward: number }): ReactNode {
  const places = marks.map(({ at }) => toModel(camera, at));
  const [normal, tangential] = [sharesAt(item.normal, places), sharesAt(item.tangential, places)];
  return marks.map((station, index) => {
    const across = Boolean(item.normal) && (!item.tangential || index % 2 === 0);
    const share = across ? normal[index] : tangential[index];
    if (Math.abs(share) < 0.05) return null;
    const [x, y] = station.along.map((part) => part * inward * Math.sign(share));
    const along: Point = across ? [-y, x] : [x, y];
    const at = beside(station, inward * EDGE_LOAD_INSET);
    return <Arrow key={String(at)} at={at} along={along} length={5 + 12 * Math.abs(share)} />;
  });
}

export function EdgeLoadSymbol(props: SymbolProps<EdgeLoad>): ReactNode {
  const { item, model, camera } = props;
  const edge = findEdge(model, item.edge);
  const curve = edge && edgeCurve(model, edge);
  if (!edge || !curve) return null;
  const inward = loopArea(loopsOf(model)[edge.loop]) > 0 === (edge.loop === 0) ? 1 : -1;
  const points = curvePoints(camera, curve);
  const band = stations(points, 3).map((station) => beside(station, inward * EDGE_LOAD_INSET));
  const { force, moment } = item;
  return (
    <>
      <path className={styles.band} d={polyline(band)} />
      {stations(points, MARK_SPACING).map((station, index) => {
        const at = beside(station, inward * EDGE_LOAD_INSET);
        if (moment && (!force || index % 2 === 1)) return <MomentMark key={String(at)} at={at} value={moment} />;
        return force ? (
          <g key={String(at)}>
            <path className={styles.thin} d={polyline([station.at, at])} />
            <ForceMark at={at} value={force} radius={4.5} />
          </g>
        ) : null;
      })}
      <InPlaneArrows {...props} marks={stations(points, MARK_SPACING)} inward={inward} />
    </>
  );
}
