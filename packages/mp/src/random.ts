import { type RandomSource, RandomSourceError } from '@sqisign/common';
import { bigintEngine, type IntegerEngine } from './engine.js';
import { bitLength } from './integers.js';
import { isPrime } from './primality.js';

/** Each draw is accepted with probability above 1/2. */
const maxDraws = 256;

/** The low `bits` bits of a little-endian integer. Signing draws thousands, so this avoids conversion through text. */
function lowBits(bytes: Uint8Array, bits: number): bigint {
  let i = bytes.length - 1;
  let chunk = bytes[i] & ((1 << (bits - 8 * i)) - 1);
  while (i % 6 !== 0) chunk = chunk * 256 + bytes[--i];
  let value = BigInt(chunk);
  while (i > 0) {
    chunk = 0;
    for (const end = i - 6; i > end;) chunk = chunk * 256 + bytes[--i];
    value = (value << 48n) | BigInt(chunk);
  }
  return value;
}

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
    const offset = lowBits(bytes, bits);
    if (offset <= width) return low + offset;
  }
  throw new RandomSourceError(`the random source gave ${maxDraws} values in a row that were out of range`);
}

/** A uniform prime of exactly `bits` ≥ 2 bits. Throws a `RandomSourceError` if the source is broken. */
export function randomPrime(
  random: RandomSource,
  bits: number,
  engine: IntegerEngine = bigintEngine,
): bigint {
  if (!Number.isSafeInteger(bits) || bits < 2) throw new RangeError('bits must be an integer, at least 2');
  const low = 1n << BigInt(bits - 1);
  // At least one in `bits` of these integers is prime.
  for (let draw = 0; draw < 128 * bits; draw++) {
    const candidate = randomInRange(random, low, 2n * low - 1n);
    if (isPrime(candidate, engine)) return candidate;
  }
  throw new RandomSourceError('the random source never gave a prime');
}
