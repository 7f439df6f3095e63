import type { ReactElement } from 'react';
import type { PrestressPart } from '../../../model/prestress';
import { currentModel, edit } from '../../store/document';
import { Button } from '../../ui/Button';
import { referenceForce } from './in-plane';
import styles from './membrane.module.css';

const STARTS: Record<string, Partial<Record<PrestressPart, number>>> = {
  'Compress along x': { Nx: -1 },
  'Compress along y': { Ny: -1 },
  'Compress both': { Nx: -1, Ny: -1 },
  Shear: { Nxy: 1 },
};

function start(signs: Partial<Record<PrestressPart, number>>): void {
  const force = referenceForce(currentModel());
  edit((model) => {
    model.prestress = Object.fromEntries(Object.entries(signs).map(([part, sign]) => [part, sign * force]));
  });
}

/** The usual buckling loads, each in one click. */
export function PrestressStarts(): ReactElement {
  return (
    <div className={styles.starts}>
      {Object.entries(STARTS).map(([label, signs]) => (
        <Button key={label} look="filled" onClick={() => start(signs)}>
          {label}
        </Button>
      ))}
    </div>
  );
}
