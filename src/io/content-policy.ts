/**
 * The app's content security policy. The build puts it in the page, for static hosts, and `platelab serve` sends it as a
 * header, which is the only way to give it to the workers too.
 */
const DIRECTIVES = [
  "default-src 'self'",
  // The solver compiles its WebAssembly kernels. This allows that, and no evaluation of strings.
  "script-src 'self' 'wasm-unsafe-eval'",
  // Radix writes style elements as menus and dialogs open, with contents that depend on the window.
  "style-src 'self' 'unsafe-inline'",
  // Pictures and videos that the page has made itself.
  "img-src 'self' data: blob:",
  'media-src blob:',
  "object-src 'none'",
  "base-uri 'none'",
  "form-action 'none'",
];

export const CONTENT_POLICY: string = DIRECTIVES.join('; ');
