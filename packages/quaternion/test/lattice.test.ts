import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  add,
  conjugate,
  content,
  coordinates,
  createAlgebra,
  createLattice,
  divide,
  equals,
  latticeConjugate,
  latticeElement,
  latticeEquals,
  latticeIndex,
  latticeIntersection,
  latticeProduct,
  latticeSum,
  latticeTimes,
  multiply,
  norm,
  normalize,
  quaternion,
  scale,
} from '@sqisign/quaternion';
import { cofactors, commonDivisor, dot } from '../src/matrix.js';
import { algebra, basis, basisElements, element, lattice, law, O0, vector } from './fixtures.js';

const times = (a, b) => multiply(algebra, a, b);
const contains = (outer, inner) => basisElements(inner).every((x) => coordinates(outer, x));

describe('elements', () => {
  test('i² = −1, j² = −p and ij = k = −ji', () => {
    const [one, i, j, k] = [0, 1, 2, 3].map((n) => quaternion([0, 1, 2, 3].map((m) => BigInt(m === n))));
    expect([times(i, i), times(j, j), times(i, j), times(j, i)]).toEqual([
      scale(one, -1n),
      scale(one, -algebra.p),
      k,
      scale(k, -1n),
    ]);
  });

  test('multiplication is associative and distributive, and conjugation reverses it', () => {
    law(element, element, element, (a, b, c) => {
      expect(times(times(a, b), c)).toEqual(times(a, times(b, c)));
      expect(normalize(times(a, add(b, c)))).toEqual(normalize(add(times(a, b), times(a, c))));
      expect(conjugate(times(a, b))).toEqual(times(conjugate(b), conjugate(a)));
    });
  });

  test('the norm is the product with the conjugate', () => {
    law(vector, (coefficients) => {
      const a = latticeElement(O0, coefficients);
      expect(normalize(times(a, conjugate(a)))).toEqual(quaternion([norm(algebra, a), 0n, 0n, 0n]));
    });
  });

  test('equality ignores common factors, and nothing else', () => {
    law(
      element,
      (a) => equals(a, divide(scale(a, 6n), 6n)) && !equals(a, add(a, quaternion([0n, 0n, 0n, 1n]))),
    );
  });

  test('broken preconditions are named', () => {
    expect(() => createAlgebra(13n)).toThrow('3 modulo 4');
    expect(() => quaternion([1n, 2n, 3n])).toThrow('four coordinates');
    expect(() => quaternion([1n, 0n, 0n, 0n], 0n)).toThrow('denominator');
    expect(() => norm(algebra, quaternion([1n, 0n, 0n, 0n], 2n))).toThrow('not an integer');
    expect(() => content(O0, quaternion([1n, 0n, 0n, 0n], 2n))).toThrow('not in the lattice');
    expect(() => latticeTimes(algebra, O0, quaternion([0n, 0n, 0n, 0n]))).toThrow('rank 4');
    expect(() => createLattice(O0.basis.slice(1))).toThrow('four rows of four');
  });
});

describe('lattices', () => {
  test('cofactors invert the transpose', () => {
    law(basis, (rows) => {
      const { cofactors: minors, determinant } = cofactors(rows);
      rows.forEach((row, i) =>
        minors.forEach((minor, j) => expect(dot(row, minor)).toBe(i === j ? determinant : 0n)),
      );
    });
  });

  test('the canonical basis spans the same lattice, in Hermite form and lowest terms', () => {
    law(lattice, (given) => {
      const canonical = createLattice(given.basis, given.denominator);
      const rows = canonical.basis;
      expect([
        contains(given, canonical),
        contains(canonical, given),
        commonDivisor(rows, canonical.denominator),
      ]).toEqual([true, true, 1n]);
      const inPlace = (x, i, j) => (j > i ? x === 0n : j === i ? x > 0n : x >= 0n && x < rows[j][j]);
      expect(rows.every((row, i) => row.every((x, j) => inPlace(x, i, j)))).toBe(true);
    });
  });

  test('lattices are equal whatever their bases, and differ from their sublattices', () => {
    law(lattice, fc.bigInt(-99n, 99n), ({ basis: [a, b, c, d], denominator }, x) => {
      const original = { basis: [a, b, c, d], denominator };
      const changed = [c, a.map((entry, i) => x * d[i] - entry), d, b].map((row) =>
        row.map((entry) => 3n * entry),
      );
      expect(latticeEquals(original, { basis: changed, denominator: 3n * denominator })).toBe(true);
      expect(latticeEquals(original, { basis: [a, b, c.map((entry) => 2n * entry), d], denominator })).toBe(
        false,
      );
    });
  });

  test('coordinates undo combination, and the content is their gcd', () => {
    law(lattice, vector, (L, coefficients) => {
      const x = latticeElement(L, coefficients);
      const divisor = commonDivisor([coefficients]);
      expect([coordinates(L, normalize(x)), content(L, x)]).toEqual([coefficients, divisor]);
      if (divisor !== 0n) expect(coordinates(L, divide(x, divisor + 1n))).toBeUndefined();
    });
  });

  test('the sum and the intersection bound both lattices, and [A + B : A] = [B : A ∩ B]', () => {
    law(lattice, lattice, (A, B) => {
      const [sum, meet] = [latticeSum(A, B), latticeIntersection(A, B)];
      expect([contains(sum, A), contains(sum, B), contains(A, meet), contains(B, meet)]).toEqual([
        true,
        true,
        true,
        true,
      ]);
      expect(latticeIndex(A, sum)).toBe(latticeIndex(meet, B));
      expect([latticeSum(A, meet), latticeIntersection(sum, A)]).toEqual(
        Array(2).fill(createLattice(A.basis, A.denominator)),
      );
    });
  });

  test('the product is the sum of the multiples by a basis, and conjugation reverses it', () => {
    law(lattice, lattice, (A, B) => {
      const product = latticeProduct(algebra, A, B);
      expect(product).toEqual(
        basisElements(B)
          .map((y) => latticeTimes(algebra, A, y))
          .reduce((x, y) => latticeSum(x, y)),
      );
      expect(
        latticeEquals(
          latticeConjugate(product),
          latticeProduct(algebra, latticeConjugate(B), latticeConjugate(A)),
        ),
      ).toBe(true);
    });
  });

  test('O₀ is a ring, on its canonical basis', () => {
    expect(latticeProduct(algebra, O0, O0)).toEqual(O0);
  });
});
