/**
 * Many steps of Euclid's algorithm at once, chosen from leading digits. The steps need not be those that exact
 * arithmetic would take, and remainders may be negative: any unimodular matrix preserves the gcd.
 */
import { bitLength } from './integers.js';

/** The unimodular map (a, b) ↦ (m₀·a + m₁·b, m₂·a + m₃·b). */
export type Steps = readonly [bigint, bigint, bigint, bigint];

/** Above this many bits, recursion beats Lehmer's method. */
const recursionBits = 2048;

/** Lehmer's method: steps on doubles, with nearest quotients, for as long as the multipliers stay below 2^26. */
function lehmerSteps(x: number, y: number): Steps | undefined {
  let [m0, m1, m2, m3] = [1, 0, 0, 1];
  for (;;) {
    const quotient = Math.floor(x / y + 0.5);
    const next = m1 - quotient * m3;
    const other = m0 - quotient * m2;
    if (!(Math.abs(next) + Math.abs(other) < 2 ** 26)) break;
    const remainder = x - quotient * y;
    x = y;
    y = remainder;
    m0 = m2;
    m1 = m3;
    m2 = other;
    m3 = next;
  }
  return m1 === 0 && m0 === 1 && m2 === 0 ? undefined : [BigInt(m0), BigInt(m1), BigInt(m2), BigInt(m3)];
}

/** The half-gcd: steps that take away about half of the `bits` bits of `a` and `b`. */
function halvingSteps(a: bigint, b: bigint, bits: number): Steps {
  let [m0, m1, m2, m3] = [1n, 0n, 0n, 1n];
  for (let excess; (excess = bitLength(b) - (bits >> 1)) > 0;) {
    const [n0, n1, n2, n3] = nextSteps(a, b, Math.min(2 * excess, bits >> 1));
    [a, b] = [n0 * a + n1 * b, n2 * a + n3 * b];
    [m0, m1, m2, m3] = [n0 * m0 + n1 * m2, n0 * m1 + n1 * m3, n2 * m0 + n3 * m2, n2 * m1 + n3 * m3];
  }
  return [m0, m1, m2, m3];
}

/** Steps that make a non-zero `b` smaller, found from at most about `window` leading bits. */
export function nextSteps(a: bigint, b: bigint, window: number = Infinity): Steps {
  let [x, y] = [Number(a), Number(b)];
  if (Math.abs(x) + Math.abs(y) > 2 ** 1000) {
    const [aBits, bBits] = [bitLength(a), bitLength(b)];
    const bits = Math.min(window, aBits >> 1);
    if (bits > recursionBits && bBits <= aBits && aBits - bBits < bits >> 2) {
      // The margin keeps the error from the dropped digits well below the remainders.
      const shift = BigInt(aBits - bits - 64);
      return halvingSteps(a >> shift, b >> shift, bits + 256);
    }
    const shift = BigInt(Math.max(aBits, bBits) - 512);
    [x, y] = [Number(a >> shift), Number(b >> shift)];
  }
  return lehmerSteps(x, y) ?? [0n, 1n, 1n, -(a / b)];
}
