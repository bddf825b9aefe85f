import { fromLittleEndian, type RandomSource, RandomSourceError } from '@sqisign/common';
import { bitLength } from './integers.js';

/** Each draw is accepted with probability above 1/2. */
const maxDraws = 256;

/**
 * A uniform integer in [low, high]. Each draw is one request for as many little-endian bytes as
 * high − low has, cut to its bit length; draws that are too large are rejected, and low = high draws
 * nothing. Throws a `RangeError` if low > high, and a `RandomSourceError` if the source is broken.
 */
export function randomInRange(random: RandomSource, low: bigint, high: bigint): bigint {
  const width = high - low;
  if (width < 0n) throw new RangeError('low must not exceed high');
  if (width === 0n) return low;
  const bits = bitLength(width);
  const length = (bits + 7) >> 3;
  for (let draw = 0; draw < maxDraws; draw++) {
    const bytes = random(length);
    if (bytes?.length !== length)
      throw new RandomSourceError(`the random source did not return ${length} bytes`);
    const offset = BigInt.asUintN(bits, fromLittleEndian(bytes));
    if (offset <= width) return low + offset;
  }
  throw new RandomSourceError(`the random source gave ${maxDraws} values in a row that were out of range`);
}
