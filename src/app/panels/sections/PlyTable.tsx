import { ArrowDown, ArrowUp, ChevronLeft, ChevronRight, Copy, Plus, X } from 'lucide-react';
import { type ReactElement, useRef, useState } from 'react';
import { flushSync } from 'react-dom';
import { LIMITS } from '../../../model/limits';
import { ALL_MATERIALS, findMaterial, materialSignature } from '../../../model/materials';
import type { Ply } from '../../../model/types';
import { Button, IconButton } from '../../ui/Button';
import { fieldsOf } from '../../ui/bind';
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
            const change = (next: Ply): void => onChange(plies.with(index, next));
            const choose = (chosen: string): void =>
              change({ ...ply, material: options.find(({ value }) => value === chosen)?.material ?? ply.material });
            const field = fieldsOf(ply, change);
            const remove = (): void =>
              rearrange(plies.toSpliced(index, 1), Math.min(index, plies.length - 2), 'remove');
            const control = (
              id: string,
              label: string,
              Icon: typeof X,
              disabled: boolean,
              act: () => void,
            ): ReactElement => (
              <IconButton name={id} label={label} disabled={disabled} onClick={act}>
                <Icon />
              </IconButton>
            );
            return (
              <tr key={index}>
                <th scope="row">{index + 1}</th>
                <td>
                  <Select
                    label={`Material of ${name}`}
                    value={materialSignature(ply.material)}
                    options={options}
                    onChange={choose}
                  />
                </td>
                <td>
                  <QuantityField
                    label={`Thickness of ${name}`}
                    quantity="thickness"
                    above={0}
                    {...field('thickness')}
                  />
                </td>
                <td>
                  <QuantityField label={`Angle of ${name}`} quantity="angle" min={-180} max={180} {...field('angle')} />
                </td>
                <td>
                  {control('up', `Move ${name} up`, ArrowUp, index === 0, () => move(index, index - 1))}
                  {control('down', `Move ${name} down`, ArrowDown, index === plies.length - 1, () =>
                    move(index, index + 1),
                  )}
                  {control('repeat', `Duplicate ${name}`, Copy, full, () => repeat(index))}
                  {control('remove', `Remove ${name}`, X, plies.length === 1, remove)}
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
