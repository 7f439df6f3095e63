/** Runs the active tool. The canvas and the tests both drive it through these functions. */

import { documentStore } from '../../store/scopes';
import { hover, select } from '../../store/selection';
import { type Camera, toModel, toScreen, useCamera } from '../camera';
import { selectTool } from './select';
import type { Pointer, Tool, ToolState, Transition } from './tool';

export const useTool = documentStore<{ tool: Tool; state: ToolState }>(() => ({
  tool: selectTool,
  state: selectTool.start(),
}));

export function follow(transition: Transition): void {
  if (transition === 'done') useTool.setState({ tool: selectTool, state: selectTool.start() });
  else if (transition) useTool.setState({ state: transition });
}

export function chooseTool(tool: Tool): void {
  const { state } = useTool.getState();
  const continued = state.handOver?.(tool);
  if (!continued) state.cancel?.();
  select(null);
  hover(null);
  useTool.setState({ tool, state: continued ?? tool.start() });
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
  const camera = useCamera.getState();
  const moved = camera !== last.camera && {
    at: toModel(camera, toScreen(last.camera, last.pointer.at)),
    pixel: camera.pixel,
  };
  follow(state.move?.({ ...last.pointer, ...moved }));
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
