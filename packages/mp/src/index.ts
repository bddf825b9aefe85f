/**
 * Number theory on BigInt. Nothing here is constant-time.
 * @module
 */
export { type ByteOrder, fromBytes, toBytes } from './bytes.js';
export { cornacchia } from './cornacchia.js';
export { bigintEngine, type IntegerEngine } from './engine.js';
export { gcd, lcm, modInverse, xgcd } from './gcd.js';
export { abs, bitLength, mod, twoAdicValuation } from './integers.js';
export { jacobi, kronecker } from './jacobi.js';
export { powMod } from './power.js';
export { isPrime, lucasTest, mayBePrime, millerRabin, nextPrime } from './primality.js';
export { fromRadix, readRadix, toRadix } from './radix.js';
export { randomInRange, randomPrime } from './random.js';
export { iroot, isqrt } from './roots.js';
export { sqrtMod } from './square-root.js';
