import { mod, requirePositive } from './integers.js';

/** base^exponent in [0, modulus), for exponent ≥ 0 and modulus > 0. Throws a `RangeError` otherwise. */
export function powMod(base: bigint, exponent: bigint, modulus: bigint): bigint {
  requirePositive('modulus', modulus);
  if (exponent < 0n) throw new RangeError('exponent must not be negative');
  base = mod(base, modulus);
  let power = 1n % modulus;
  for (const bit of exponent.toString(2)) {
    power = (power * power) % modulus;
    if (bit === '1') power = (power * base) % modulus;
  }
  return power;
}
