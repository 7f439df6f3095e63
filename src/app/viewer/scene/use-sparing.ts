import { useThree } from '@react-three/fiber';
import { useLayoutEffect, useMemo } from 'react';
import type { WebGLRenderer } from 'three';
import { useDocument } from '../../store/document';

const SOFTWARE_RENDERERS = /swiftshader|llvmpipe|softpipe|basic render/i;
const SPARING_PIXEL_RATIO = 0.5;

function drawsInSoftware(renderer: WebGLRenderer): boolean {
  const context = renderer.getContext();
  const names = context.getExtension('WEBGL_debug_renderer_info');
  return SOFTWARE_RENDERERS.test(context.getParameter(names?.UNMASKED_RENDERER_WEBGL ?? context.RENDERER));
}

/**
 * Without a GPU, as on many remote desktops, drawing takes the processor from the solver. A drag is then drawn with
 * fewer pixels. Says whether that is so now, in which case the plate should also stand still between previews.
 */
export function useSparing(): boolean {
  const three = useThree((state) => state.get);
  const dragging = useDocument(({ gestureStart, model }) => gestureStart !== null && gestureStart !== model);
  const sparing = useMemo(() => dragging && drawsInSoftware(three().gl), [dragging, three]);
  useLayoutEffect(() => {
    if (!sparing) return;
    const { setDpr, viewport } = three();
    setDpr(SPARING_PIXEL_RATIO);
    return () => setDpr(viewport.dpr);
  }, [sparing, three]);
  return sparing;
}
