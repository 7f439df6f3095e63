import type { Section } from '../../../model/types';

export interface SectionEditorProps<Own extends Section = Section> {
  section: Own;
  onChange(section: Own): void;
}

/** A copy that leaves out an optional property, so that its default applies. */
export function without<Own extends object>(section: Own, key: keyof Own): Own {
  const { [key]: _, ...rest } = section;
  return rest as Own;
}
