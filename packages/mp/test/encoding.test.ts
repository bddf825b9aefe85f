import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { fromBytes, fromRadix, readRadix, toBytes, toRadix } from '@sqisign/mp';
import { integer, law, natural } from './arbitraries.js';

describe('radix text', () => {
  test("reading undoes writing, and up to radix 36 the text is BigInt's own, in either case", () => {
    law(integer(2000), fc.integer({ min: 2, max: 64 }), (n, radix) => {
      const text = toRadix(n, radix);
      expect(fromRadix(text, radix)).toBe(n);
      if (radix <= 36) expect([text, fromRadix(text.toUpperCase(), radix)]).toEqual([n.toString(radix), n]);
    });
  });

  test('above radix 36 the digits are 0-9, A-Z, a-z, + and /', () => {
    expect([9n, 10n, 35n, 36n, 61n, 62n, 63n, 64n].map((n) => toRadix(n, 64))).toEqual([
      '9',
      'A',
      'Z',
      'a',
      'z',
      '+',
      '/',
      '10',
    ]);
    expect([fromRadix('+1', 62), fromRadix('+1', 63), fromRadix('-00a', 37)]).toEqual([
      1n,
      62n * 63n + 1n,
      -36n,
    ]);
  });

  test('100,000 digits convert both ways', () => {
    const n = 61n ** 100_000n;
    expect(toRadix(n, 61) === '1' + '0'.repeat(100_000)).toBe(true);
    expect(fromRadix('y'.repeat(100_000), 61) === n - 1n).toBe(true);
  });

  test('reading stops at the first character that is no digit, which the strict reader names', () => {
    expect(readRadix('-178', 8)).toEqual({ value: -15n, length: 3 });
    expect(readRadix('-x', 8)).toEqual({ value: 0n, length: 0 });
    for (const [text, fault] of [
      ['178', '"8"'],
      ['-x', '"x"'],
      [' 1', '" "'],
      ['1😀', '"😀"'],
      ['', 'no digits'],
      ['-', 'no digits'],
    ]) {
      expect(() => fromRadix(text, 8)).toThrow(fault);
    }
    for (const radix of [1, 65, 2.5, NaN]) expect(() => toRadix(1n, radix)).toThrow(RangeError);
  });
});

describe('bytes', () => {
  test('reading undoes writing in each order, and leaves its input alone', () => {
    law(natural(600), fc.constantFrom('little', 'big'), (n, order) => {
      const bytes = Buffer.from(toBytes(n, order));
      expect([fromBytes(bytes, order), fromBytes(bytes, order)]).toEqual([n, n]);
    });
  });

  test('the order and the length are as asked', () => {
    const written = [
      toBytes(258n, 'big'),
      toBytes(258n, 'big', 3),
      toBytes(258n, 'little', 3),
      toBytes(0n, 'big'),
    ];
    expect(written.map((bytes) => [...bytes])).toEqual([[1, 2], [0, 1, 2], [2, 1, 0], []]);
    for (const args of [
      [-1n, 'big'],
      [256n, 'big', 1],
      [1n, 'middle'],
      [1n, 'big', 1.5],
    ])
      expect(() => toBytes(...args)).toThrow(RangeError);
    expect(() => fromBytes([1], 'big')).toThrow(TypeError);
  });
});
