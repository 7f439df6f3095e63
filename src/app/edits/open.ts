import type { Model } from '../../model/types';
import { fitCamera } from '../sketch/camera';
import { chooseTool } from '../sketch/tools/machine';
import { selectTool } from '../sketch/tools/select';
import { replaceModel } from '../store/document';
import { useView } from '../store/view';

/** Shows another model, in one undo step. `state` is the mode or step to show first. */
export function openModel(model: Model, state = 0): void {
  chooseTool(selectTool);
  useView.setState({ state, field: 'w' });
  replaceModel(model);
  fitCamera();
}
