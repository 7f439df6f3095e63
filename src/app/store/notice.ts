import { create } from 'zustand';

/** A passing message about something that the app did, or could not do. */
export interface Notice {
  text: string;
  /** Offers to undo the edit that it reports. */
  undoable?: boolean;
}

export const useNotice = create<{ notice: Notice | null }>(() => ({ notice: null }));

export function notify(text: string, options: Omit<Notice, 'text'> = {}): void {
  useNotice.setState({ notice: { text, ...options } });
}

export function dismissNotice(): void {
  useNotice.setState({ notice: null });
}
