import { writeModelFile } from '../../io/model-text';
import { download, fileName } from '../exports/download';
import { currentDocument, useDocument } from '../store/document';
import { messageOf, reportProblem } from './problem';

export function documentFileName(suffix: string): string {
  const { model, beam } = useDocument.getState();
  return fileName(beam ? { ...model, name: beam.name || 'beam' } : model, suffix);
}

/**
 * The file may be the only copy of the work. So it is written even if it breaks the format's rules, and before any chunk
 * has to load.
 */
export async function saveModelFile(): Promise<void> {
  const name = documentFileName('.json');
  const bytes = new TextEncoder().encode(writeModelFile(currentDocument()));
  download(new Blob([bytes], { type: 'application/json' }), name);
  const reader = await import('../../io/model-file').catch(() => undefined);
  try {
    reader?.readModelFile(bytes);
  } catch (error) {
    reportProblem(`${name} was saved, but will not open as it is`, `${messageOf(error)} Then save it again.`);
  }
}
