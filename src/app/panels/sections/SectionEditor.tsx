import { type ComponentType, lazy, type ReactElement, Suspense, useState } from 'react';
import { samplePoints } from '../../../engine/spans';
import { explain } from '../../../model/schema/explain';
import { section as sectionSchema } from '../../../model/schema/section';
import type { Section } from '../../../model/types';
import { messageOf } from '../../files/problem';
import { currentModel } from '../../store/document';
import { notify } from '../../store/notice';
import { Select } from '../../ui/Select';
import { convertSection, varies } from './convert';
import type { SectionEditorProps } from './editor-props';
import { SolidEditor } from './SolidEditor';
import styles from './sections.module.css';

const KINDS = [
  { value: 'solid', label: 'Solid', detail: 'One material, isotropic or orthotropic' },
  { value: 'laminate', label: 'Laminate', detail: 'A stack of plies' },
  { value: 'cntrc', label: 'Nanotubes', detail: 'A composite, graded through the thickness' },
  { value: 'stiffness', label: 'Given stiffness', detail: 'Starts from the present section’s A, B and D' },
] as const;

const EDITORS = {
  solid: SolidEditor,
  laminate: lazy(async () => ({ default: (await import('./LaminateEditor')).LaminateEditor })),
  cntrc: lazy(async () => ({ default: (await import('./NanotubeEditor')).NanotubeEditor })),
  stiffness: lazy(async () => ({ default: (await import('./StiffnessEditor')).StiffnessEditor })),
};

/** Values that do not yet make a sound section together. They lapse when the section changes, as by an undo. */
interface Draft {
  section: Section;
  over: Section;
  problem: string;
}

/** Calls `onChange` once for each edit, and only with a section that a model file may hold. */
export function SectionEditor({ section, onChange }: SectionEditorProps): ReactElement {
  const [draft, setDraft] = useState<Draft | null>(null);
  if (draft && draft.over !== section) setDraft(null);
  const shown = draft?.section ?? section;
  const Editor = EDITORS[shown.type] as ComponentType<SectionEditorProps>;

  function propose(next: Section): void {
    const { error } = sectionSchema.safeParse(next);
    setDraft(error ? { section: next, over: section, problem: messageOf(explain(error.issues, next)) } : null);
    if (!error) onChange(next);
  }

  function convert(type: Section['type']): void {
    if (type === shown.type) return;
    propose(convertSection(section, type, varies(section) ? samplePoints(currentModel()) : []));
    if (varies(section)) notify('Only a solid section can vary in thickness, so this one has the mean thickness.');
  }

  return (
    <>
      <Select label="Section" value={shown.type} options={KINDS} onChange={convert} />
      {draft && (
        <p className={styles.problem} role="alert">
          Not applied yet. {draft.problem}
        </p>
      )}
      <Suspense>
        <Editor section={shown} onChange={propose} />
      </Suspense>
    </>
  );
}
