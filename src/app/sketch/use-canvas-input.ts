import { type ComponentProps, type PointerEvent, type RefObject, useEffect, useRef } from 'react';
import { clamp } from '../../geometry/plane';
import type { Point } from '../../model/types';
import { hover } from '../store/selection';
import { abandonPress, sendPointer } from './active-tool';
import { pan, resizeCamera, toModel, useCamera, zoom } from './camera';
import { placeOf, pointerAt, useDevice } from './pointer';
import { touchCancel, touchDown, touchMove, touchUp } from './touches';
import { setTyped } from './typing';

/** A wheel's notch scrolls at least this many pixels, straight up or down. A trackpad starts more gently. */
const NOTCH = 40;
/** Wheel events this close together, in milliseconds, are one movement of one device. */
const BURST = 200;

let lastScroll = { time: -Infinity, byTrackpad: false };

/** A wheel zooms and two fingers on a trackpad pan. A trackpad's pinch arrives as a wheel event with Ctrl held. */
function scroll(canvas: Element, event: WheelEvent): void {
  event.preventDefault();
  const inPixels = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL;
  const [right, down] = [event.deltaX, event.deltaY].map((delta) => delta * (inPixels ? 1 : 30));
  const gentle = inPixels && (right !== 0 || Math.abs(down) < NOTCH);
  const byTrackpad = event.timeStamp - lastScroll.time < BURST ? lastScroll.byTrackpad : gentle;
  lastScroll = { time: event.timeStamp, byTrackpad };
  const pinch = event.ctrlKey || event.metaKey;
  if (!pinch && (byTrackpad || event.shiftKey)) pan(-right, -down);
  else {
    const about = toModel(useCamera.getState(), placeOf(canvas, event));
    zoom(Math.exp(-clamp(down * (pinch ? 0.01 : 0.0015), -0.3, 0.3)), about);
  }
}

/** Turns DOM events into camera moves and tool events. The middle and right buttons pan in every tool. */
export function useCanvasInput(canvas: RefObject<SVGSVGElement | null>): ComponentProps<'svg'> {
  const held = useRef<'tool' | 'view' | null>(null);
  /** Where the mouse is, while it is over the canvas. */
  const mouse = useRef<Point | null>(null);

  useEffect(() => {
    const element = canvas.current;
    const pane = element?.parentElement;
    if (!element || !pane) return;
    const observer = new ResizeObserver(() => resizeCamera(element.clientWidth, element.clientHeight));
    observer.observe(element);
    const listening = new AbortController();
    const { signal } = listening;
    // Scrolling, Shift and Alt change what the pointer aims at although it does not move.
    const aimAgain = (event: WheelEvent | KeyboardEvent): void => {
      if (mouse.current && held.current !== 'view') sendPointer('move', pointerAt(mouse.current, event));
    };
    const onWheel = (event: WheelEvent): void => {
      scroll(element, event);
      aimAgain(event);
    };
    const onKey = (event: KeyboardEvent): void => {
      if (event.key === 'Shift' || event.key === 'Alt') aimAgain(event);
    };
    // React's own wheel listener is passive, and could not keep the page from zooming.
    pane.addEventListener('wheel', onWheel, { passive: false, signal });
    window.addEventListener('keydown', onKey, { signal });
    window.addEventListener('keyup', onKey, { signal });
    return () => {
      observer.disconnect();
      listening.abort();
    };
  }, [canvas]);

  function locate(event: PointerEvent): { place: Point; touch: boolean } {
    const touch = event.pointerType === 'touch';
    useDevice.setState({ device: touch ? 'finger' : 'mouse' });
    return { place: placeOf(event.currentTarget, event), touch };
  }

  return {
    onPointerDown(event) {
      const { place, touch } = locate(event);
      event.currentTarget.setPointerCapture(event.pointerId);
      if (event.button === 0) setTyped('');
      if (touch) return touchDown(event.pointerId, place);
      mouse.current = place;
      held.current = event.button === 0 ? 'tool' : 'view';
      if (held.current === 'tool') sendPointer('down', pointerAt(place, event));
    },
    onPointerMove(event) {
      const { place, touch } = locate(event);
      if (touch) return touchMove(event.pointerId, place);
      if (held.current === 'view' && mouse.current) pan(place[0] - mouse.current[0], place[1] - mouse.current[1]);
      else sendPointer('move', pointerAt(place, event));
      mouse.current = place;
    },
    onPointerUp(event) {
      const { place, touch } = locate(event);
      if (touch) return touchUp(event.pointerId);
      if (held.current === 'tool') sendPointer('up', pointerAt(place, event));
      held.current = null;
    },
    onPointerCancel(event) {
      touchCancel(event.pointerId);
      if (held.current === 'tool') abandonPress();
      held.current = null;
    },
    onPointerLeave() {
      mouse.current = null;
      hover(null);
    },
    onContextMenu: (event) => event.preventDefault(),
  };
}
