import type { Section } from '../../../model/types';

export interface SectionEditorProps<Own extends Section = Section> {
  section: Own;
  onChange(section: Own): void;
}
