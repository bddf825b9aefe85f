/** The four multiplication routines that every compiled formula calls, and the bounds under which they are exact. */
import {
  type Code,
  f64,
  f64x2,
  FunctionBuilder,
  type FunctionType,
  i32,
  i64,
  i64x2,
  v128,
  type ValueType,
  type Variable,
} from '@sqisign/common/wasm';
import { type Bound, type Layout, limbStride, topOfPrime } from './layout.js';
import { memoryMapFor } from './memory-map.js';
import { columnsFit, emitReduction } from './reduction.js';

/** The operations that are calls; all others are linear, and inlined. */
export const productNames = ['mul', 'sqr', 'mulReal', 'sqrReal'] as const;

/** One of {@link productNames}. */
export type Product = (typeof productNames)[number];

/** The routine takes the addresses of its result and its operands, which may coincide. */
export const productType = (name: Product): FunctionType => ({
  name,
  parameters: name.startsWith('mul') ? ['i32', 'i32', 'i32'] : ['i32', 'i32'],
});

/** The bound on a product, or `undefined` if operands within `a` and `b` could make it wrong. */
export function productBound(layout: Layout, product: Product, a: Bound, b: Bound): Bound | undefined {
  const { limbs, radix } = layout;
  // mul adds two products per pair of limbs; sqr has one, of a sum and a difference.
  const [terms, growth] = { mul: [2, 2], sqr: [1, 4], mulReal: [1, 1], sqrReal: [1, 1] }[product];
  const largest = (bound: Bound): number => Math.max(bound.limb, bound.top);
  if (!columnsFit(layout, terms * limbs, growth * limbs * largest(a) * largest(b))) return undefined;
  const value = (bound: Bound): number => bound.top + (2 * bound.limb) / 2 ** radix;
  return { limb: 2 ** (radix - 1), top: (2 * value(a) * value(b)) / 2 ** radix + topOfPrime(layout) + 2 };
}

interface Ring {
  readonly type: ValueType;
  add(a: Code, b: Code): Code;
  mul(a: Code, b: Code): Code;
}
const integers: Ring = { type: 'i64', add: i64.add, mul: i64.mul };
const doubles: Ring = { type: 'v128', add: f64x2.add, mul: f64x2.mul };

/** Something indexed by limb or column number. */
type Row = (k: number) => Code;

/** Emits the routine for one product. */
export function emitProduct(layout: Layout, product: Product): FunctionBuilder {
  const { limbs } = layout;
  const {
    operands: [first, second, third],
    low,
    sharedLow,
    approximate,
  } = memoryMapFor(layout);
  const f = new FunctionBuilder(productType(product));
  const [out, a, b = a] = f.parameters;
  const scratch = i32.const(0);
  const eachLimb = <T>(action: (k: number) => T): T[] => Array.from({ length: limbs }, (_, k) => action(k));

  const words =
    (base: Code, offset: number): Row =>
    (k) =>
      i64.load(base, offset + k * limbStride);
  const vectors =
    (offset: number): Row =>
    (k) =>
      v128.load(scratch, offset + k * limbStride);
  const splats =
    (offset: number): Row =>
    (k) =>
      v128.load64Splat(scratch, offset + k * limbStride);
  const putWord = (offset: number) => (k: number, value: Code) =>
    f.emit(i64.store(scratch, offset + k * limbStride, value));
  const putVector = (offset: number) => (k: number, value: Code) =>
    f.emit(v128.store(scratch, offset + k * limbStride, value));
  const [aRe, aIm, bRe, bIm] = [words(a, 0), words(a, 8), words(b, 0), words(b, 8)];
  const splatDouble = (word: Code): Code => f64x2.splat(f64.convertS(word));
  const toDoubles = (re: Code, im: Code): Variable =>
    f.let('v128', f64x2.replace(splatDouble(re), 1, f64.convertS(im)));

  /**
   * Multiplies two polynomials column by column. `x` stays in registers and `y` is loaded at each use: with
   * one load per product V8 keeps this order, where it would otherwise compute first and spill everything.
   */
  function convolve(ring: Ring, x: Row, y: Row, put: (k: number, sum: Code) => void, start?: Row): void {
    const held = eachLimb((i) => f.let(ring.type, x(i)));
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
  function square(ring: Ring, x: Row, put: (k: number, sum: Code) => void): void {
    const doubled = eachLimb((i) => f.let(ring.type, ring.add(x(i), x(i))));
    for (let k = 0; k < 2 * limbs - 1; k++) {
      const terms = k % 2 === 0 ? [ring.mul(x(k / 2), x(k / 2))] : [];
      for (let i = Math.max(0, k - limbs + 1); 2 * i < k; i++) terms.push(ring.mul(x(k - i), doubled[i]));
      put(
        k,
        terms.reduce((sum, term) => ring.add(sum, term)),
      );
    }
  }

  let lowColumn: Row = vectors(low);
  if (product === 'mul') {
    // Doubles: a·b = re(a)·b + im(a)·(i·b), both parts at once.
    const negateLow = f.let('v128', i64x2.const(1n << 63n, 0n));
    eachLimb((k) => {
      const limb = toDoubles(bRe(k), bIm(k));
      putVector(first)(k, toDoubles(aRe(k), aIm(k)));
      putVector(second)(k, limb);
      putVector(third)(k, v128.xor(v128.shuffle64(limb, limb, 1, 0), negateLow));
    });
    // Integers: Gauss's three products. They wrap modulo 2^64, so their sums need no bound.
    convolve(integers, (k) => i64.add(aRe(k), aIm(k)), bRe, putWord(sharedLow));
    convolve(doubles, splats(first), vectors(second), putVector(approximate));
    convolve(integers, (k) => i64.sub(bIm(k), bRe(k)), aRe, putWord(low + 8));
    convolve(integers, (k) => i64.sub(i64.const(0), i64.add(bRe(k), bIm(k))), aIm, putWord(low));
    convolve(doubles, splats(first + 8), vectors(third), putVector(approximate), vectors(approximate));
    lowColumn = (k) => i64x2.add(vectors(low)(k), splats(sharedLow)(k));
  } else if (product === 'sqr') {
    // a² = (re + im)·(re − im) + (2·re)·im·i.
    eachLimb((k) => {
      const [re, im] = [f.let('i64', aRe(k)), f.let('i64', aIm(k))];
      const difference = f.let('i64', i64.sub(re, im));
      putWord(third)(k, difference);
      putVector(first)(k, toDoubles(i64.add(re, im), i64.add(re, re)));
      putVector(second)(k, toDoubles(difference, im));
    });
    convolve(integers, (k) => i64.add(aRe(k), aIm(k)), words(scratch, third), putWord(low));
    convolve(integers, (k) => i64.shl(aRe(k), i64.const(1)), aIm, putWord(low + 8));
    convolve(doubles, vectors(first), vectors(second), putVector(approximate));
  } else {
    // Both lanes compute the same product, and the imaginary one is cleared before it is reduced.
    eachLimb((k) => putVector(first)(k, splatDouble(bRe(k))));
    const realLane = f.let('v128', i64x2.const(-1n, 0n));
    const putReal = (k: number, sum: Code): void => putVector(approximate)(k, v128.and(sum, realLane));
    if (product === 'sqrReal') {
      square(integers, aRe, putWord(low));
      square(doubles, vectors(first), putReal);
    } else {
      convolve(integers, aRe, bRe, putWord(low));
      convolve(doubles, (k) => splatDouble(aRe(k)), vectors(first), putReal);
    }
    lowColumn = (k) => v128.and(splats(low)(k), realLane);
  }
  emitReduction(f, layout, out, (k) => ({ low: lowColumn(k), approximate: vectors(approximate)(k) }));
  return f;
}
