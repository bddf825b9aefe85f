/**
 * Emitting a wasm field's code at build time.
 * Internal: it carries no compatibility promise.
 * @module
 */
export { buildWasmField } from './machine.js';
export { precompile, type Precompiled } from './precompiled.js';
