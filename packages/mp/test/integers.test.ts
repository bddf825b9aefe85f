import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  abs,
  bitLength,
  gcd,
  iroot,
  isqrt,
  lcm,
  mod,
  modInverse,
  powMod,
  twoAdicValuation,
  xgcd,
} from '@sqisign/mp';
import { between, integer, law, natural } from './arbitraries.js';

function euclid(a, b) {
  while (b !== 0n) [a, b] = [b, a % b];
  return abs(a);
}

function expectBezout(a, b) {
  const [g, u, v] = xgcd(a, b);
  // A common divisor that is a combination of the two is the greatest.
  expect(u * a + v * b === g && g >= 0n && gcd(a, b) === g).toBe(true);
  expect(g === 0n ? a === 0n && b === 0n : a % g === 0n && b % g === 0n).toBe(true);
  if (b !== 0n) expect(2n * abs(u) * g <= abs(b)).toBe(true);
}

describe('digits', () => {
  test('the bit length and the valuation count binary digits', () => {
    expect([bitLength(0n), twoAdicValuation(0n)]).toEqual([0, Infinity]);
    law(integer(1200), (n) => {
      fc.pre(n !== 0n);
      const digits = abs(n).toString(2);
      expect([bitLength(n), twoAdicValuation(n)]).toEqual([
        digits.length,
        digits.length - 1 - digits.lastIndexOf('1'),
      ]);
    });
  });

  test('the bit length steps exactly at each power of two', () => {
    for (const k of between(0, 1100))
      expect([bitLength((1n << k) - 1n), bitLength(1n << k)]).toEqual([Number(k), Number(k) + 1]);
  });

  test('residues are never negative, and the modulus must be positive', () => {
    expect([mod(-1n, 5n), mod(-5n, 5n), mod(7n, 1n)]).toEqual([4n, 0n, 0n]);
    for (const modulus of [0n, -5n]) {
      for (const call of [mod, modInverse, (n, m) => powMod(n, 2n, m)])
        expect(() => call(1n, modulus)).toThrow('modulus must be positive');
    }
  });
});

describe('gcd', () => {
  test('it agrees with Euclid, and times the lcm is the product', () => {
    law(integer(1100), integer(1100), natural(300), (x, y, common) => {
      const [a, b] = [x * common, y * common];
      expect(gcd(a, b)).toBe(euclid(a, b));
      expect(gcd(a, b) * lcm(a, b)).toBe(abs(a * b));
      expectBezout(a, b);
    });
  });

  test('Bézout coefficients are least for all small pairs, zero and negatives included', () => {
    for (const a of between(-12, 12)) for (const b of between(-12, 12)) expectBezout(a, b);
    expect([xgcd(0n, 0n), xgcd(-4n, 0n), xgcd(0n, -4n), xgcd(-3n, 2n)]).toEqual([
      [0n, 0n, 0n],
      [4n, -1n, 0n],
      [4n, 0n, -1n],
      [1n, -1n, -1n],
    ]);
  });

  test('the recursion copes with lopsided operands and with any pattern of quotients', () => {
    fc.assert(fc.property(integer(40_000), integer(40_000), expectBezout));
    const quotients = fc.array(fc.tuple(natural(3000), fc.nat(4000)), { minLength: 1, maxLength: 8 });
    fc.assert(
      fc.property(quotients, (runs) => {
        let [a, b] = [1n, 0n];
        for (const [large, ones] of runs) {
          [a, b] = [(large + 1n) * a + b, a];
          for (let i = 0; i < ones; i++) [a, b] = [a + b, a];
        }
        expect(gcd(7n * a, 7n * b)).toBe(7n);
        expectBezout(b, a);
      }),
    );
  });

  test('gcd(3^m − 1, 3^n − 1) and a planted factor are found at 100,000 digits', () => {
    expect(gcd(3n ** 210_000n - 1n, 3n ** 209_300n - 1n)).toBe(3n ** 700n - 1n);
    const planted = 11n ** 1000n;
    expect(gcd(3n ** 210_000n * planted, 7n ** 118_000n * planted) === planted).toBe(true);
  });

  test('an inverse exists exactly for units', () => {
    law(integer(600), natural(600), (n, m) => {
      const inverse = modInverse(n, m + 1n);
      if (euclid(n, m + 1n) !== 1n) expect(inverse).toBeUndefined();
      else expect(inverse >= 0n && inverse <= m && (inverse * n - 1n) % (m + 1n) === 0n).toBe(true);
    });
  });
});

describe('powers and roots', () => {
  test('the modular power is the power, reduced', () => {
    law(integer(100), natural(9), natural(200), (base, exponent, m) => {
      expect(powMod(base, exponent, m + 1n)).toBe(mod(base ** exponent, m + 1n));
    });
    expect(() => powMod(2n, -1n, 5n)).toThrow(RangeError);
  });

  test('the square root steps exactly at squares', () => {
    law(natural(1300), (r) => {
      expect([isqrt(r * r), isqrt(r * r + r), isqrt(r * r + 2n * r)]).toEqual([r, r, r]);
    });
    for (const k of between(1, 600)) expect(isqrt((2n ** k + 1n) ** 2n - 1n)).toBe(2n ** k);
    expect(() => isqrt(-1n)).toThrow(RangeError);
  });

  test('the k-th root steps exactly at k-th powers, and is odd for odd k', () => {
    law(natural(300), fc.integer({ min: 1, max: 20 }), (r, k) => {
      const [low, high] = [r ** BigInt(k), (r + 1n) ** BigInt(k) - 1n];
      expect([iroot(low, k), iroot(high, k)]).toEqual([r, r]);
      if (k % 2) expect(iroot(-high, k)).toBe(-r);
    });
    expect(iroot(5n, 2 ** 40)).toBe(1n);
    for (const [n, k] of [
      [-1n, 2],
      [1n, 0],
      [1n, 1.5],
    ])
      expect(() => iroot(n, k)).toThrow(RangeError);
  });
});
