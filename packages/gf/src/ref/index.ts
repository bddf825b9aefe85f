/**
 * Fp2 on BigInt: the readable truth. Not constant-time.
 * @module
 */
import { mod } from '@sqisign/mp';
import type { Arithmetic, Field, Fp2, StepArithmetic } from '../field.js';

interface Complex extends Fp2 {
  readonly re: bigint;
  readonly im: bigint;
}

/** Fp2 for a prime p ≡ 3 (mod 4). Elements are ordinary objects, so scopes have nothing to free or wipe. */
export function createBigIntField(p: bigint): Field {
  if (p % 4n !== 3n) throw new RangeError('Fp(i) is a field only for a prime p ≡ 3 (mod 4)');
  const element = (re: bigint, im = 0n): Complex => ({ re: mod(re, p), im: mod(im, p) }) as Complex;

  const arithmetic: Arithmetic = {
    add: (a: Complex, b: Complex) => element(a.re + b.re, a.im + b.im),
    sub: (a: Complex, b: Complex) => element(a.re - b.re, a.im - b.im),
    neg: (a: Complex) => element(-a.re, -a.im),
    mul: (a: Complex, b: Complex) => element(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re),
    sqr: (a: Complex) => element((a.re + a.im) * (a.re - a.im), 2n * a.re * a.im),
    timesI: (a: Complex) => element(-a.im, a.re),
    conjugate: (a: Complex) => element(a.re, -a.im),
    realPart: (a: Complex) => element(a.re),
    mulReal: (a: Complex, b: Complex) => element(a.re * b.re),
    sqrReal: (a: Complex) => element(a.re * a.re),
  };
  const underControl = Array.from({ length: 256 }, (_, control): StepArithmetic => ({
    select: (bit, ifClear, ifSet) => ((control >> bit) & 1 ? ifSet : ifClear),
    ...arithmetic,
  }));

  return {
    ...arithmetic,
    p,
    zero: element(0n),
    one: element(1n),
    element,
    value: (a: Complex) => [a.re, a.im],
    isZero: (a: Complex) => a.re === 0n && a.im === 0n,
    run: (formula, ...inputs) => formula(underControl[0], ...inputs),
    iterate(step, steps, state, ...constants) {
      for (const control of typeof steps === 'number' ? new Uint8Array(steps) : steps) {
        state = step(underControl[control], state, ...constants);
      }
      return state;
    },
    scope: (body) => body(),
    keep: (body) => body(),
  };
}
