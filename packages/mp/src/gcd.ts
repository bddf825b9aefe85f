import { abs, mod, requirePositive } from './integers.js';

/** The greatest common divisor, never negative; gcd(0, 0) is 0. */
export function gcd(a: bigint, b: bigint): bigint {
  while (b !== 0n) [a, b] = [b, a % b];
  return abs(a);
}

/** `[g, u, v]` with g = gcd(a, b) = u·a + v·b and the least coefficients, as Euclid's algorithm finds them. */
export function xgcd(a: bigint, b: bigint): [gcd: bigint, u: bigint, v: bigint] {
  let [r, s, u, w] = [abs(a), abs(b), 1n, 0n];
  while (s !== 0n) {
    const q = r / s;
    [r, s, u, w] = [s, r - q * s, w, u - q * w];
  }
  if (a <= 0n) u = a === 0n ? 0n : -u;
  return [r, u, b === 0n ? 0n : (r - u * a) / b];
}

/** The inverse of `n` in [0, modulus), or `undefined` if they share a factor. The modulus must be positive. */
export function modInverse(n: bigint, modulus: bigint): bigint | undefined {
  requirePositive('modulus', modulus);
  const [g, u] = xgcd(mod(n, modulus), modulus);
  return g === 1n ? mod(u, modulus) : undefined;
}
