import { bitLength } from './integers.js';

/** ⌊√n⌋. Throws a `RangeError` if `n` is negative. */
export function isqrt(n: bigint): bigint {
  if (n < 0n) throw new RangeError('a negative integer has no square root');
  let root: bigint;
  if (n < 1n << 104n) {
    root = BigInt(Math.ceil(Math.sqrt(Number(n))));
  } else {
    // One Newton step from a root with half the digits lands on the answer or just above it.
    const shift = BigInt((bitLength(n) >> 2) - 1);
    const estimate = isqrt(n >> (2n * shift));
    root = (estimate << (shift - 1n)) + (n >> (shift + 1n)) / estimate;
  }
  while (root * root > n) root--;
  return root;
}
