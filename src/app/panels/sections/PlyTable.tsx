import { ArrowDown, ArrowUp, ChevronLeft, ChevronRight, Copy, Plus, X } from 'lucide-react';
import { type ReactElement, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { LIMITS } from '../../../model/limits';
import { ALL_MATERIALS, findMaterial, materialSignature } from '../../../model/materials';
import type { Ply } from '../../../model/types';
import { Button, IconButton } from '../../ui/Button';
import { QuantityField } from '../../ui/QuantityField';
import { Select } from '../../ui/Select';
import { FIBRES_FIRST } from '../MaterialFields';
import { materialsIn } from './plies';
import styles from './sections.module.css';

/** Rows on show at a time, which keeps a stack of any size quick to edit. */
const PAGE = 16;

const LIBRARY = FIBRES_FIRST.map((option) => {
  const { material } = ALL_MATERIALS[option.value];
  return { ...option, value: materialSignature(material), material };
});

export function PlyTable({ plies, onChange }: { plies: Ply[]; onChange(plies: Ply[]): void }): ReactElement {
  const table = useRef<HTMLTableElement>(null);
  const [wanted, setPage] = useState(0);
  const pages = Math.ceil(plies.length / PAGE);
  const page = Math.min(wanted, pages - 1);
  const rows = plies.slice(page * PAGE, (page + 1) * PAGE).map((ply, row) => ({ ply, index: page * PAGE + row }));
  const customs = materialsIn(plies).filter(({ material }) => !findMaterial(material));
  const options = [
    ...customs.map(({ signature, name, material }) => ({ value: signature, label: name, material })),
    ...LIBRARY,
  ];
  const full = plies.length >= LIMITS.plies;

  /** The page and the focus follow the ply, so that a key can be pressed again and again. */
  function rearrange(next: Ply[], index: number, control: string): void {
    flushSync(() => {
      onChange(next);
      setPage(Math.floor(index / PAGE));
    });
    const row = table.current?.tBodies[0].rows[index % PAGE];
    (row?.querySelector<HTMLElement>(`[name="${control}"]:enabled`) ?? row?.querySelector('button'))?.focus();
  }

  const change = (index: number, changes: Partial<Ply>): void =>
    onChange(plies.with(index, { ...plies[index], ...changes }));
  const move = (from: number, to: number): void =>
    rearrange(plies.with(from, plies[to]).with(to, plies[from]), to, to < from ? 'up' : 'down');
  const repeat = (index: number): void => rearrange(plies.toSpliced(index, 0, plies[index]), index + 1, 'repeat');

  return (
    <>
      <table ref={table} className={styles.plies} aria-label="Plies">
        <thead>
          <tr>
            {['Ply', 'Material', 'Thickness', 'Angle', 'Arrange'].map((title) => (
              <th key={title} scope="col">
                {title}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map(({ ply, index }) => {
            const name = `ply ${index + 1}`;
            return (
              <tr key={index}>
                <th scope="row">{index + 1}</th>
                <td>
                  <Select
                    label={`Material of ${name}`}
                    value={materialSignature(ply.material)}
                    options={options}
                    onChange={(chosen) =>
                      change(index, {
                        material: options.find(({ value }) => value === chosen)?.material ?? ply.material,
                      })
                    }
                  />
                </td>
                <td>
                  <QuantityField
                    label={`Thickness of ${name}`}
                    quantity="thickness"
                    above={0}
                    value={ply.thickness}
                    onCommit={(thickness) => change(index, { thickness })}
                  />
                </td>
                <td>
                  <QuantityField
                    label={`Angle of ${name}`}
                    quantity="angle"
                    min={-180}
                    max={180}
                    value={ply.angle}
                    onCommit={(angle) => change(index, { angle })}
                  />
                </td>
                <td>
                  <IconButton
                    name="up"
                    label={`Move ${name} up`}
                    disabled={index === 0}
                    onClick={() => move(index, index - 1)}
                  >
                    <ArrowUp />
                  </IconButton>
                  <IconButton
                    name="down"
                    label={`Move ${name} down`}
                    disabled={index === plies.length - 1}
                    onClick={() => move(index, index + 1)}
                  >
                    <ArrowDown />
                  </IconButton>
                  <IconButton name="repeat" label={`Duplicate ${name}`} disabled={full} onClick={() => repeat(index)}>
                    <Copy />
                  </IconButton>
                  <IconButton
                    name="remove"
                    label={`Remove ${name}`}
                    disabled={plies.length === 1}
                    onClick={() => rearrange(plies.toSpliced(index, 1), Math.min(index, plies.length - 2), 'remove')}
                  >
                    <X />
                  </IconButton>
                </td>
              </tr>
            );
          })}
        </tbody>
      </table>
      <div className={styles.bar}>
        <Button look="filled" disabled={full} onClick={() => repeat(plies.length - 1)}>
          <Plus />
          Add ply
        </Button>
        {pages > 1 && (
          <>
            <span aria-live="polite">
              {page * PAGE + 1}–{page * PAGE + rows.length} of {plies.length}
            </span>
            <IconButton label="Earlier plies" onClick={() => setPage((page + pages - 1) % pages)}>
              <ChevronLeft />
            </IconButton>
            <IconButton label="Later plies" onClick={() => setPage((page + 1) % pages)}>
              <ChevronRight />
            </IconButton>
          </>
        )}
      </div>
    </>
  );
}
