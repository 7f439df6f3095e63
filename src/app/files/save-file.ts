import { download, fileName } from '../exports/download';
import { currentDocument, useDocument } from '../store/document';
import { messageOf, reportProblem } from './problem';

export function documentFileName(suffix: string): string {
  const { model, beam } = useDocument.getState();
  return fileName(beam ? { ...model, name: beam.name || 'beam' } : model, suffix);
}

/** The file is written even if it breaks the format's rules, since it may be the only copy of the work. */
export async function saveModelFile(): Promise<void> {
  const model = currentDocument();
  const name = documentFileName('.json');
  try {
    const { readModelFile, writeModelFile } = await import('../../io/model-file');
    const bytes = new TextEncoder().encode(writeModelFile(model));
    download(new Blob([bytes], { type: 'application/json' }), name);
    try {
      readModelFile(bytes);
    } catch (error) {
      reportProblem(`${name} was saved, but will not open as it is`, `${messageOf(error)} Then save it again.`);
    }
  } catch (error) {
    reportProblem(`${name} was not saved`, error);
  }
}
