import type { AnyModel } from '../../model/beam-types';
import { EXAMPLES } from '../../model/examples';
import { separatePlate } from '../files/autosave';
import type { SavedPlate } from '../files/saved-plates';
import { fitCamera } from '../sketch/camera';
import { chooseTool } from '../sketch/tools/machine';
import { selectTool } from '../sketch/tools/select';
import { replaceModel } from '../store/document';
import { useView } from '../store/view';

function show(model: AnyModel, state: number): void {
  chooseTool(selectTool);
  useView.setState({ state, loadingPicked: false, field: 'w' });
  replaceModel(model);
  fitCamera();
}

/** Shows another plate, in one undo step, and leaves this one under Recent. `state` is the mode or step to show first. */
export function openModel(model: AnyModel, state = 0): void {
  // Anything but an example was drawn or imported here, and is work from the start.
  show(separatePlate(model, { edited: !EXAMPLES.some((example) => example.model === model) }), state);
}

/** For the model of a file or a link, which counts as work only once it is edited. */
export function openReceived(model: AnyModel): void {
  show(separatePlate(model, { edited: false }), 0);
}

export function reopenPlate(saved: SavedPlate): void {
  show(separatePlate(saved.model, { edited: saved.edited, saved }), 0);
}
