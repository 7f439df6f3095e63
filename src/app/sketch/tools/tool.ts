import type { LucideIcon } from 'lucide-react';
import type { Loop, Point } from '../../../model/types';

/** A pointer event with nothing of the DOM in it. */
export interface Pointer {
  /** In the model's coordinates. */
  at: Point;
  /** Metres in one pixel, for reaches that should feel the same at every zoom. */
  pixel: number;
  shift: boolean;
  alt: boolean;
}

/** What a tool shows before it changes the model. */
export interface Draft {
  /** An open chain, with a dot on each point. */
  points?: Point[];
  loop?: Loop;
  /** Marks the first point, where a click would close the chain. */
  closing?: boolean;
  /** Fades the plate, which is about to be replaced. */
  replacesPlate?: boolean;
}

/** The next state. `'done'` returns to the select tool, and nothing keeps this state. */
export type Transition = ToolState | 'done' | undefined;

/** One state of a tool's machine. It handles the events that it cares about. */
export interface ToolState {
  cursor?: string;
  hint?: string;
  draft?: Draft;
  down?(pointer: Pointer): Transition;
  move?(pointer: Pointer): Transition;
  up?(pointer: Pointer): Transition;
  /** Enter. */
  confirm?(): Transition;
  /** Backspace. */
  stepBack?(): Transition;
  /** Escape, or a change of tool. It must undo whatever the state has half done. */
  cancel?(): Transition;
}

export interface Tool {
  id: string;
  label: string;
  shortcut: string;
  icon: LucideIcon;
  start(): ToolState;
}

/** How near, in pixels, the pointer must come to take hold of something. */
export const REACH = 9;
