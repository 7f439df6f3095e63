import type { ReactElement } from 'react';
import { counted } from '../../model/format';
import { CommandButton } from '../commands/CommandButton';
import {
  BROWSE_COMMANDS,
  deleteCommand,
  duplicateCommand,
  filletCommand,
  insertCommand,
  selectAllCommand,
} from '../commands/editing';
import { resizeLoop } from '../edits/loops';
import { fitCamera } from '../sketch/camera';
import { edit, useDocument } from '../store/document';
import { useSelection } from '../store/selection';
import { Section } from '../ui/layout';
import { LoopSizeFields } from './LoopSizeFields';
import { SelectionCards } from './SelectionCards';
import styles from './shape.module.css';
import { TemplateFields, useTemplate } from './TemplateFields';
import { TemplatePicker } from './TemplatePicker';

const ACTIONS = [...BROWSE_COMMANDS, selectAllCommand, insertCommand, filletCommand, duplicateCommand, deleteCommand];

function resizePlate(axis: 0 | 1, length: number): void {
  edit((model) => resizeLoop(model.outline, axis, length));
  fitCamera();
}

function PlateShape(): ReactElement {
  const outline = useDocument(({ model }) => model.outline);
  const template = useTemplate();
  return (
    <>
      <TemplatePicker current={template?.name} />
      {template ? (
        <TemplateFields template={template} />
      ) : (
        <LoopSizeFields name="Plate" loop={outline} onCommit={resizePlate} />
      )}
    </>
  );
}

export function ShapePanel(): ReactElement {
  const holes = useDocument(({ model }) => model.holes?.length ?? 0);
  const selected = useSelection(({ group }) => group.length);
  const summary = [selected > 1 ? `${selected} selected` : [], holes > 0 ? counted(holes, 'hole') : []].flat();
  return (
    <Section title="Shape" summary={summary.join(' · ') || undefined}>
      <PlateShape />
      <div className={styles.actions} role="toolbar" aria-label="Edit the shape">
        {ACTIONS.map((command) => (
          <CommandButton key={command.label} command={command} />
        ))}
      </div>
      <SelectionCards />
    </Section>
  );
}
