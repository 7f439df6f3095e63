import type { Loop, Model, Point } from '../../../model/types';
import type { UnitSystem } from '../../../model/units';
import type { Target } from '../../edits/target';

/** All that a tool or a draggable part may know and do. The page has one, and a test can bring its own. */
export interface Editor {
  model(): Model;
  /** Whether the page is still without an outline, so that the model is only a stand-in. */
  blank(): boolean;
  units(): UnitSystem;
  selection(): Target[];
  select(target: Target | null, clickedAt?: Point): void;
  selectMany(targets: Target[]): void;
  hover(target: Target | null): void;
  /** Changes a draft of the model, in one undo step. */
  edit(change: (draft: Model) => void): void;
  /** Like `edit`, for a change that may give a reason to refuse. The model then stays as it was. */
  tryEdit(change: (draft: Model) => string | undefined): string | undefined;
  /** A drag is one undo step. Each update starts from the model that it began with. */
  gesture: { begin(): void; update(change: (draft: Model) => void): void; commit(): void; cancel(): void };
  /** Makes a loop that was drawn the outline or a hole. */
  addLoop(loop: Loop): void;
  /** Brings the points into view. */
  reveal(points: Point[]): void;
  notify(text: string): void;
}
