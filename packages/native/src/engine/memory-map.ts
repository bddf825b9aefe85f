/** The fixed addresses of the integer engine. All before `tableStart` is secret. */
import { queueSize } from '../addon/queue.js';

/** The most limbs for which a reduction's running total fits in the registers. */
export const maxLimbs = 12;
const numberSize = 8 * maxLimbs;

/** −1/modulus modulo 2^64, and what trial division found. */
export const [inverseOffset, verdictOffset] = [0, 8];
/** The modulus. */
export const modulusOffset = 16;
/** A product before its reduction. */
export const wideOffset = modulusOffset + numberSize;

/** The offset of a numbered register. */
export const register = (index: number): number => wideOffset + (2 + index) * numberSize;

/** Registers that hold plain 0 and plain 1, after the sixteen that powers use. */
export const [zeroOffset, oneOffset] = [register(16), register(17)];

/** The exponent of a power of two. */
export const exponentOffset = register(18);

/** The queue of commands. */
export const queueStart = register(19);
/** The records of trial division. */
export const tableStart = queueStart + queueSize;
