/**
 * The columns of a product of limbs.
 *
 * A column S = Σ x_i·y_j has about 110 bits, and wasm has no wide multiplication. So it is computed twice: on
 * 64-bit integers, which give S mod 2^64, and on doubles, which give S to within 2^62. Together they fix S.
 * That allows limbs of 52 bits, and a third of the limb products that 29-bit limbs need.
 */
import { type Code, f64, type FunctionBuilder, i32, i64 } from '@sqisign/common/wasm';
import { type Lanes, type Ring, single, words } from './lanes.js';
import type { Limbs } from './layout.js';
import { memoryMapFor } from './memory-map.js';

/** Something indexed by limb or column number. */
export type Row = (k: number) => Code;

/** Takes the value for each limb or column in turn. */
export type Sink = (k: number, value: Code) => void;

/** The two views of one column. */
export interface Column {
  readonly low: Code;
  readonly approximate: Code;
}

/**
 * Multiplies two polynomials column by column, on top of `start` if given. `x` stays in registers and `y` is
 * loaded at each use: with one load per product V8 keeps this order, where it would otherwise compute first
 * and spill everything.
 */
export function convolve(
  f: FunctionBuilder,
  limbs: number,
  ring: Ring,
  x: Row,
  y: Row,
  put: Sink,
  start?: Row,
): void {
  const held = Array.from({ length: limbs }, (_, i) => f.let(ring.type, x(i)));
  for (let k = 0; k < 2 * limbs - 1; k++) {
    let sum = start?.(k);
    for (let i = Math.max(0, k - limbs + 1); i <= Math.min(k, limbs - 1); i++) {
      const term = ring.mul(y(k - i), held[i]);
      sum = sum ? ring.add(sum, term) : term;
    }
    put(k, sum as Code);
  }
}

/** Squares a polynomial: each product of two different limbs is taken once, with one of them doubled. */
function square(f: FunctionBuilder, limbs: number, ring: Ring, x: Row, put: Sink): void {
  const doubled = Array.from({ length: limbs }, (_, i) => f.let(ring.type, ring.add(x(i), x(i))));
  for (let k = 0; k < 2 * limbs - 1; k++) {
    const terms = k % 2 === 0 ? [ring.mul(x(k / 2), x(k / 2))] : [];
    for (let i = Math.max(0, k - limbs + 1); 2 * i < k; i++) terms.push(ring.mul(x(k - i), doubled[i]));
    put(k, terms.reduce(ring.add));
  }
}

/** Emits a·b over the integers, or a² without `b`, and returns its 2·limbs − 1 columns in one lane. */
export function emitColumns(f: FunctionBuilder, layout: Limbs, a: Row, b?: Row): (k: number) => Column {
  const { limbs } = layout;
  const { operands, low, approximate } = memoryMapFor(layout);
  const scratch = i32.const(0);
  const putLow: Sink = (k, sum) => f.emit(i64.store(scratch, low + 8 * k, sum));
  const putApproximate: Sink = (k, sum) => f.emit(f64.store(scratch, approximate + 8 * k, sum));
  const converted: Row = (k) => f64.load(scratch, operands[0] + 8 * k);
  for (let k = 0; k < limbs; k++) f.emit(f64.store(scratch, operands[0] + 8 * k, f64.convertS((b ?? a)(k))));
  if (b) {
    convolve(f, limbs, single.doubles, (k) => f64.convertS(a(k)), converted, putApproximate);
    convolve(f, limbs, words, a, b, putLow);
  } else {
    square(f, limbs, single.doubles, converted, putApproximate);
    square(f, limbs, words, a, putLow);
  }
  return (k) => ({
    low: i64.load(scratch, low + 8 * k),
    approximate: f64.load(scratch, approximate + 8 * k),
  });
}

/** A column is split as high·2^splitBit + rest. */
const splitBit = 61;

/** Adding this to a double below 2^112 rounds it to a multiple of 2^61, which the low mantissa bits then count. */
const rounder = 1.5 * 2 ** (splitBit + 52);

/** The bit pattern of a double. */
export const bitsOf = (x: number): bigint => new BigUint64Array(new Float64Array([x]).buffer)[0];

/**
 * Whether {@link splitter} is exact on columns of `terms` products whose absolute values add up to at most
 * `magnitude`. The rest after the split is the rounding, the error of the doubles and the incoming carry; it
 * must fit a signed 64-bit word. Each term is rounded in its conversions, its product and every later sum.
 */
export function columnsFit({ radix }: Limbs, terms: number, magnitude: number): boolean {
  const floatError = (terms + 5) * 2 ** -53 * magnitude;
  const carry = magnitude / 2 ** radix + 2 ** (radix + 2);
  const margin = 1.001;
  return margin * magnitude < rounder / 3 && margin * (2 ** (splitBit - 1) + floatError + carry) < 2 ** 63;
}

/** A column as rest + upward·2^bits. The rest is unsigned, and stays so when a carry is added. */
export interface Split {
  readonly rest: Code;
  readonly upward: Code;
}

/**
 * Returns a function that joins the two views of a column and splits it at bit `bits`. It adds `bias` to what
 * goes upward; that must be a multiple of 2^(61 − bits).
 */
export function splitter(
  f: FunctionBuilder,
  lanes: Lanes,
  bits: number,
  bias = 0n,
): (column: Column) => Split {
  // Lowering the high part by 2^63 leaves a rest that is not negative, so logical shifts carry it.
  const biasedRounder = f.let(lanes.doubles.type, lanes.double(rounder - 2 ** 63));
  const origin = f.let(lanes.type, lanes.word(bitsOf(rounder) - (bias >> BigInt(splitBit - bits))));
  return ({ low, approximate }) => {
    const high = f.let(
      lanes.type,
      lanes.sub(lanes.bits(lanes.doubles.add(approximate, biasedRounder)), origin),
    );
    return { rest: lanes.sub(low, lanes.shl(high, splitBit)), upward: lanes.shl(high, splitBit - bits) };
  };
}
