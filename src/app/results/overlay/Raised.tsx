import { type ReactElement, type ReactNode, useState } from 'react';
import { createPortal } from 'react-dom';
import styles from './layers.module.css';

interface Props {
  name: string;
  stale?: boolean;
  children: ReactNode;
}

/** Draws over the whole sketch. The results' layers lie under the edges, which would strike through their labels. */
export function Raised({ name, stale, children }: Props): ReactElement {
  const [anchor, setAnchor] = useState<SVGGElement | null>(null);
  const raised = (
    <g className={styles.overlay} data-overlay={name} data-stale={stale}>
      {children}
    </g>
  );
  return <g ref={setAnchor}>{anchor?.ownerSVGElement && createPortal(raised, anchor.ownerSVGElement)}</g>;
}
