import { currentModel } from '../../../store/document';
import { hover, select } from '../../../store/selection';
import { targetAt } from '../../parts/table';
import type { ToolState } from '../tool';
import { pressing } from './pressing';

export function idle(): ToolState {
  return {
    move: (pointer) => void hover(targetAt(currentModel(), pointer)),
    down: (pointer) => pressing(targetAt(currentModel(), pointer), pointer),
    cancel: () => void select(null),
  };
}
