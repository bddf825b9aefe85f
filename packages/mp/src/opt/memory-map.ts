/** Byte addresses in the engine's memory. A number takes one slot, with one limb in each 8 bytes. */

const slotBytes = 256;

/** The exponent of a power of two, in little-endian order. */
export const EXPONENT = 0;
/** The modulus n as it was handed in: each word holds an unsigned limb in its low bits. */
export const INPUT = slotBytes;
/** The balanced limbs of n. */
export const MODULUS = 2 * slotBytes;
/** The balanced limbs of a small inverse of the limb base modulo n. */
export const FOLD = 4 * slotBytes;
/** The two constants above are each followed, at this distance, by their limbs as doubles. */
export const AS_DOUBLES = slotBytes;
/** −1/n modulo the limb base. */
export const NEGATED_INVERSE = 6 * slotBytes;
/** The balanced limbs of a residue. Registers are numbered from 0 to 16. */
export const register = (index: number): number => (7 + index) * slotBytes;
/** Everything secret lies below this address. */
export const SCRATCH_END = register(17);

/** One record for each pair of small primes; see `trial-division.ts`. */
export const SIEVE = 8192;
/** The size of the memory, in pages of 64 KiB. */
export const PAGES = 5;
