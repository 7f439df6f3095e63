import type { LucideIcon } from 'lucide-react';
import type { Curve } from '../../../geometry/domain-types';
import type { Box } from '../../../geometry/plane';
import type { Loop, Point } from '../../../model/types';
import type { Pointer } from '../snap';
import type { Snapped } from '../snap-guides';
import type { Editor } from './editor';

/** What a tool shows before it changes the model. */
export interface Draft {
  /** An open chain, with a dot on each point. */
  points?: Point[];
  loop?: Loop;
  /** Marks the first point, where a click would close the chain. */
  closing?: boolean;
  /** Drawn in place of the straight lines between `points`. */
  curves?: Curve[];
  /** Where a click would land, and what drew it there. */
  tip?: Snapped;
  /** Shown in place of the last point's coordinates. */
  measures?: Measure[];
}

/** A live dimension, written beside `at`. */
export interface Measure {
  at: Point;
  text: string;
  /** The direction in which the text stands off. Up by default. */
  side?: Point;
}

/** What a state does with typed numbers. */
export interface Entry {
  /** The forms that it takes, as a placeholder. */
  prompt: string;
  /** What Tab puts between two numbers. */
  separator?: string;
  /** A length alone takes its direction from the pointer. */
  towardPointer?: boolean;
  read(text: string): { problem: string } | { preview: Draft | undefined; accept(): Transition };
}

/** The next state. `'done'` returns to the select tool, and nothing keeps this state. */
export type Transition = ToolState | 'done' | undefined;

/** One state of a tool's machine. It handles the events that it cares about. */
export interface ToolState {
  cursor?: string;
  hint?: string;
  draft?: Draft;
  entry?: Entry;
  /** The box that is being dragged around parts. */
  marquee?: Box;
  /** The points that a dragged corner is level or upright with. */
  guides?: Point[];
  down?(pointer: Pointer): Transition;
  move?(pointer: Pointer): Transition;
  up?(pointer: Pointer): Transition;
  /** Enter. */
  confirm?(): Transition;
  /** Backspace. */
  stepBack?(): Transition;
  /** Escape, or a change of tool. It must undo whatever the state has half done. */
  cancel?(): Transition;
  /** Carries the work so far over to another tool, if that one can go on with it. */
  handOver?(tool: Tool): ToolState | undefined;
}

export interface Tool {
  /** For a tool that others must know, as when they hand their work over. */
  id?: string;
  label: string;
  shortcut: string;
  icon: LucideIcon;
  start(editor: Editor): ToolState;
}
