import { RadioGroup } from 'radix-ui';
import type { ReactNode } from 'react';
import { unitTangent } from '../../geometry/curves';
import { closestOnCurve } from '../../geometry/loops';
import { edgeAt, edgeName, loopAt } from '../edits/loops';
import { SUPPORT_KINDS, SUPPORTS, type SupportKind, setSupportKind, supportKind } from '../edits/supports';
import { SpringFields } from '../panels/SpringFields';
import { edit, useModel } from '../store/document';
import { select, useSelection } from '../store/selection';
import { Popover, PopoverAnchor, PopoverContent } from '../ui/Popover';
import { toScreen, useCamera } from './camera';
import { loopView, outerSide } from './loop-view';
import { SupportIcon } from './SupportedEdge';
import styles from './sketch.module.css';

/** The supports, offered beside the edge that was clicked and on the side away from the plate. */
export function EdgePopover(): ReactNode {
  const model = useModel();
  const camera = useCamera();
  const { selected, clickedAt } = useSelection();
  if (selected?.kind !== 'edge' || !clickedAt) return null;
  const loop = loopAt(model, selected.loop);
  const edge = edgeAt(model, selected);
  if (!loop || !edge) return null;

  const { curve } = loopView(loop).edges[selected.edge];
  const { t } = closestOnCurve(curve, clickedAt);
  const [left, top] = toScreen(camera, curve.point(t));
  const [x, y] = unitTangent(curve, t).map((part) => part * outerSide(loop, selected.loop));
  const side = Math.abs(y) > Math.abs(x) ? (y > 0 ? 'right' : 'left') : x > 0 ? 'bottom' : 'top';
  const name = edgeName(model, selected);

  return (
    <Popover key={clickedAt.join()} open onOpenChange={() => select(selected)}>
      <PopoverAnchor className={styles.anchor} style={{ left, top }} />
      <PopoverContent
        aria-label={`Support of ${name.toLowerCase()}`}
        side={side}
        sideOffset={20}
        onEscapeKeyDown={(event) => {
          event.preventDefault();
          select(null);
        }}
        // The sketch decides for itself what a press on it selects.
        onInteractOutside={(event) => (event.target as Element).matches('svg[data-camera]') && event.preventDefault()}
        onOpenAutoFocus={(event) => event.preventDefault()}
      >
        <div className={styles.edgeCard}>
          <h2>{name}</h2>
          <RadioGroup.Root
            className={styles.supportChoices}
            aria-label="Support"
            value={supportKind(edge.support)}
            onValueChange={(kind) => edit((draft) => setSupportKind(draft, [selected], kind as SupportKind))}
          >
            {SUPPORT_KINDS.map((kind) => (
              <RadioGroup.Item key={kind} value={kind} title={SUPPORTS[kind].detail}>
                <SupportIcon kind={kind} />
                {SUPPORTS[kind].label}
              </RadioGroup.Item>
            ))}
          </RadioGroup.Root>
          <SpringFields edges={[selected]} />
        </div>
      </PopoverContent>
    </Popover>
  );
}
