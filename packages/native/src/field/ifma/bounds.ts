/** The bounds that keep IFMA kernels exact. Bounds on limbs count in units of 2^52, of which a lane holds 2^11. */
import type { PrimeShape } from '../backend.js';
import type { Limits } from '../plan.js';

const terms = 8;

/**
 * What the limbs of every node and stored element satisfy. A square adds two sums of such limbs, and then a
 * limb of p's multiple and a carry: 2·8·127 + 2 < 2^11.
 */
export const limbBound = Math.floor((2 ** 11 - 3) / (2 * terms));

/** What limbs satisfy once their carries have moved up one place. */
export const carriedLimbBound = 2;

/** A column takes up to four halves of products for each limb, and the reduction's three. It may come in two parts. */
export const productLimbBound = ({ limbs }: PrimeShape): number => 4 * limbs + 6;

/** The multiple of p that makes an operand non-negative. The operand then still fits in the limbs. */
export const liftFactor = ({ p, range }: PrimeShape): bigint => (range - 1n) / (2n * p);

/** The bounds on values, or `undefined` if the prime leaves too little room in its limbs. */
export function ifmaLimits(shape: PrimeShape): Limits | undefined {
  const { p, top, unit, range } = shape;
  // A square's operands are re + im and re − im.
  const factor = (liftFactor(shape) * p) / 2n;
  const product = 2n * (p + unit);
  const stored = factor < 256n * p ? factor / 4n : 64n * p;
  if (top < 16n || stored < product || productLimbBound(shape) > limbBound) return undefined;
  return {
    stored,
    product,
    tight: p,
    factor,
    capacity: range,
    terms,
    measure: (added, subtracted) => added + subtracted,
  };
}
