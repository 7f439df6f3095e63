import { usePreferences } from '../store/preferences';
import { documentStore } from '../store/scopes';
import { inScreenWords } from '../wording/screen-words';

/** Something that did not open or save. Unlike a notice it stays until it has been read. */
export interface Problem {
  title: string;
  message: string;
}

export const useProblem = documentStore<{ problem: Problem | null }>(() => ({ problem: null }));

export function messageOf(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  // Each browser has its own words for a chunk that did not load.
  const unloaded = /dynamically imported module|module script|preload/i.test(error.message);
  return unloaded
    ? 'A part of PlateLab did not load: check the connection and reload the page.'
    : inScreenWords(error.message, usePreferences.getState().units);
}

export function reportProblem(title: string, cause: unknown): void {
  useProblem.setState({ problem: { title, message: messageOf(cause) } });
}

export function dismissProblem(): void {
  useProblem.setState({ problem: null });
}
