import { type ReactNode, useId } from 'react';
import type { Foundation, Loop } from '../../../../model/types';
import { loopsOf } from '../../../edits/loops';
import styles from '../../../placed/placed.module.css';
import { loopPath } from '../../paths';
import type { LayerProps } from '../layer';

const bears = ({ winkler, pasternak, cubic }: Foundation): boolean => Boolean(winkler || pasternak || cubic);

/** Small springs, wherever the plate rests on a foundation. */
export function FoundationHint({ model, camera }: LayerProps): ReactNode {
  const id = useId();
  const beds = [{ loop: model.outline, foundation: model.foundation }, ...(model.regions ?? [])].filter(
    (bed): bed is { loop: Loop; foundation: Foundation } => bed.foundation !== undefined,
  );
  if (!beds.some(({ foundation }) => bears(foundation))) return null;
  const plate = loopsOf(model).map((loop) => loopPath(camera, loop));
  return (
    <g data-foundation>
      <pattern id={`${id}springs`} width={36} height={36} patternUnits="userSpaceOnUse">
        <path className={styles.spring} d="M9 2v2l3 1l-6 2l6 2l-3 1v2M6 12h6M27 20v2l3 1l-6 2l6 2l-3 1v2M24 30h6" />
      </pattern>
      <mask id={`${id}beds`}>
        {beds.map(({ loop, foundation }, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: their order is what tells them apart
          <path key={index} d={loopPath(camera, loop)} fill={bears(foundation) ? 'white' : 'black'} />
        ))}
      </mask>
      <path d={plate.join('')} fillRule="evenodd" fill={`url(#${id}springs)`} mask={`url(#${id}beds)`} />
    </g>
  );
}
