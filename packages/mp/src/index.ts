/**
 * Number theory on BigInt. Nothing here is constant-time.
 * @module
 */
export { cornacchia } from './cornacchia.js';
export { bigintEngine, type IntegerEngine } from './engine.js';
export { gcd, modInverse, xgcd } from './gcd.js';
export { abs, bitLength, mod, twoAdicValuation } from './integers.js';
export { jacobi } from './jacobi.js';
export { powMod } from './power.js';
export { isPrime, nextPrime } from './primality.js';
export { randomInRange } from './random.js';
export { isqrt } from './roots.js';
export { sqrtMod } from './square-root.js';
