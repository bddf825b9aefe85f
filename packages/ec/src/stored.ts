/** A curve and a basis as plain data, which outlives the field's scopes. */
import type { Field, Fp2Value } from '@sqisign/gf';
import { type Curve, montgomeryCurve } from './curve.js';
import type { Basis, Point } from './point.js';

/** A curve with three points on it. */
export type CurveWithBasis = readonly [curve: Curve, basis: Basis];

/** The coefficient A, and X and Z of P, Q and P − Q in that order. */
export interface StoredCurve {
  readonly A: Fp2Value;
  readonly basis: readonly Fp2Value[];
}

/** Copies a curve and basis out of the field. */
export const storeCurve = (F: Field, [[A], basis]: CurveWithBasis): StoredCurve => ({
  A: F.value(A),
  basis: basis.flat().map((coordinate) => F.value(coordinate)),
});

/** Brings a curve and basis back, with the same projective scale. Throws a `RangeError` for a singular curve. */
export function loadCurve(F: Field, { A, basis }: StoredCurve): CurveWithBasis {
  const curve = montgomeryCurve(F, F.element(...A));
  if (!curve) throw new RangeError('the curve is singular');
  const point = (i: number): Point => [F.element(...basis[2 * i]), F.element(...basis[2 * i + 1])];
  return [curve, [point(0), point(1), point(2)]];
}
