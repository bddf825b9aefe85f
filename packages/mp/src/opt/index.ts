/**
 * The fast integer engine, on WebAssembly that it generates at run time.
 * @module
 */
export { createWasmEngine } from './engine.js';
