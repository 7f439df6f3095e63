import { type ReactElement, useState } from 'react';
import { loopBounds } from '../../geometry/loops';
import { inMetres, unitNotes } from '../../io/drawings/model';
import type { Part, PartOptions } from '../../io/drawings/parts';
import { DRAWING_UNITS, type DrawingUnit, UNIT_NAMES } from '../../io/drawings/units';
import { PlateError } from '../../model/failure';
import { counted, formatNumber, formatQuantity } from '../../model/format';
import { Toggle } from '../results/parts/Toggle';
import { useUnit } from '../store/preferences';
import { Button } from '../ui/Button';
import { Dialog } from '../ui/Dialog';
import { Select } from '../ui/Select';
import { adoptPart, currentSupport, EDGE_SUPPORTS, type OfferedSupport } from './adopt';
import styles from './import.module.css';
import { PartChooser } from './PartChooser';
import { PartPreview } from './PartPreview';
import { ReadingOptions } from './ReadingOptions';
import { useReading } from './use-reading';

/** The file's own unit may be too rare to be among the usual ones. */
const unitOptions = (own: DrawingUnit): { value: DrawingUnit; label: string }[] =>
  [...new Set([...UNIT_NAMES, own])].map((value) => ({ value, label: DRAWING_UNITS[value].name }));
const SUPPORT_OPTIONS = Object.entries(EDGE_SUPPORTS).map(([value, label]) => ({
  value: value as OfferedSupport,
  label,
}));

function PartSize({ part: { outline, holes }, unit }: { part: Part; unit: DrawingUnit }): ReactElement {
  const shown = useUnit('length');
  const { min, max } = loopBounds(outline);
  const [width, height] = [0, 1].map((axis) => (max[axis] - min[axis]) * DRAWING_UNITS[unit].metres);
  const edges = outline.type === 'path' ? counted(outline.edges.length, 'edge') : outline.type;
  return (
    <output className={styles.size} aria-label="Size">
      <b>{`${formatNumber(width / shown.size, 5)} × ${formatQuantity(height, shown, 5)}`}</b>
      {` · ${edges} · ${counted(holes.length, 'hole')}`}
    </output>
  );
}

export function ImportDialog({ file, onClose }: { file: File; onClose(): void }): ReactElement {
  const [options, setOptions] = useState<PartOptions>({});
  const [chosenUnit, setUnit] = useState<DrawingUnit>();
  const [chosenPart, setPart] = useState(0);
  const [support, setSupport] = useState(currentSupport);
  const [refusal, setRefusal] = useState<string>();
  const [confirmed, setConfirmed] = useState(false);
  const reading = useReading(file, options);
  const { source, found, busy } = reading;
  const problem = reading.problem ?? refusal;
  const alert = problem && (
    <p role="alert" className={styles.problem}>
      {problem}
    </p>
  );

  if (!source || (!found && !options.layers && source.layers.length < 2)) {
    const footer = (
      <Button look="filled" onClick={onClose}>
        {problem ? 'Keep my plate' : 'Cancel'}
      </Button>
    );
    return (
      <Dialog
        title={problem ? 'Could not import the drawing' : 'Import drawing'}
        description={file.name}
        footer={footer}
        onClose={onClose}
      >
        {alert || <p role="status">Reading…</p>}
      </Dialog>
    );
  }

  const unit = chosenUnit ?? source.unit;
  const parts = found?.parts ?? [];
  const index = chosenPart < parts.length ? chosenPart : 0;
  const part = parts.at(index);
  const notes = found ? [...unitNotes(source, chosenUnit), ...found.notes] : [];

  function accept(chosen: Part): void {
    try {
      adoptPart(inMetres(chosen, unit), support, file.name);
      onClose();
    } catch (error) {
      if (!(error instanceof PlateError)) throw error;
      setRefusal(error.message);
    }
  }

  const footer = (
    <>
      <Button look="filled" onClick={onClose}>
        Cancel
      </Button>
      <Button
        look="primary"
        disabled={busy || !part || (found?.doubt && !confirmed)}
        onClick={() => part && accept(part)}
      >
        Import
      </Button>
    </>
  );
  const description = parts.length > 1 ? `${file.name} has ${parts.length} parts. Choose one.` : file.name;
  return (
    <Dialog title="Import drawing" description={description} size="medium" footer={footer} onClose={onClose}>
      <div className={styles.layout}>
        <div className={styles.column} aria-busy={busy}>
          {alert}
          {found?.doubt && (
            <div role="alert" className={styles.doubt}>
              <p>{found.doubt.message}</p>
              <Toggle label="The part shown is the plate" checked={confirmed} onChange={setConfirmed} />
            </div>
          )}
          {found && part && (
            <div className={styles.stage}>
              <PartPreview part={part} found={found} />
              <PartSize part={part} unit={unit} />
            </div>
          )}
          {parts.length > 1 && <PartChooser parts={parts} chosen={index} onChoose={setPart} />}
        </div>
        <div className={styles.column}>
          <Select<DrawingUnit> label="Drawn in" value={unit} options={unitOptions(source.unit)} onChange={setUnit} />
          <Select<OfferedSupport> label="Outer edges" value={support} options={SUPPORT_OPTIONS} onChange={setSupport} />
          <ReadingOptions
            reading={reading}
            options={options}
            onChange={(next) => {
              setRefusal(undefined);
              setConfirmed(false);
              setOptions(next);
            }}
          />
        </div>
        {notes.length > 0 && (
          <ul className={styles.notes} aria-label="Notes">
            {notes.map((note) => (
              <li key={note}>{note}</li>
            ))}
          </ul>
        )}
      </div>
    </Dialog>
  );
}
