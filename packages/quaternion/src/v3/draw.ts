import { fromLittleEndian, type RandomSource, RandomSourceError } from '@sqisign/common';
import { bitLength } from '@sqisign/mp';

/**
 * An integer in [low, high], within 2⁻⁶⁴ of uniform, from `width` + 64 random bits. The official implementation
 * takes the width from the size that it has declared for `high`, sign bit included; so where that is not the least
 * one, callers say what it is.
 */
export function drawInteger(
  random: RandomSource,
  low: bigint,
  high: bigint,
  width: number = bitLength(high) + 1,
): bigint {
  const [bits, count] = [width + 64, high - low + 1n];
  for (let attempt = 0; attempt < 4; attempt++) {
    const drawn = BigInt.asUintN(bits, fromLittleEndian(random((bits + 7) >> 3)));
    if ((drawn + count) >> BigInt(bits) === 0n) return low + (drawn % count);
  }
  throw new RandomSourceError('the random source keeps giving bytes that are all ones');
}

/** An integer in [−bound, bound], for a bound declared with `width` bits. It draws nothing for a bound of 0. */
export function drawCentred(
  random: RandomSource,
  bound: bigint,
  width: number = bitLength(bound) + 1,
): bigint {
  return bound === 0n ? 0n : drawInteger(random, 0n, 2n * bound, width + 1) - bound;
}
