/**
 * A small WebAssembly assembler for the generators in the other `@sqisign` packages.
 * Internal: it carries no compatibility promise.
 * @module
 */
export * from './instructions.js';
export * from './module.js';
