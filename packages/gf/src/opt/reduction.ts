/**
 * From the columns of a product to a reduced element, both parts at once.
 *
 * A column S = Σ x_i·y_j has about 110 bits, and wasm has no wide multiplication. So it is computed twice: on
 * 64-bit integers, which give S mod 2^64, and on doubles, which give S to within 2^62. Together they fix S.
 * That allows limbs of 52 bits, and a third of the limb products that 29-bit limbs need.
 */
import {
  type Code,
  f64x2,
  type FunctionBuilder,
  i32,
  i64x2,
  v128,
  type Variable,
} from '@sqisign/common/wasm';
import { type Layout, limbStride } from './layout.js';

/** A column is split as high·2^splitBit + rest. */
const splitBit = 61;

/** Adding this to a double below 2^112 rounds it to a multiple of 2^61, which the low mantissa bits then count. */
const rounder = 1.5 * 2 ** (splitBit + 52);

/** The bit pattern of a double. */
export const bitsOf = (x: number): bigint => new BigUint64Array(new Float64Array([x]).buffer)[0];

/** The two views of one column, as vectors. */
export interface Column {
  readonly low: Code;
  readonly approximate: Code;
}

/**
 * Whether {@link emitReduction} is exact on columns of `terms` products whose absolute values add up to at most
 * `magnitude`. The rest after the split is the rounding, the error of the doubles and the incoming carry; it
 * must fit a signed 64-bit word. Each term is rounded in its conversions, its product and every later sum.
 */
export function columnsFit({ radix }: Layout, terms: number, magnitude: number): boolean {
  const floatError = (terms + 5) * 2 ** -53 * magnitude;
  const carry = magnitude / 2 ** radix + 2 ** (radix + 2);
  const margin = 1.001;
  return margin * magnitude < rounder / 3 && margin * (2 ** (splitBit - 1) + floatError + carry) < 2 ** 63;
}

const shl = (x: Code, bits: number): Code => (bits === 0 ? x : i64x2.shl(x, i32.const(bits)));
const shr = (x: Code, bits: number): Code => i64x2.shrU(x, i32.const(bits));

/** x·c for an odd c > 0, by shifts along the non-adjacent form of c: vectors have no fast multiplication. */
function timesOdd(x: Variable, c: number, position = 0): Code {
  if (c === 1) return shl(x, position);
  if (c % 2 === 0) return timesOdd(x, c / 2, position + 1);
  return c % 4 === 1
    ? i64x2.add(timesOdd(x, c - 1, position), shl(x, position))
    : i64x2.sub(timesOdd(x, c + 1, position), shl(x, position));
}

/**
 * Stores (T + q·p)/R at `out`, where T has the given 2·limbs − 1 columns and 0 ≤ q < R makes the division exact
 * (Montgomery). As p ≡ −1 modulo the radix, each digit of q is the low limb itself, and q·(p + 1) is one
 * small product in the top limb.
 */
export function emitReduction(
  f: FunctionBuilder,
  layout: Layout,
  out: Code,
  column: (k: number) => Column,
): void {
  const { limbs, radix, cofactor, shift } = layout;
  const vector = (value: Code): Variable => f.let('v128', value);
  const half = 1n << BigInt(radix - 1);
  const mask = vector(i64x2.const(2n * half - 1n));
  const halfLimb = vector(i64x2.const(half));
  // Lowering the high part by 2^63 leaves a rest that is not negative, so logical shifts carry it.
  const biasedRounder = vector(f64x2.const(rounder - 2 ** 63));
  const origin = vector(i64x2.const(bitsOf(rounder)));
  // This one also sends half a limb to the next column. Taking it off after masking balances the limb.
  const balancingOrigin = vector(i64x2.const(bitsOf(rounder) - (half >> BigInt(splitBit - radix))));

  const quotient: Variable[] = [];
  let carry: Variable | undefined;
  for (let k = 0; k < 2 * limbs - 1; k++) {
    const { low, approximate } = column(k);
    const feedsResult = k >= limbs - 1 && k < 2 * limbs - 2;
    const high = vector(
      i64x2.sub(f64x2.add(approximate, biasedRounder), feedsResult ? balancingOrigin : origin),
    );
    let rest = i64x2.sub(low, shl(high, splitBit));
    let upward = shl(high, splitBit - radix);
    if (k >= limbs - 1) {
      const multiple = vector(timesOdd(quotient[k - limbs + 1], cofactor));
      rest = i64x2.add(rest, v128.and(shl(multiple, shift), mask));
      upward = i64x2.add(upward, shr(multiple, radix - shift));
    }
    const sum = vector(carry ? i64x2.add(rest, carry) : rest);
    if (k < limbs) quotient.push(vector(v128.and(sum, mask)));
    else f.emit(v128.store(out, (k - limbs) * limbStride, i64x2.sub(v128.and(sum, mask), halfLimb)));
    carry = vector(i64x2.add(shr(sum, radix), upward));
  }
  f.emit(v128.store(out, (limbs - 1) * limbStride, carry as Variable));
}
