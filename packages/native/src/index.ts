/**
 * The x86-64 implementation type. Importing it does nothing; machine code is emitted and loaded on first use.
 * @module
 */
export type { InstructionSet } from './addon/processor.js';
export { createNativeEngine } from './engine/index.js';
export { createNativeField, type NativeFieldOptions } from './field/index.js';
