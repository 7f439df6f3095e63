export interface EditorProps<Own> {
  item: Own;
  /** The card's title, for the names of fields. */
  title: string;
  onChange(item: Own): void;
}
