import { useEffect } from 'react';
import { documentOf, useDocument } from '../store/document';
import { usePreferences } from '../store/preferences';
import { loadOptionLabels, useMethods } from './option-labels';
import { inScreenWords } from './screen-words';

/** Puts the engine's messages about the open plate or beam in the names and units of the screen. */
export function useWording(): (message: string) => string {
  const model = useDocument(documentOf);
  const system = usePreferences(({ units }) => units);
  const namesMethod = model?.method !== undefined;
  useMethods();
  // If the chunk is out of reach, an option keeps its key.
  useEffect(() => void (namesMethod && loadOptionLabels().catch(() => undefined)), [namesMethod]);
  return (message) => inScreenWords(message, system, model);
}

/** Every message of the engine reaches the page through this, or through `useWording`. */
export function Message({ children }: { children: string }): string {
  return useWording()(children);
}
