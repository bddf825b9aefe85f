/** The absolute value. */
export function abs(n: bigint): bigint {
  return n < 0n ? -n : n;
}

/** The residue of `n` in [0, modulus), for a positive modulus. */
export function mod(n: bigint, modulus: bigint): bigint {
  const remainder = n % modulus;
  return remainder < 0n ? remainder + modulus : remainder;
}

/** The number of binary digits of |n|; 0 for zero. */
export function bitLength(n: bigint): number {
  const hex = abs(n).toString(16);
  return 4 * hex.length + 28 - Math.clz32(parseInt(hex[0], 16));
}

/** The largest k such that 2^k divides `n`; `Infinity` for zero. */
export function twoAdicValuation(n: bigint): number {
  return n === 0n ? Infinity : bitLength(n & -n) - 1;
}

/** Throws a `RangeError` that names the argument unless `value` is positive. */
export function requirePositive(name: string, value: bigint): void {
  if (value <= 0n) throw new RangeError(`${name} must be positive`);
}
