import type { ReactNode } from 'react';
import type { Point } from '../../../model/types';
import { type Camera, toScreen } from '../../sketch/camera';
import type { LayerProps } from '../../sketch/layers/layer';
import styles from '../layers.module.css';
import { type Band, useOverlays } from '../overlays';
import { Raised } from '../Raised';
import { Tag } from '../Tag';
import { useDimmed } from '../use-dimmed';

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
  const dimmed = useDimmed();
  if (!diagram) return null;
  return (
    <g className={styles.overlay} data-overlay="reactions" data-stale={dimmed}>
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
        {diagram.labels.map(({ at, side, share, label, dot }) => (
          <Tag
            key={`${at} ${label}`}
            camera={camera}
            at={inward(camera, at, side, HEIGHT * Math.abs(share))}
            side={dot ? [side[0], -side[1]] : [-side[0], side[1]]}
            text={label}
            dot={dot}
          />
        ))}
      </Raised>
    </g>
  );
}
