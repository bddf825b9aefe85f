import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { shakeRandom } from '@sqisign/common';
import {
  basisHint,
  combine,
  doubleBasis,
  doubleRepeatedly,
  anyEvenIsogeny,
  jInvariant,
  mapBasis,
  projective,
  samePoint,
  spanTorsion,
  tatePairing,
  transform,
} from '@sqisign/ec/internal';
import { basisAboveCanonical, canonicalBasis, canonicalModel } from '@sqisign/ec/v3';
import { power } from '@sqisign/gf';
import { createWasmField } from '@sqisign/gf/opt';
import {
  actionOnStart,
  evaluateFirstIsogeny,
  findIsogenyPair,
  kernelIdeal,
  startingCurve,
} from '@sqisign/id2iso/v3';
import { createWasmEngine } from '@sqisign/mp/opt';
import { signer as tables } from '@sqisign/precomp/p324_3/signer';
import { verifier } from '@sqisign/precomp/p324_3/verifier';
import { coordinates, createAlgebra, multiply, norm, quaternion } from '@sqisign/quaternion';
import { halved, inertLattice, randomInertIdeal, smallestEquivalent } from '@sqisign/quaternion/v3';

const { p } = verifier;
const f = 324;
const F = createWasmField(p);
const engine = createWasmEngine();
const algebra = createAlgebra(p, { engine });
const [E0, basis] = startingCurve(F, tables);

function randomIdeal(seed, within = algebra) {
  const random = shakeRandom(Uint8Array.of(seed));
  return randomInertIdeal(within, tables.secretDegree, random, random);
}
const translate = (ideal) => evaluateFirstIsogeny(F, tables, findIsogenyPair(algebra, ideal, f - 2), basis);
const j = (curve) => F.value(jInvariant(F, curve));
const law = (arbitrary, check) =>
  fc.assert(
    fc.property(arbitrary, (value) => F.scope(() => check(value))),
    { numRuns: 10 },
  );

describe('Qlapoti', () => {
  test.each([
    [3n, 324],
    [27n, 500],
    [17n, 664],
  ])('finds odd degrees that add up to 2^(f − 2) for %i·2^%i − 1', (c, bits) => {
    const within = createAlgebra((c << BigInt(bits)) - 1n, { engine });
    const parities = new Set();
    for (let seed = 0; seed < 24; seed++) {
      const ideal = randomIdeal(seed, within);
      parities.add(smallestEquivalent(within, ideal).ideal.norm & 1n);
      const { element, degree, endomorphism } = findIsogenyPair(within, ideal, bits - 2);
      expect(coordinates(inertLattice(ideal), element)).toBeDefined();
      expect([norm(within, element), degree & 1n]).toEqual([degree * ideal.norm, 1n]);
      expect(norm(within, endomorphism)).toBe(degree * ((1n << BigInt(bits - 2)) - degree));
      // Only elements outside ℤ[i] + 2·O₀ have the denominator 2, and only those glue.
      expect(endomorphism.denominator).toBe(2n);
    }
    expect(parities.size).toBe(2);
  });

  test('gives up on the class of O₀', () => {
    expect(findIsogenyPair(algebra, { norm: 1n, root: [0n, 1n] }, f - 2)).toBeUndefined();
  });

  test('the isogeny raises the pairing to its degree', () =>
    law(fc.nat(255), (seed) => {
      const pair = findIsogenyPair(algebra, randomIdeal(seed), f - 2);
      const pairing = tatePairing(F, ...evaluateFirstIsogeny(F, tables, pair, basis), f);
      expect(F.value(pairing)).toEqual(F.value(power(F, F.element(...tables.pairing), pair.degree)));
    }));
});

test('the ideal of a kernel kills it, and translates to the curve that Vélu reaches', () => {
  const [n, factors] = [200, new Set()];
  law(fc.nat(255), (seed) => {
    const random = shakeRandom(Uint8Array.of(seed));
    const x = random(25).reduce((sum, byte) => 256n * sum + BigInt(byte), 0n);
    const kernel = seed & 1 ? [1n, x] : [x & ~1n, 1n];
    const { inert, factor } = kernelIdeal(tables, kernel, n);
    factors.add(factor.join());
    const generator = multiply(algebra, halved([inert.root, [1n, 0n]]), quaternion([...factor, 0n, 0n]));
    expect(transform(actionOnStart(tables, generator), kernel, n)).toEqual([0n, 0n]);
    const point = combine(F, E0, doubleBasis(F, E0, basis, f - n), kernel, n);
    expect(j(projective(F, translate(inert)[0]))).toEqual(j(anyEvenIsogeny(F, E0, point, n)[0]));
  });
  expect([...factors].sort()).toEqual(['1,-1', '1,0']);
});

describe('canonical choices', () => {
  test('every point of order 4 away from the origin leads to the model with the same coefficient', () =>
    law(fc.nat(255), (seed) => {
      const [curve] = translate(randomIdeal(seed));
      const fourTorsion = canonicalBasis(F, curve, basisHint(F, curve), 2);
      for (const k of [0n, 1n, 2n, 3n]) {
        const model = canonicalModel(F, combine(F, curve, fourTorsion, [1n, k], 2));
        expect(F.value(model.curve[0])).toEqual(F.value(curve[0]));
        expect(spanTorsion(F, model.curve, ...mapBasis(fourTorsion, model.transport).slice(0, 2), 2)).toBe(
          true,
        );
      }
    }));

  test('the basis above the canonical one doubles down to it', () =>
    law(fc.tuple(fc.nat(255), fc.integer({ min: 2, max: f })), ([seed, n]) => {
      const [curve] = translate(randomIdeal(seed));
      const hint = basisHint(F, curve);
      const canonical = canonicalBasis(F, curve, hint, n);
      expect(spanTorsion(F, curve, canonical[0], canonical[1], n)).toBe(true);
      return basisAboveCanonical(F, curve, hint, n).every((P, i) =>
        samePoint(F, doubleRepeatedly(F, curve, P, f - n), canonical[i]),
      );
    }));
});
