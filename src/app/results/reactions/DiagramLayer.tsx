import { type ReactNode, useRef } from 'react';
import type { Point } from '../../../model/types';
import { type Camera, toScreen } from '../../sketch/camera';
import type { LayerProps } from '../../sketch/layers/layer';
import { useOutcome } from '../../status/use-outcome';
import { useSelection } from '../../store/selection';
import styles from '../overlay/layers.module.css';
import { type Band, useOverlays } from '../overlay/overlays';
import { Raised } from '../overlay/Raised';
import { freeSide, Tag, tagBox } from '../overlay/Tag';
import { useObstacles } from '../overlay/use-obstacles';

/** In pixels. The diagram stands inside the plate, since the support symbols and dimensions are outside. */
const HEIGHT = 34;

function inward(camera: Camera, at: Point, normal: Point, pixels: number): Point {
  const [x, y] = toScreen(camera, at);
  return [x - pixels * normal[0], y + pixels * normal[1]];
}

/** The area and the ordinates of the parts of a band that have one sign. */
function pathsOf(band: Band, sign: number, camera: Camera): { area: string; ordinates: string } {
  const runs: { foot: Point; tip: Point }[][] = [[]];
  for (const { at, normal, share } of band) {
    const tip = inward(camera, at, normal, HEIGHT * Math.abs(share));
    if (sign * share > 0) runs[runs.length - 1].push({ foot: toScreen(camera, at), tip });
    else runs.push([]);
  }
  const drawn = runs.filter((run) => run.length > 0);
  return {
    area: drawn
      .map((run) => `M${[...run.map(({ tip }) => tip), ...run.map(({ foot }) => foot).reverse()].join('L')}Z`)
      .join(''),
    ordinates: drawn.flatMap((run) => run.map(({ foot, tip }) => `M${foot}L${tip}`)).join(''),
  };
}

export function DiagramLayer({ camera }: LayerProps): ReactNode {
  const diagram = useOverlays((overlays) => overlays.diagram);
  const { dimmed } = useOutcome();
  const group = useRef<SVGGElement>(null);
  const taken = [...useObstacles(group)];
  const lit = useSelection(
    ({ hovered, selected }) => [hovered, selected].find((own) => own?.kind === 'support')?.index,
  );
  if (!diagram) return null;
  // A support's label gives way where there is no room, unless it is the one pointed at.
  const rank = ({ support }: { support?: number }): number => (support === undefined ? 0 : support === lit ? 1 : 2);
  const tags = diagram.labels
    .toSorted((a, b) => rank(a) - rank(b))
    .flatMap((own) => {
      const {
        label,
        dot,
        side: [x, y],
      } = own;
      const at = inward(camera, own.at, own.side, HEIGHT * Math.abs(own.share));
      const preferred: Point = dot ? [x, -y] : [-x, y];
      const side = freeSide(camera, at, label, taken, preferred) ?? (rank(own) < 2 ? preferred : undefined);
      if (!side) return [];
      taken.push(tagBox(camera, at, side, label));
      return [{ at, side, label, dot }];
    });
  return (
    <g ref={group} className={styles.overlay} data-overlay="reactions" data-stale={dimmed}>
      {[1, -1].map((sign) => {
        const paths = diagram.bands.map((band) => pathsOf(band, sign, camera));
        return (
          <g key={sign} className={sign > 0 ? styles.positive : styles.negative}>
            <path className={styles.area} d={paths.map(({ area }) => area).join('')} />
            <path className={styles.ordinates} d={paths.map(({ ordinates }) => ordinates).join('')} />
          </g>
        );
      })}
      <Raised name="reaction-totals" stale={dimmed}>
        {tags.map(({ at, side, label, dot }) => (
          <Tag key={`${at} ${label}`} camera={camera} at={at} side={side} text={label} dot={dot} />
        ))}
      </Raised>
    </g>
  );
}
