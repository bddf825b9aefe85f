/**
 * The generator of `opt`, extended to Fp for any odd prime. `pnpm fieldgen` wraps its output in a module.
 * Internal: it carries no compatibility promise.
 * @module
 */
export type { Cost } from './addition-chain.js';
export { parseInteger } from './expression.js';
export { generateField, type GeneratedField } from './field.js';
export type { Reduction } from './representation.js';
