import { shakeRandom } from '@sqisign/common';
import * as ec from '@sqisign/ec/internal';
import { power } from '@sqisign/gf';
import { actionOf, idealOfKernel, idealToIsogeny, imageOfTorsion, kernelOfIdeal } from '@sqisign/id2iso';
import * as Q from '@sqisign/quaternion';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { toy, toyFields } from '../../../test/support/toy.js';

const f = ec.torsionPower(toy.verifier.p);
const algebra = Q.createAlgebra(toy.verifier.p);
const [special] = toy.signer.specialCurves;
const seeds = fc.uint8Array({ minLength: 8, maxLength: 8 });
const scalars = fc.bigInt(0n, 2n ** BigInt(f) - 1n);

test('a kernel gives an ideal of norm 2^f whose kernel it is', () => {
  fc.assert(
    fc.property(scalars, scalars, (x, y) => {
      fc.pre(((x | y) & 1n) === 1n);
      const ideal = idealOfKernel(algebra, special, [x, y]);
      expect(ideal.norm).toBe(2n ** BigInt(f));
      const generator = Q.idealGenerator(algebra, ideal);
      expect(ec.transform(actionOf(special, generator), [x, y], f)).toEqual([0n, 0n]);
      const kernel = kernelOfIdeal(special, generator, f);
      expect(Q.latticeEquals(idealOfKernel(algebra, special, kernel).lattice, ideal.lattice)).toBe(true);
    }),
  );
});

describe.each(toyFields)('ideals to isogenies on %s', (_, F) => {
  const j = (curve) => F.value(ec.jInvariant(F, ec.projective(F, curve)));
  function translate(ideal, random) {
    const isogeny = idealToIsogeny({ F, algebra, tables: { ...toy.signer, boxSize: 4 }, random }, ideal);
    fc.pre(isogeny !== undefined);
    return imageOfTorsion(F, isogeny, f);
  }
  const forAll = (arbitraries, law) =>
    fc.assert(
      fc.property(seeds, ...arbitraries, (seed, ...values) =>
        F.scope(() => law(shakeRandom(seed), ...values)),
      ),
      { numRuns: 4 },
    );

  test('the degree is the norm, and equivalent ideals reach one curve', () =>
    forAll([], (random) => {
      const ideal = Q.randomIdealOfPrimeNorm(algebra, toy.signer.secretDegree, random);
      const [curve, basis] = translate(ideal, random);
      expect(F.value(ec.tatePairing(F, curve, basis, f))).toEqual(
        F.value(power(F, F.element(...special.pairing), ideal.norm)),
      );
      expect(j(translate(Q.primeNormEquivalent(algebra, ideal, 64, random), random)[0])).toEqual(j(curve));
    }));

  test('the ideal of a kernel leads where the isogeny of that kernel does', () =>
    forAll([fc.bigInt(2n ** 90n, 2n ** 100n)], (random, k) => {
      const [E0, basis] = ec.loadCurve(F, special);
      const [end] = ec.evenIsogeny(F, E0, ec.addMultiple(F, E0, basis, k, f), f);
      const ideal = Q.primeNormEquivalent(algebra, idealOfKernel(algebra, special, [1n, k]), 64, random);
      expect(j(translate(ideal, random)[0])).toEqual(j(ec.normalizeCurve(F, end)));
    }));
});
