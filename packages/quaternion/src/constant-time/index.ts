/**
 * Lattice reduction and an extended gcd on fixed-width integers in generated WebAssembly, with no branch or
 * address that depends on their input. The BigInts that go in and come out are not constant-time.
 * @module
 */
export { ReductionError, WidthError } from './errors.js';
export { type Bezout, constantTimeXgcd } from './gcd.js';
export type { ModuleObserver } from './program.js';
export { constantTimeReducer, type ReducerOptions } from './reducer.js';
