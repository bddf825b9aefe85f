/**
 * Byte addresses in the engine's memory. An integer is held either as little-endian 64-bit words, or as
 * limbs of 28 or 29 bits in 32-bit cells.
 */

/** The widest modulus that has a kernel. Unrolled code grows with the square of the width. */
export const maxBits = 1536;

const slotBytes = 256;

/** Words on their way into or out of limbs, and the exponent of a power of two. */
export const WORDS = 0;
/** The limbs of the modulus n. */
export const MODULUS = slotBytes;
/** −1/n modulo the limb base. */
export const NEGATED_INVERSE = 2 * slotBytes;
/** The limbs of a residue. Slots are numbered from 0 to 15. */
export const slot = (index: number): number => (3 + index) * slotBytes;
/** Everything secret lies below this address. */
export const SCRATCH_END = slot(16);

/** One record for each pair of small primes; see `trial-division.ts`. */
export const SIEVE = 8192;
/** The size of the memory, in pages of 64 KiB. */
export const PAGES = 5;
