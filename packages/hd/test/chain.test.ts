import { shakeRandom } from '@sqisign/common';
import * as ec from '@sqisign/ec/internal';
import { power } from '@sqisign/gf';
import { balancedStrategy, goldenStrategy, productIsogeny } from '@sqisign/hd';
import { actionOf } from '@sqisign/id2iso';
import { createAlgebra, representInteger, standardOrder } from '@sqisign/quaternion';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toy, toyFields } from '../../../test/support/toy.js';

const { p } = toy.verifier;
const f = ec.torsionPower(p);
const [special] = toy.signer.specialCurves;
const degrees = fc.bigInt(2n ** 55n, 2n ** 56n).map((u) => u | 1n);
const lengths = fc.integer({ min: 72, max: f - 2 });

describe.each(toyFields)('chains on %s', (_, F) => {
  const [E0, basis0] = ec.loadCurve(F, special);
  const j = (curve) => F.value(ec.jInvariant(F, curve));

  /** Kani's kernel for an endomorphism of E₀ of degree u·(2^length − u), with `error` added to its matrix. */
  function kaniKernel(u, length, extraTorsion, error = 0n) {
    const n = length + (extraTorsion ? 2 : 0);
    const degree = u * (2n ** BigInt(length) - u);
    const random = shakeRandom(new Uint8Array());
    const theta = representInteger(createAlgebra(p), standardOrder, degree, random, { nonDiagonal: true });
    const [[a, b], bottom] = ec.scaleMatrix(actionOf(special, theta), ec.oddInverse(u, n), n);
    const basis = ec.doubleBasis(F, E0, basis0, f - n);
    const image = ec.applyMatrix(F, E0, basis, [[a + error, b], bottom], n);
    return { curves: [E0, E0], bases: [basis, image], length, extraTorsion };
  }
  const forAll = (arbitraries, law) =>
    fc.assert(
      fc.property(degrees, lengths, ...arbitraries, (...values) => F.scope(() => law(...values))),
      { numRuns: 6 },
    );

  test("the components have the degrees u and 2^n − u, as Kani's lemma says", () =>
    forAll([fc.boolean()], (u, length, extraTorsion) => {
      const factors = productIsogeny(F, kaniKernel(u, length, extraTorsion), { points: basis0 });
      const pairings = factors.map(([curve, basis]) =>
        F.value(ec.tatePairing(F, ec.normalizeCurve(F, curve), basis, f)),
      );
      const expected = [u, 2n ** BigInt(length) - u].map((d) =>
        F.value(power(F, F.element(...special.pairing), d)),
      );
      // Without extra torsion, the choice of square roots may swap the curves.
      if (extraTorsion) expect(pairings).toEqual(expected);
      else expect(pairings.map(String).sort()).toEqual(expected.map(String).sort());
    }));

  test('the identity maps to the identity of both curves', () =>
    forAll([], (u, length) => {
      for (const [, [[X, Z]]] of productIsogeny(F, kaniKernel(u, length, true), {
        points: [ec.identity(F)],
      })) {
        expect([F.isZero(X), F.isZero(Z)]).toEqual([false, true]);
      }
    }));

  test('the strategy changes no curve, and the six models are distinct and isomorphic', () =>
    F.scope(() => {
      const kernel = kaniKernel(2n ** 55n + 1n, 75, true);
      const first = (options) => productIsogeny(F, kernel, options)[0][0];
      const A = (curve) => String(F.value(ec.normalizeCurve(F, curve)[0]));
      expect(A(first({ strategy: goldenStrategy }))).toBe(A(first({ strategy: balancedStrategy })));
      const models = [0, 1, 2, 3, 4, 5].map((index) =>
        first({ random: () => Uint8Array.of(index, 0, 0, 0) }),
      );
      expect(new Set(models.map(A)).size).toBe(6);
      expect(new Set(models.map((curve) => String(j(curve)))).size).toBe(1);
    }));

  test('a kernel that is wrong in any bit below 2^n is refused', () =>
    forAll([fc.nat(71)], (u, length, bit) => {
      expect(productIsogeny(F, kaniKernel(u, length, true, 2n ** BigInt(bit)))).toBeUndefined();
    }));

  test('a wrong length, a diagonal kernel and a chain that is too short are refused', () =>
    F.scope(() => {
      const kernel = kaniKernel(2n ** 55n + 1n, 75, true);
      for (const length of [0, 1, 74, 76]) expect(productIsogeny(F, { ...kernel, length })).toBeUndefined();
      expect(productIsogeny(F, { ...kernel, bases: [kernel.bases[0], kernel.bases[0]] })).toBeUndefined();
    }));
});
