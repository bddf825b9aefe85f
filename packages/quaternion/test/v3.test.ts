import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { RandomSourceError } from '@sqisign/common';
import { isPrime, nextPrime } from '@sqisign/mp';
import {
  coordinates,
  equivalentIdeal,
  latticeConjugate,
  latticeEquals,
  latticeIntersection,
  latticeProduct,
  latticeTimes,
  leftIdeal,
  multiply,
  norm,
  quaternion,
  reduceIdeal,
  reduceL2,
} from '@sqisign/quaternion';
import {
  gaussian,
  inertIdeal,
  inertLattice,
  intersect,
  primeEquivalent,
  randomIdealOfOddNorm,
  randomInertIdeal,
  sampleOddIsogeny,
  smallestEquivalent,
} from '@sqisign/quaternion/v3';
import { combine, dot, multiplyMatrices } from '../src/matrix.js';
import { drawCentred, drawInteger } from '../src/v3/draw.js';
import { generatedIdeal } from '../src/v3/inert-ideal.js';
import { reduceMinkowski } from '../src/v3/minkowski.js';
import { algebra, engine, law, O0, seeded, source } from './fixtures.js';

// These primes are 1 and 3 modulo 4.
const primes = [2n ** 130n, 2n ** 255n, 2n ** 256n, 2n ** 500n].map((n) => nextPrime(n, engine));
const inert = fc
  .tuple(fc.constantFrom(...primes), source)
  .map(([n, random]) => randomInertIdeal(algebra, n, random, random));
/** Their norms are any integers near √p, even ones included. */
const small = inert.map((ideal) => smallestEquivalent(algebra, ideal).ideal);
const cofactor = nextPrime(2n ** 270n, engine);
/** Norms with many primes that split in ℤ[i], so that factors are common. */
const smooth = fc.bigInt(0n, 2n ** 20n).map((n) => (2n * n + 1n) * 5n ** 3n * 13n * 9n);

const general = (ideal) => ({ lattice: inertLattice(ideal), norm: ideal.norm, order: O0 });
const whole = ({ inert, factor }) =>
  latticeTimes(algebra, inertLattice(inert), quaternion([...factor, 0n, 0n]));
const isCanonical = (ideal) =>
  expect(inertIdeal(algebra, ideal.norm, ideal.root[0] >> 1n, ideal.root[1] >> 1n)).toEqual(ideal);

describe('Gaussian integers', () => {
  const number = fc.tuple(fc.bigInt(-40n, 40n), fc.bigInt(-40n, 40n));

  test('rounding is to the nearest, with halves up', () =>
    law(number, fc.bigInt(1n, 6n), (a, divisor) => {
      expect(gaussian.nearest(a, divisor)).toEqual(
        a.map((x) => BigInt(Math.round(Number(x) / Number(divisor)))),
      );
    }));

  test('the turning unit leaves no part negative', () =>
    law(number, (a) => gaussian.times(a, gaussian.turningUnit(a)).every((part) => part >= 0n)));
});

describe('inert ideals', () => {
  test('three integers span a left ideal of that norm', () =>
    law(fc.oneof(inert, small), (ideal) => {
      isCanonical(ideal);
      const generated = leftIdeal(algebra, O0, quaternion([...ideal.root, 1n, 0n], 2n), ideal.norm);
      expect(generated.norm).toBe(ideal.norm);
      expect(latticeEquals(generated.lattice, inertLattice(ideal))).toBe(true);
    }));

  test('the smallest equivalent is equivalent, and no longer than any vector that L² finds', () =>
    law(inert, (ideal) => {
      const { ideal: smallest, element } = smallestEquivalent(algebra, ideal);
      const expected = equivalentIdeal(algebra, general(ideal), element);
      expect(latticeEquals(expected.lattice, inertLattice(smallest))).toBe(true);
      expect(reduceIdeal(algebra, general(ideal)).gram.every((row, i) => row[i] >= 2n * smallest.norm)).toBe(
        true,
      );
    }));

  test('the prime equivalent has a prime norm and the same least norm', () =>
    law(inert, source, (ideal, random) => {
      const prime = primeEquivalent(algebra, ideal, 12, random);
      isCanonical(prime);
      expect(isPrime(prime.norm, engine)).toBe(true);
      expect(smallestEquivalent(algebra, prime).ideal.norm).toBe(
        smallestEquivalent(algebra, ideal).ideal.norm,
      );
    }));

  test('a generated ideal is its inert part times its factor', () => {
    let factors = 0;
    law(smooth, source, (n, random) => {
      const drawn = randomIdealOfOddNorm(algebra, n, cofactor, random);
      isCanonical(drawn.inert);
      expect(drawn.inert.norm * gaussian.inner(drawn.factor, drawn.factor)).toBe(n);
      if (drawn.inert.norm < n) factors++;
      // A unit on the left changes the generator, and its j-part may then share primes with n.
      const generator = [
        [...drawn.inert.root, 1n, 0n],
        [...drawn.factor, 0n, 0n],
      ].map((x) => quaternion(x));
      const { numerator } = [quaternion([0n, 0n, 1n, 0n]), ...generator].reduce((a, b) =>
        multiply(algebra, a, b),
      );
      const expected = leftIdeal(algebra, O0, quaternion(numerator), n);
      if (expected.norm === n) {
        expect(latticeEquals(whole(generatedIdeal(algebra, numerator, n)), expected.lattice)).toBe(true);
      }
    });
    expect(factors).toBeGreaterThan(3);
  });

  test('the Chinese remainder theorem gives the intersection, for coprime norms alone', () => {
    let met = 0;
    law(smooth, source, small, (n, random, other) => {
      const first = randomIdealOfOddNorm(algebra, n, cofactor, random);
      expect(intersect({ inert: other, factor: [1n, 0n] }, other)).toBeUndefined();
      const both = intersect(first, other);
      if (!both) return;
      met++;
      isCanonical(both.inert);
      expect(latticeEquals(whole(both), latticeIntersection(whole(first), inertLattice(other)))).toBe(true);
    });
    expect(met).toBeGreaterThan(8);
  });
});

describe('the response', () => {
  test('Minkowski reduction undoes any change of basis, and no short combination beats it', () => {
    const shear = fc.array(fc.bigInt(-999n, 999n), { minLength: 3, maxLength: 3 });
    law(source, shear, (random, [a, b, c]) => {
      const basis = [0, 1, 2, 3].map(() => [0, 1, 2, 3].map(() => drawCentred(random, 2n ** 40n)));
      const gramOf = (rows) => rows.map((x) => rows.map((y) => dot(x, y)));
      const { gram, transformation } = reduceMinkowski(gramOf(basis), reduceL2);
      expect(gramOf(multiplyMatrices(transformation, basis))).toEqual(gram);
      const sheared = [combine([a, b, c, 1n], basis), basis[2], combine([1n, a, 0n, 0n], basis), basis[1]];
      expect(reduceMinkowski(gramOf(sheared), reduceL2).gram).toEqual(gram);
      for (let code = 0; code < 5 ** 4; code++) {
        const x = [1, 5, 25, 125].map((place) => BigInt((Math.floor(code / place) % 5) - 2));
        const last = x.findLastIndex((entry) => entry !== 0n);
        if (last >= 0 && dot(x, combine(x, gram)) < gram[last][last]) return false;
      }
      return gram[0].every((entry) => entry >= 0n);
    });
  });

  test('it joins the two ideals, has an odd degree below the bound, and depends on their classes alone', () =>
    law(small, inert, fc.nat(999), (from, to, seed) => {
      const bound = 2n ** 150n;
      const { element, degree } = sampleOddIsogeny(algebra, from, to, bound, seeded(seed));
      const lattice = latticeProduct(algebra, latticeConjugate(inertLattice(to)), inertLattice(from));
      expect(coordinates(lattice, element)).toBeDefined();
      expect(norm(algebra, element)).toBe(degree * from.norm * to.norm);
      expect([degree & 1n, degree < bound]).toEqual([1n, true]);
      const equivalent = smallestEquivalent(algebra, to).ideal;
      expect(sampleOddIsogeny(algebra, from, equivalent, bound, seeded(seed)).degree).toBe(degree);
    }));

  test('a ball that is too small gives none', () => {
    const [from, to] = fc.sample(small, 2);
    expect(sampleOddIsogeny(algebra, from, to, 2n ** 60n, seeded(0))).toBeUndefined();
  });
});

test('a draw takes 64 bits more than its width, and a source of ones is an error', () => {
  const requests = [];
  const random = (length) => (
    requests.push(length),
    Uint8Array.from({ length }, (_, i) => (i === 0 ? 200 : 0))
  );
  expect([
    drawInteger(random, 1n, 127n),
    drawInteger(random, 1n, 128n),
    drawCentred(random, 15n, 32),
  ]).toEqual([1n + (200n % 127n), 1n + (200n % 128n), (200n % 31n) - 15n]);
  expect(requests).toEqual([9, 10, 13]);
  expect(() => drawInteger((length) => new Uint8Array(length).fill(255), 0n, 9n)).toThrow(RandomSourceError);
});
