import { type ComponentProps, type PointerEvent, type RefObject, useEffect, useRef } from 'react';
import { clamp } from '../../geometry/plane';
import type { Point } from '../../model/types';
import { hover } from '../store/selection';
import { pan, resizeCamera, toModel, useCamera, zoom } from './camera';
import { cancelTool, sendPointer } from './tools/machine';
import type { Pointer } from './tools/tool';

function pointerOf(canvas: Element, event: Pick<MouseEvent, 'clientX' | 'clientY' | 'shiftKey' | 'altKey'>): Pointer {
  const { left, top } = canvas.getBoundingClientRect();
  const camera = useCamera.getState();
  const at = toModel(camera, [event.clientX - left, event.clientY - top]);
  return { at, pixel: camera.pixel, shift: event.shiftKey, alt: event.altKey };
}

/** A trackpad's pinch arrives as a wheel event with Ctrl held, in far smaller steps than a wheel's. */
function zoomByWheel(canvas: Element, event: WheelEvent): void {
  event.preventDefault();
  const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
  zoom(Math.exp(-clamp(pixels * (event.ctrlKey ? 0.01 : 0.0015), -0.3, 0.3)), pointerOf(canvas, event).at);
}

/** Turns DOM events into camera moves and tool events. The middle and right buttons pan in every tool. */
export function useCanvasInput(canvas: RefObject<SVGSVGElement | null>): ComponentProps<'svg'> {
  const panFrom = useRef<Point | null>(null);

  useEffect(() => {
    const element = canvas.current;
    if (!element) return;
    const observer = new ResizeObserver(() => resizeCamera(element.clientWidth, element.clientHeight));
    observer.observe(element);
    // React's own wheel listener is passive, and could not keep the page from zooming.
    const onWheel = (event: WheelEvent): void => zoomByWheel(element, event);
    element.addEventListener('wheel', onWheel, { passive: false });
    return () => {
      observer.disconnect();
      element.removeEventListener('wheel', onWheel);
    };
  }, [canvas]);

  function send(name: 'down' | 'move' | 'up', event: PointerEvent): void {
    if (event.isPrimary) sendPointer(name, pointerOf(event.currentTarget, event));
  }

  return {
    onPointerDown(event) {
      event.currentTarget.setPointerCapture(event.pointerId);
      if (event.button === 0) send('down', event);
      else panFrom.current = [event.clientX, event.clientY];
    },
    onPointerMove(event) {
      const from = panFrom.current;
      if (!from) return send('move', event);
      pan(event.clientX - from[0], event.clientY - from[1]);
      panFrom.current = [event.clientX, event.clientY];
    },
    onPointerUp(event) {
      if (!panFrom.current) send('up', event);
      panFrom.current = null;
    },
    onPointerCancel() {
      panFrom.current = null;
      cancelTool();
    },
    onPointerLeave: () => hover(null),
    onContextMenu: (event) => event.preventDefault(),
  };
}
