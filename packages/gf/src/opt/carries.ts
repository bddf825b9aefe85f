/** Columns and carries on one lane. */
import { type Code, f64, type FunctionBuilder, i64, type Variable } from '@sqisign/common/wasm';
import { type Column, splitter } from './columns.js';
import { single } from './lanes.js';
import type { Limbs } from './layout.js';

/** A column in both views, or a single word if it is below 2^62 in absolute value. */
export type Sum = Column | { readonly low: Code; readonly approximate?: undefined };

/** The limbs of `n`. All but the top one lie in [−2^(radix − 1), 2^(radix − 1)). */
export function balancedLimbs({ limbs, radix }: Limbs, n: bigint): bigint[] {
  return Array.from({ length: limbs }, (_, k) => {
    const limb = k < limbs - 1 ? BigInt.asIntN(radix, n) : n;
    n = (n - limb) >> BigInt(radix);
    return limb;
  });
}

/** A word in both views. */
export function bothViews(f: FunctionBuilder, word: Code): Column {
  const low = f.let('i64', word);
  return { low, approximate: f.let('f64', f64.convertS(low)) };
}

/** `column` + x·c, for a constant c. */
export function plusMultiple(column: Column, x: Column, c: bigint): Column {
  if (c === 0n) return column;
  return {
    low: i64.add(column.low, i64.mul(x.low, i64.const(c))),
    approximate: f64.add(column.approximate, f64.mul(x.approximate, f64.const(Number(c)))),
  };
}

/** Writes `sum` + `carry` as limb + 2^bits·carry, with a balanced limb. */
export function carryOut(
  f: FunctionBuilder,
  bits: number,
  sum: Sum,
  carry: Code,
): { limb: Variable; carry: Variable } {
  const half = 1n << BigInt(bits - 1);
  const split = sum.approximate === undefined ? undefined : splitter(f, single, bits)(sum);
  const total = f.let('i64', i64.add(i64.add(split?.rest ?? sum.low, i64.const(half)), carry));
  return {
    limb: f.let('i64', i64.sub(i64.and(total, i64.const(2n * half - 1n)), i64.const(half))),
    carry: f.let(
      'i64',
      split ? i64.add(single.shrU(total, bits), split.upward) : i64.shrS(total, i64.const(bits)),
    ),
  };
}
