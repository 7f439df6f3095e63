import { documentStore } from './scopes';

/** A passing message about something that the app did, or could not do. */
export interface Notice {
  text: string;
  /** Offers to undo the edit that it reports. */
  undoable?: boolean;
  /** Offers the way back to the document that was open before. */
  returnable?: boolean;
}

export const useNotice = documentStore<{ notice: Notice | null }>(() => ({ notice: null }));

export function notify(text: string, options: Omit<Notice, 'text'> = {}): void {
  useNotice.setState({ notice: { text, ...options } });
}

export function dismissNotice(): void {
  useNotice.setState({ notice: null });
}
