/** Coordinates of torsion points on a basis, through pairings and logarithms of 2^n-th roots of unity. Variable-time. */
import { equal, type Field, type Fp2, squareRepeatedly } from '@sqisign/gf';
import type { Curve } from './curve.js';
import { forgetSign, type JacobianPoint, liftBasis, sumAndDifference } from './jacobian.js';
import { fromColumns, type Matrix2, type Vector2 } from './matrix.js';
import { tatePairing } from './pairing.js';
import type { Basis } from './point.js';
import { torsionPower } from './torsion-basis.js';

/**
 * The logarithm to a base of order exactly 2^n, for 1 ≤ n ≤ f, by halving the range (Pohlig and Hellman). Its argument
 * must be a power of the base.
 */
export function logarithmTo(F: Field, base: Fp2, n: number): (root: Fp2) => bigint {
  // base^(−2^i). The inverse of a root of unity whose order divides p + 1 is its conjugate.
  const inversePowers = [F.conjugate(base)];
  while (inversePowers.length < n) inversePowers.push(F.sqr(inversePowers[inversePowers.length - 1]));

  /** Appends the `length` bits of the logarithm of `root` to the base base^(2^(n − length)), lowest first. */
  function solve(root: Fp2, length: number, bits: number[]): number[] {
    if (length === 1) return (bits.push(equal(F, root, F.one) ? 0 : 1), bits);
    const [start, low] = [bits.length, length >> 1];
    solve(squareRepeatedly(F, root, length - low), low, bits);
    for (let i = 0; i < low; i++) if (bits[start + i]) root = F.mul(root, inversePowers[n - length + i]);
    return solve(root, length - low, bits);
  }
  return (root) => F.scope(() => BigInt(`0b${solve(root, n, []).reverse().join('')}`));
}

/**
 * The matrix whose columns are the coordinates of the two `points`, of order 2^n with 2 ≤ n ≤ f, on 2^(f − n) times a
 * `basis` of E[2^f]. Its sign comes from giving the first point of each the canonical y. Throws a `RangeError` if
 * either lies on the twist.
 */
export function coordinatesOn(F: Field, curve: Curve, basis: Basis, points: Basis, n: number): Matrix2 {
  return F.scope(() => {
    const [liftedBasis, liftedPoints] = [liftBasis(F, curve, basis), liftBasis(F, curve, points)];
    if (!liftedBasis || !liftedPoints) throw new RangeError('the points are not on the curve');
    const [P, Q] = liftedBasis;
    const f = torsionPower(F.p);
    const logarithm = logarithmTo(F, squareRepeatedly(F, tatePairing(F, curve, basis, f), f - n), n);

    function pair(R: JacobianPoint, S: JacobianPoint): Fp2 {
      const [u, v, w] = sumAndDifference(F, curve, R, S);
      if (F.isZero(w)) return F.one;
      return tatePairing(F, curve, [forgetSign(F, R), forgetSign(F, S), [F.add(u, v), w]], n);
    }
    // For R = a·P + b·Q, the pairing with Q is the base to the a, and that with P the base to the −b.
    const column = (R: JacobianPoint): Vector2 => [logarithm(pair(R, Q)), logarithm(F.conjugate(pair(R, P)))];
    return fromColumns(column(liftedPoints[0]), column(liftedPoints[1]));
  });
}
