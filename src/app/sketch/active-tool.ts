/** Runs the active tool. The canvas and the tests both drive it through these functions. */

import { documentStore } from '../store/scopes';
import { hover, select } from '../store/selection';
import { type Camera, toScreen, useCamera } from './camera';
import { pageEditor } from './page-editor';
import { pointerAt } from './pointer';
import type { Pointer } from './snap';
import { selectTool } from './tools/select';
import type { Tool, ToolState, Transition } from './tools/tool';

export const useTool = documentStore<{ tool: Tool; state: ToolState }>(() => ({
  tool: selectTool,
  state: selectTool.start(pageEditor),
}));

export function follow(transition: Transition): void {
  if (transition === 'done') useTool.setState({ tool: selectTool, state: selectTool.start(pageEditor) });
  else if (transition) useTool.setState({ state: transition });
}

export function chooseTool(tool: Tool): void {
  const { state } = useTool.getState();
  const continued = state.handOver?.(tool);
  if (!continued) state.cancel?.();
  select(null);
  hover(null);
  useTool.setState({ tool, state: continued ?? tool.start(pageEditor) });
}

let beforePress = useTool.getState();

/** Takes back a press that turned out to be something else, such as the start of a pinch. */
export function abandonPress(): void {
  const { tool, state } = useTool.getState();
  if (tool !== beforePress.tool) return;
  state.cancel?.();
  useTool.setState(beforePress);
}

/** The pointer that last moved, in the view of that time. A finger that has lifted is nowhere. */
const useResting = documentStore<{ last?: { pointer: Pointer; camera: Camera } }>(() => ({}));

/** Tells a state that typing began where the pointer is, so that a typed length runs toward it. */
export function aimAtPointer(): void {
  const [{ state }, { last }] = [useTool.getState(), useResting.getState()];
  if (!last || !state.entry?.towardPointer) return;
  // Typing may have moved the view under the pointer.
  const { pointer, camera } = last;
  const keys = { shiftKey: pointer.shift, altKey: pointer.alt };
  follow(state.move?.(camera === useCamera.getState() ? pointer : pointerAt(toScreen(camera, pointer.at), keys)));
}

export function sendPointer(event: 'down' | 'move' | 'up', pointer: Pointer): void {
  useResting.setState({ last: event === 'move' ? { pointer, camera: useCamera.getState() } : undefined });
  if (event === 'down') beforePress = useTool.getState();
  follow(useTool.getState().state[event]?.(pointer));
}

export function toolHandles(event: 'confirm' | 'stepBack'): boolean {
  return useTool.getState().state[event] !== undefined;
}

export function sendKey(event: 'confirm' | 'stepBack'): void {
  follow(useTool.getState().state[event]?.());
}

export function cancelTool(): void {
  follow(useTool.getState().state.cancel?.() ?? 'done');
}
