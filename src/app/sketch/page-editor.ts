import {
  beginGesture,
  cancelGesture,
  commitGesture,
  currentModel,
  edit,
  isBlank,
  tryEdit,
  updateGesture,
} from '../store/document';
import { notify } from '../store/notice';
import { usePreferences } from '../store/preferences';
import { currentGroup, hover, select, selectMany } from '../store/selection';
import { reveal } from './camera';
import { addLoop } from './purpose';
import type { Editor } from './tools/editor';

/** Edits the document that is open. */
export const pageEditor: Editor = {
  model: currentModel,
  blank: isBlank,
  units: () => usePreferences.getState().units,
  selection: currentGroup,
  select,
  selectMany,
  hover,
  edit,
  tryEdit,
  gesture: { begin: beginGesture, update: updateGesture, commit: commitGesture, cancel: cancelGesture },
  addLoop,
  reveal,
  notify,
};
