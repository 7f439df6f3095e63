import type { AnyModel } from '../../model/beam-types';
import { LIMITS } from '../../model/limits';
import { openReceived } from '../edits/open';
import { notify } from '../store/notice';
import { checkFitsPage } from './page-limits';
import { dismissProblem, reportProblem } from './problem';

const OPENING_BYTES = 1024;

/** A model that was renamed on its way is still known by its opening brace. */
async function isModelFile(file: File): Promise<boolean> {
  if (/\.json$/i.test(file.name)) return true;
  const { decodeText } = await import('../../io/text');
  const opening = decodeText(new Uint8Array(await file.slice(0, OPENING_BYTES).arrayBuffer()));
  return /^\s*\{\s*"/.test(opening);
}

async function readModel(file: File): Promise<AnyModel> {
  const { readModelFile } = await import('../../io/model-file');
  // One byte past the limit is enough for the reader to refuse it.
  const model = readModelFile(new Uint8Array(await file.slice(0, LIMITS.fileBytes + 1).arrayBuffer()));
  checkFitsPage(model);
  return model.name ? model : { ...model, name: file.name.replace(/\.[^.]*$/, '') };
}

export async function openFiles(files: File[]): Promise<void> {
  const [file] = files;
  if (!file) return;
  if (files.length > 1) {
    reportProblem(`${files.length} files were not opened`, 'PlateLab shows one plate at a time: drop one file.');
    return;
  }
  dismissProblem();
  try {
    if (await isModelFile(file)) {
      openReceived(await readModel(file));
      notify(`Opened ${file.name}.`, { returnable: true });
    } else {
      await (await import('../import/import-drawing')).importDrawing(file);
    }
  } catch (error) {
    const unread = error instanceof DOMException && 'It is a folder, or it was moved or locked: choose the file again.';
    reportProblem(`${file.name} was not opened`, unread || error);
  }
}

export function chooseFile(): void {
  const input = document.createElement('input');
  input.type = 'file';
  input.accept = '.json,.dxf,.svg,.csv,.tsv,.txt';
  input.addEventListener('change', () => openFiles([...(input.files ?? [])]));
  input.click();
}
