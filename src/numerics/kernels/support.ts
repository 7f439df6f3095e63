export const BROWSERS_NEEDED = 'Chrome or Edge 111, Firefox 121, Safari 16.4';

/** A module that only declares the type of a function that returns a SIMD vector. */
const SIMD_MODULE = [0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123];

/** Says why the kernels cannot run here, if they cannot. It is apart from them, so that the page can ask. */
export function whyNoKernels(): string | undefined {
  try {
    new WebAssembly.Module(new Uint8Array(SIMD_MODULE));
    return undefined;
  } catch {
    return `The solver needs WebAssembly with SIMD, which is missing or turned off here. Use ${BROWSERS_NEEDED} or later, and check that no security setting, such as Lockdown Mode, blocks it.`;
  }
}
