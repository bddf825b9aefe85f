import * as ec from '@sqisign/ec/internal';
import { power } from '@sqisign/gf';
import { createWasmField } from '@sqisign/gf/opt';
import { actionOf } from '@sqisign/id2iso';
import { isPrime } from '@sqisign/mp';
import * as Q from '@sqisign/quaternion';
import { describe, expect, test } from 'vitest';

describe.each(['lvl1', 'lvl3', 'lvl5'])('the tables of %s', async (name) => {
  const { verifier } = await import(`@sqisign/precomp/${name}/verifier`);
  const { signer } = await import(`@sqisign/precomp/${name}/signer`);
  const { p } = verifier;
  const f = ec.torsionPower(p);
  const F = createWasmField(p);
  const algebra = Q.createAlgebra(p);
  const [E0] = signer.specialCurves;
  const j = Q.quaternion([0n, 0n, 1n, 0n]);
  const elements = ({ basis, denominator }) => basis.map((row) => Q.quaternion(row, denominator));

  test('the primes are prime, and both tables have the same basis of E₀', () => {
    expect([p, signer.secretDegree, signer.primeCofactor].map((n) => isPrime(n))).toEqual([true, true, true]);
    expect(verifier.specialBasis).toEqual([E0.basis[0], E0.basis[2]]);
  });

  test('on E₀, i acts as x ↦ −x', () => {
    const [curve, basis] = ec.loadCurve(F, E0);
    ec.applyMatrix(F, curve, basis, actionOf(E0, E0.order.sqrtMinusQ), f).forEach((image, i) =>
      expect(ec.samePoint(F, image, [F.neg(basis[i][0]), basis[i][1]])).toBe(true),
    );
  });

  describe.each(signer.specialCurves.map((special) => [special.order.q, special]))('q = %s', (q, special) => {
    const { order, connectingIdeal } = special;
    const [curve, basis] = ec.loadCurve(F, special);

    test('the order is a maximal order in which ω² = −q', () => {
      expect(Q.latticeEquals(Q.latticeProduct(algebra, order.lattice, order.lattice), order.lattice)).toBe(
        true,
      );
      const common = Q.latticeIntersection(order.lattice, Q.standardOrder.lattice);
      expect(Q.latticeIndex(common, order.lattice)).toBe(Q.latticeIndex(common, Q.standardOrder.lattice));
      const square = Q.multiply(algebra, order.sqrtMinusQ, order.sqrtMinusQ);
      expect(Q.equals(square, Q.quaternion([-q, 0n, 0n, 0n]))).toBe(true);
    });

    test('the action respects products, and its determinant is the norm', () => {
      for (const x of elements(order.lattice)) {
        expect(BigInt.asUintN(f, ec.determinant(actionOf(special, x)) - Q.norm(algebra, x))).toBe(0n);
        for (const y of elements(order.lattice)) {
          expect(ec.matrixProduct(actionOf(special, x), actionOf(special, y), f)).toEqual(
            ec.scaleMatrix(actionOf(special, Q.multiply(algebra, x, y)), 1n, f),
          );
        }
      }
    });

    test('j acts as the Frobenius', () => {
      ec.applyMatrix(F, curve, basis, actionOf(special, j), f).forEach((image, i) =>
        expect(
          ec.samePoint(
            F,
            image,
            basis[i].map((coordinate) => F.conjugate(coordinate)),
          ),
        ).toBe(true),
      );
    });

    test('the basis pairs as the image of that of E₀ under an isogeny of the connecting norm', () => {
      expect(ec.spanTorsion(F, curve, basis[0], basis[1], f)).toBe(true);
      expect(F.value(ec.tatePairing(F, curve, basis, f))).toEqual(special.pairing);
      expect(F.value(power(F, F.element(...E0.pairing), connectingIdeal.norm))).toEqual(special.pairing);
      expect(ec.orientation(F, curve, basis)).toBe(special.orientation);
    });

    test('the connecting ideal is a left ideal of O₀ of the stated odd norm', () => {
      const { lattice, norm } = connectingIdeal;
      expect(Q.latticeEquals(Q.latticeProduct(algebra, Q.standardOrder.lattice, lattice), lattice)).toBe(
        true,
      );
      expect(Q.latticeIndex(lattice, Q.standardOrder.lattice)).toBe(norm * norm);
      expect(norm % 2n).toBe(1n);
    });
  });
});
