import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { abs, bitLength } from '@sqisign/mp';
import { createAlgebra, latticeEquals, norm, reduceIdeal, reduceL2 } from '@sqisign/quaternion';
import { cofactors, combine, dot, scaleRows } from '../src/matrix.js';
import { Converter, maxBits, round, subtract } from '../src/rounding.js';
import { algebra, basis, basisElements, ideal, law } from './fixtures.js';

const gramOf = (rows) => rows.map((a) => rows.map((b) => dot(a, b)));
const diagonal = (...entries) => entries.map((x, i) => entries.map((_, j) => (i === j ? x : 0n)));

/** Checks the reduction exactly. Fraction-free elimination leaves the leading minors d and the products d·μ. */
function expectReduced(input, { gram, transformation }) {
  expect(abs(cofactors(transformation).determinant)).toBe(1n);
  expect(gram).toEqual(transformation.map((a) => transformation.map((b) => dot(combine(a, input), b))));
  const m = gram.map((row) => [...row]);
  for (let k = 0, previous = 1n; k < 3; previous = m[k][k], k++) {
    for (let i = k + 1; i < 4; i++) {
      expect(100n * abs(m[i][k]) <= 51n * m[k][k]).toBe(true);
      if (i === k + 1) expect(100n * m[i][i] >= 99n * m[k][k]).toBe(true);
      for (let j = k + 1; j < 4; j++) m[i][j] = (m[k][k] * m[i][j] - m[i][k] * m[k][j]) / previous;
    }
  }
}

describe('rounding', () => {
  test('conversion keeps the leading 53 bits, at any size, scale and sign', () => {
    const sized = (bits) =>
      fc
        .integer({ min: 1, max: bits })
        .chain((size) => fc.bigInt(1n << BigInt(size - 1), (1n << BigInt(size)) - 1n));
    const leading = (n) => (n << 53n) >> BigInt(bitLength(n));
    const mantissa = (x) => (x < 2 ** 52 ? mantissa(2 * x) : x >= 2 ** 53 ? mantissa(x / 2) : BigInt(x));
    const check = (n, scale) => {
      const converter = new Converter(scale, maxBits);
      expect(mantissa(converter.convert(n))).toBe(leading(n * scale));
      expect(converter.convert(-2n * n)).toBe(-2 * converter.convert(n));
    };
    fc.assert(
      fc.property(sized(maxBits), fc.oneof(fc.constant(1n), sized(128), fc.constant(3n ** 2000n)), check),
      { numRuns: 300 },
    );
    for (const k of [53n, 54n, 1023n, 1024n, 1025n])
      for (const offset of [-1n, 0n, 1n]) check(2n ** k + offset, 1n);
  });

  test('subtraction rounds to nearest, except just below a power of two', () => {
    expect([subtract(2 ** 53, 0.75), subtract(0.75, 2 ** 53), subtract(2 ** 53, 1)]).toEqual([
      2 ** 53,
      -(2 ** 53),
      2 ** 53 - 1,
    ]);
    expect(subtract(2 ** 53 - 2, 0.75)).toBe(2 ** 53 - 3);
  });

  test('ties round away from zero', () => {
    expect([1.5, -1.5, 2.5, -2.5, 2 ** 52 + 1].map(round)).toEqual([2, -2, 3, -3, 2 ** 52 + 1]);
  });
});

describe('L²', () => {
  test('it finds a reduced basis of any form, however skewed', () => {
    law(basis, fc.array(fc.bigInt(0n, 800n), { minLength: 4, maxLength: 4 }), (rows, shifts) => {
      const gram = gramOf(rows.map((row) => row.map((x, j) => x << shifts[j])));
      expectReduced(gram, reduceL2(gram));
    });
    const widest = gramOf([
      [2n ** 885n, 0n, 0n, 1n],
      [0n, 1n, 0n, 0n],
      [1n, 3n ** 550n, 1n, 0n],
      [1n, 0n, 0n, 0n],
    ]);
    expectReduced(widest, reduceL2(widest, 7n ** 100n));
  });

  test('a scale chooses the basis that the scaled form would', () => {
    law(ideal, (I) => {
      const reduce = (gram) => {
        const scale = 3n ** 300n;
        expect(reduceL2(gram, scale).transformation).toEqual(reduceL2(scaleRows(gram, scale)).transformation);
        return reduceL2(gram);
      };
      reduceIdeal(createAlgebra(algebra.p, { reduce }), I);
      expect.hasAssertions();
    });
  });

  test("an ideal keeps its lattice, and the reduced basis meets Minkowski's bound for the class", () => {
    law(ideal, (I) => {
      const { lattice, gram } = reduceIdeal(algebra, I);
      const degrees = basisElements(lattice).map((x) => norm(algebra, x) / I.norm);
      expect(latticeEquals(lattice, I.lattice)).toBe(true);
      expect(gram.map((row, i) => row[i] / 2n)).toEqual(degrees);
      expect(degrees.reduce((a, b) => a * b) <= algebra.p ** 2n).toBe(true);
    });
  });

  test('forms that it could not finish on are refused', () => {
    const lopsided = diagonal(1n, 1n, 1n, 1n).with(0, [1n, 1n, 0n, 0n]);
    for (const gram of [
      diagonal(1n, 1n, 1n, 0n),
      diagonal(1n, -1n, -1n, 1n),
      diagonal(1n, 1n, -1n, -1n),
      diagonal(1n, 1n),
      lopsided,
    ]) {
      expect(() => reduceL2(gram)).toThrow('positive definite');
    }
    expect(() => reduceL2(diagonal(1n, 1n, 1n, 1n << BigInt(maxBits)))).toThrow('1772 bits');
    expect(() => reduceL2(diagonal(1n, 1n, 1n, 1n), 0n)).toThrow('scale');
  });
});
