/** The text being typed at the active tool. */

import { documentStore } from '../store/scopes';
import { aimAtPointer, follow, useTool } from './active-tool';
import type { Draft } from './tools/tool';

export const useTyping = documentStore<{ text: string; problem?: string }>(() => ({ text: '' }));

export function setTyped(text: string): void {
  useTyping.setState({ text, problem: undefined });
}

/** Text that cannot be read stays, with the reason. */
export function submitTyped(): boolean {
  const reading = useTool.getState().state.entry?.read(useTyping.getState().text);
  if (!reading) return false;
  if ('problem' in reading) {
    useTyping.setState({ problem: reading.problem });
    return false;
  }
  setTyped('');
  follow(reading.accept());
  aimAtPointer();
  return true;
}

/** The tool's draft as it would be if the typed text were entered now. */
export function useDraft(): Draft | undefined {
  const { draft, entry } = useTool(({ state }) => state);
  const text = useTyping((typing) => typing.text);
  const reading = text ? entry?.read(text) : undefined;
  return reading && 'preview' in reading ? reading.preview : draft;
}
