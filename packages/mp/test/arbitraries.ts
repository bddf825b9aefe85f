import fc from 'fast-check';

/** Non-negative integers of any size up to `bits` bits, with many beside a power of two. */
export const natural = (bits) =>
  fc.integer({ min: 0, max: bits }).chain((size) => {
    const top = (1n << BigInt(size)) - 1n;
    return fc.oneof(
      fc.bigInt(0n, top),
      fc.bigInt(0n, top < 3n ? top : 3n).map((gap) => top + 1n - gap),
    );
  });

/** The same with either sign. */
export const integer = (bits) =>
  fc.tuple(natural(bits), fc.boolean()).map(([n, negative]) => (negative ? -n : n));

/** Checks a law on 300 cases. */
export const law = (...args) => fc.assert(fc.property(...args), { numRuns: 300 });

/** The integers from `low` to `high`, both included. */
export const between = (low, high) => Array.from({ length: high - low + 1 }, (_, i) => BigInt(low + i));
