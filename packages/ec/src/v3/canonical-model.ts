/**
 * The one Montgomery model of a curve that the third round publishes. A curve has six, one for each pair ±T of points
 * of order 4 that can be moved to x = 1; the canonical one has the greatest coefficient.
 */
import { type Field, type Fp2, type Fp2Value, invertAll, twice } from '@sqisign/gf';
import { type Curve, montgomeryCurve } from '../curve.js';
import type { Point } from '../point.js';

/** A model of a curve, and the isomorphism onto it. */
export interface Model {
  readonly curve: Curve;
  transport(P: Point): Point;
}

/** The order on Fp2: by the imaginary part, then by the real part. */
const isGreater = (a: Fp2Value, b: Fp2Value): boolean => (a[1] === b[1] ? a[0] > b[0] : a[1] > b[1]);

/**
 * The canonical model of the one Montgomery curve on which `T` has order 4 and does not lie above (0, 0), or
 * `undefined` if there is no such curve. Variable-time.
 */
export function canonicalModel(F: Field, [X, Z]: Point): Model | undefined {
  // 2·T has x = plus/cross, and T lies minus/cross beyond it. The third point of order 2 has x = cross/plus.
  const [plus, minus, cross] = [F.add(F.sqr(X), F.sqr(Z)), F.sub(F.sqr(X), F.sqr(Z)), twice(F, F.mul(X, Z))];
  const [plus2, minus2, cross2] = [F.sqr(plus), F.sqr(minus), F.sqr(cross)];
  // Each model has A = numerator/(other·divisor), and takes x to (scale·x − shift)/divisor.
  const models = [
    { numerator: F.neg(F.add(plus2, cross2)), other: cross, scale: plus, shift: F.zero, divisor: plus },
    { numerator: F.add(plus2, minus2), other: plus, scale: cross, shift: plus, divisor: minus },
    { numerator: F.sub(cross2, minus2), other: cross, scale: plus, shift: cross, divisor: F.timesI(minus) },
  ];
  const inverses = invertAll(
    F,
    models.map(({ other, divisor }) => F.mul(other, divisor)),
  );
  if (!inverses) return undefined;

  // Negating x negates A.
  const candidates = models.flatMap(({ numerator, scale, shift, divisor }, i) =>
    [(a: Fp2) => a, (a: Fp2) => F.neg(a)].map((signed) => {
      const A = signed(F.mul(numerator, inverses[i]));
      return { A, value: F.value(A), scale, shift, divisor: signed(divisor) };
    }),
  );
  const { A, scale, shift, divisor } = candidates.reduce((a, b) => (isGreater(b.value, a.value) ? b : a));
  const curve = montgomeryCurve(F, A);
  return (
    curve && { curve, transport: ([x, z]) => [F.sub(F.mul(scale, x), F.mul(shift, z)), F.mul(divisor, z)] }
  );
}
