/**
 * The third round's canonical basis of E[2^n]. It starts from the entangled points of the second round, but doubles
 * them down before it chooses their difference, and makes that choice whatever their projective scale.
 */
import { type Field, principalSqrt } from '@sqisign/gf';
import type { Curve } from '../curve.js';
import { type Basis, differentialAdd, doubleRepeatedly, type Point, samePoint } from '../point.js';
import { differenceQuadratic, entangledPoints, torsionPower } from '../torsion-basis.js';

/** The canonical one of P + Q and P − Q, or `undefined` if neither has its x in Fp2. */
function scaleFreeDifference(F: Field, curve: Curve, P: Point, Q: Point): Point | undefined {
  const coefficients = differenceQuadratic(F, curve, P, Q);
  // The leading coefficient becomes a square in Fp, and the principal root commutes with those.
  const [a, b, c] = coefficients.map((x) => F.mul(x, F.conjugate(coefficients[0])));
  const root = principalSqrt(F, F.sub(F.sqr(b), F.mul(a, c)));
  return root === undefined ? undefined : [F.sub(b, root), a];
}

/** The canonical basis of the torsion that two entangled points span once they are doubled `doublings` times. */
function spannedBy(F: Field, curve: Curve, points: readonly Point[], doublings: number): Basis | undefined {
  const [P, difference] = points.map((R) => doubleRepeatedly(F, curve, R, doublings));
  const Q = scaleFreeDifference(F, curve, P, difference);
  return Q && [P, Q, difference];
}

/**
 * The basis of E[2^n] that a hint byte names, for 2 ≤ n ≤ f, or `undefined` if it names none, as on the curve A = 0.
 * A false hint, or a curve that is not supersingular, may give points that are no basis: callers must check the orders
 * that they rely on.
 */
export function canonicalBasis(F: Field, curve: Curve, hint: number, n: number): Basis | undefined {
  const points = entangledPoints(F, curve, hint);
  return points && spannedBy(F, curve, points, torsionPower(F.p) - n);
}

/** A basis of E[2^f] that doubles down to the {@link canonicalBasis} of E[2^n]. Pairings need one of full order. */
export function basisAboveCanonical(F: Field, curve: Curve, hint: number, n: number): Basis | undefined {
  const doublings = torsionPower(F.p) - n;
  const points = entangledPoints(F, curve, hint);
  const [full, canonical] = [0, doublings].map((k) => points && spannedBy(F, curve, points, k));
  if (!full || !canonical) return undefined;
  const [P, Q, difference] = full;
  const agrees = samePoint(F, doubleRepeatedly(F, curve, Q, doublings), canonical[1]);
  return [P, agrees ? Q : differentialAdd(F, P, difference, Q), difference];
}
