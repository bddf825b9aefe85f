/**
 * Sums of 108-bit products without a wide multiply. Each sum is formed twice: on 64-bit integers, which give it
 * modulo 2^64, and on doubles, which give it to within 2^63. Together they fix it. The two run on different
 * execution units, and a limb can be nearly twice as wide as integers alone would allow.
 */
import { assign, type Code, f64, type FunctionBuilder, i64, type Variable } from '@sqisign/common/wasm';

/** How integers are cut into balanced limbs, each at most 2^(radix − 1) in absolute value. */
export interface Layout {
  readonly limbs: number;
  readonly radix: number;
}

/** The widest modulus that has a layout: 29 limbs of 53 bits, less four spare bits. */
export const maxBits = 1533;

/**
 * The layout with four spare bits for moduli of `bits` bits.
 *
 * With L limbs and products up to P = 2^(2·radix − 2), a column is below 3L·P < 2^112. Each rounding errs by at most
 * 2^−53 of its result, and these results add up to less than (3L² + 7L + 4)·P. So the doubles err by less than
 * 784·2^53 for 15 limbs of 54 bits, and 683·2^53 for 29 limbs of 53. Rounding to a multiple of 2^61 adds 128·2^53,
 * and the carry and the digit 33·2^53. The total stays below 1024·2^53 = 2^63.
 */
export function layoutFor(bits: number): Layout {
  const radix = bits + 4 <= 15 * 54 ? 54 : 53;
  return { limbs: Math.ceil((bits + 4) / radix), radix };
}

/** One integer, computed both ways. */
export interface Wide {
  readonly low: Code;
  readonly approximate: Code;
}

/** The product. */
export const times = (a: Wide, b: Wide): Wide => ({
  low: i64.mul(a.low, b.low),
  approximate: f64.mul(a.approximate, b.approximate),
});

/** The sum of at least one term, from left to right. */
export const sum = (terms: readonly Wide[]): Wide =>
  terms.reduce((a, b) => ({
    low: i64.add(a.low, b.low),
    approximate: f64.add(a.approximate, b.approximate),
  }));

/** Evaluates a limb into locals. */
export function widen(f: FunctionBuilder, limb: Code): Wide {
  const low = f.let('i64', limb);
  return { low, approximate: f.let('f64', f64.convertS(low)) };
}

/** Evaluates both forms into locals. */
export function keep(f: FunctionBuilder, { low, approximate }: Wide): Wide {
  return { low: f.let('i64', low), approximate: f.let('f64', approximate) };
}

/** The balanced residue of a word modulo the limb base. */
export function balanced({ radix }: Layout, word: Code): Code {
  return i64.shrS(i64.shl(word, i64.const(64 - radix)), i64.const(64 - radix));
}

/** Adding this to a double below 2^112 rounds it to a multiple of 2^61, which the low bits of the result count. */
const rounder = Number(3n << 112n);

/** Adds `carry` to a column, returns the balanced digit, and leaves the new carry in `carry`. */
export function emitCarry(f: FunctionBuilder, layout: Layout, column: Wide, carry: Variable): Variable {
  const offset = f64.const(rounder);
  const high = f.let(
    'i64',
    i64.sub(i64.reinterpret(f64.add(column.approximate, offset)), i64.reinterpret(offset)),
  );
  const low = f.let('i64', i64.add(column.low, carry));
  const digit = f.let('i64', balanced(layout, low));
  const rest = i64.sub(i64.sub(low, i64.shl(high, i64.const(61))), digit);
  f.emit(
    assign(
      carry,
      i64.add(i64.shl(high, i64.const(61 - layout.radix)), i64.shrS(rest, i64.const(layout.radix))),
    ),
  );
  return digit;
}
