/** Cyclic isogenies of degree 2^n, as chains of 4-isogenies with one 2-isogeny last if n is odd. */
import { type Arithmetic, type Field, type Fp2, sqrt, twice } from '@sqisign/gf';
import { type Curve, fourTimes, normalizeCurve, projective, type ProjectiveCurve } from './curve.js';
import { doubleRepeatedly, doubleRepeatedlyOn, hasOrder, type Point } from './point.js';
import type { CurveWithBasis } from './stored.js';

/** Where an isogeny leads, and where it takes the points that it was given. */
export type Image = readonly [codomain: ProjectiveCurve, points: readonly Point[]];

/** The codomain normalised, with its points, for an isogeny that was given the three of a basis. */
export const normalizeImage = (
  F: Field,
  [codomain, [P, Q, difference]]: readonly [...Image, ...unknown[]],
): CurveWithBasis => [normalizeCurve(F, codomain), [P, Q, difference]];

/** For a kernel generator (X : Z): X − Z, X + Z and 4Z². */
type FourIsogeny = readonly [Fp2, Fp2, Fp2];

function fourIsogeny(F: Arithmetic, [X, Z]: Point): readonly [...FourIsogeny, ...ProjectiveCurve] {
  const Z2 = F.sqr(Z);
  const Z4 = F.sqr(Z2);
  return [F.sub(X, Z), F.add(X, Z), fourTimes(F, Z2), F.sub(Z4, F.sqr(F.sqr(X))), Z4];
}

function evaluateFourIsogeny(F: Arithmetic, [X, Z]: Point, [minus, plus, fourZ2]: FourIsogeny): Point {
  const [sum, difference] = [F.add(X, Z), F.sub(X, Z)];
  const [u, v] = [F.mul(sum, minus), F.mul(difference, plus)];
  const cross = F.mul(F.mul(sum, difference), fourZ2);
  const [even, odd] = [F.sqr(F.add(u, v)), F.sqr(F.sub(u, v))];
  return [F.mul(F.add(cross, even), even), F.mul(F.sub(cross, odd), odd)];
}

/** The 2-isogeny whose kernel is (X : Z), other than (0, 0). */
function twoIsogeny(F: Field, [X, Z]: Point, points: readonly Point[]): Image {
  return [
    [F.sub(F.sqr(Z), F.sqr(X)), F.sqr(Z)],
    points.map(([x, z]) => [
      F.mul(x, F.sub(F.mul(x, X), F.mul(z, Z))),
      F.mul(z, F.sub(F.mul(x, Z), F.mul(z, X))),
    ]),
  ];
}

/** The 2-isogeny whose kernel is (0, 0): x ↦ (x² + A·x + 1)/(s·x) with s² = A² − 4, onto the curve −2A/s. */
function twoIsogenyFromOrigin(F: Field, [A]: Curve, points: readonly Point[]): Image | undefined {
  const s = sqrt(F, F.sub(F.sqr(A), F.element(4n)));
  if (s === undefined) return undefined;
  return [
    [F.sub(s, A), twice(F, s)],
    points.map(([x, z]) => [F.add(F.mul(x, F.add(x, F.mul(A, z))), F.sqr(z)), F.mul(s, F.mul(x, z))]),
  ];
}

/**
 * The isogeny whose kernel `generator` spans, for n ≥ 1. Returns `undefined` unless the generator has order exactly
 * 2^n and does not lie above (0, 0). The Montgomery model of the codomain is part of the scheme.
 */
export function evenIsogeny(
  F: Field,
  curve: Curve,
  generator: Point,
  n: number,
  points: readonly Point[] = [],
): Image | undefined {
  let codomain = projective(F, curve);
  // Multiples of the generator, each with the exponent of its order. The last has the smallest.
  let multiples = [generator];
  const orders = [n];
  for (let remaining = n; remaining > 0; remaining -= 2) {
    for (let order = orders[orders.length - 1]; order > 2; orders.push(order)) {
      const doublings = Math.max(2 * Math.floor(0.22 * order), 2 - (order & 1)) | (order & 1);
      const last = multiples[multiples.length - 1];
      multiples.push(
        remaining === n
          ? doubleRepeatedly(F, curve, last, doublings)
          : doubleRepeatedlyOn(F, codomain, last, doublings),
      );
      order -= doublings;
    }
    const kernel = multiples.pop() as Point;
    const order = orders.pop() as number;
    // Each step takes the rest of the 2-torsion to (0, 0), so only the first kernel can be a bad one.
    if (remaining === n) {
      const two = doubleRepeatedly(F, curve, kernel, order - 1);
      if (!hasOrder(F, curve, two, 1) || F.isZero(two[0])) return undefined;
    }
    if (order === 1) return twoIsogeny(F, kernel, points);

    const [minus, plus, fourZ2, numerator, denominator] = F.run(fourIsogeny, kernel);
    const isogeny: FourIsogeny = [minus, plus, fourZ2];
    const evaluate = (P: Point): Point => F.run(evaluateFourIsogeny, P, isogeny);
    codomain = [numerator, denominator];
    multiples = multiples.map(evaluate);
    points = points.map(evaluate);
    for (let i = 0; i < orders.length; i++) orders[i] -= 2;
  }
  return [codomain, points];
}

/**
 * Like {@link evenIsogeny}, but the generator may lie above (0, 0). That costs a square root, and leaves the model of
 * the codomain to this function.
 */
export function anyEvenIsogeny(
  F: Field,
  curve: Curve,
  generator: Point,
  n: number,
  points: readonly Point[] = [],
): Image | undefined {
  const [X, Z] = doubleRepeatedly(F, curve, generator, n - 1);
  if (!F.isZero(X) || F.isZero(Z)) return evenIsogeny(F, curve, generator, n, points);
  const first = twoIsogenyFromOrigin(F, curve, [generator, ...points]);
  if (!first) return undefined;
  const [codomain, [image, ...images]] = first;
  return n === 1 ? [codomain, images] : evenIsogeny(F, normalizeCurve(F, codomain), image, n - 1, images);
}
