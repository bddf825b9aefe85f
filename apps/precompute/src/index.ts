/**
 * Derives a parameter set's tables from its defining choices.
 * @module
 */
export type { SpecialChoice, Variant } from './choices.js';
export { deriveTables } from './tables.js';
export { variants } from './variants.js';
export * as thirdRound from './v3/tables.js';
