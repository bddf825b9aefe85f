/**
 * What an integer engine builds on.
 * Internal: it carries no compatibility promise.
 * @module
 */
export { type AddingRegisters, lucasLadder } from './lucas.js';
export { raise } from './power.js';
export { oddPrimesBelow, trialDivision } from './small-primes.js';
