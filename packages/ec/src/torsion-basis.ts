/**
 * The canonical basis of E[2^f] on a supersingular curve, where p + 1 = cofactor·2^f.
 *
 * If x is on the curve and is no square, then so is −A − x, and the two points are independent and of the greatest
 * even order (the entangled bases of Zanon et al.). A hint says which candidate for x is the first that works.
 */
import { type Field, type Fp2, type Fp2Value, isSquare, sqrt, twice } from '@sqisign/gf';
import { bitLength, jacobi, modInverse, twoAdicValuation } from '@sqisign/mp';
import { type Curve, ySquared } from './curve.js';
import { multiplyPoint } from './ladder.js';
import type { Basis, Point } from './point.js';

/** The x-coordinates of a basis of the curve A = 0, which the search cannot serve. */
export type SpecialBasis = readonly [P: Fp2Value, Q: Fp2Value];

/** A hint has seven bits for the candidate's number; zero stands for all the later ones. */
const firstUnnamed = 128;

/** One candidate in four works, or better. A hostile curve gets no more than this many. */
const lastCandidate = 512;

/** f, the exponent of the rational 2-power torsion. */
export const torsionPower = (p: bigint): number => twoAdicValuation(p + 1n);

/** The odd part of p + 1. */
export const oddCofactor = (p: bigint): bigint => (p + 1n) >> BigInt(torsionPower(p));

/** a, b and c such that the x-coordinates of P + Q and P − Q are the roots of a·x² − 2b·x + c. */
export function differenceQuadratic(F: Field, [A]: Curve, P: Point, Q: Point): readonly Fp2[] {
  const [xx, zz, xz, zx] = [F.mul(P[0], Q[0]), F.mul(P[1], Q[1]), F.mul(P[0], Q[1]), F.mul(P[1], Q[0])];
  return [
    F.sqr(F.sub(xz, zx)),
    F.add(F.mul(F.add(xx, zz), F.add(xz, zx)), twice(F, F.mul(A, F.mul(xz, zx)))),
    F.sqr(F.sub(xx, zz)),
  ];
}

/** The canonical one of P + Q and P − Q, or `undefined` if neither has its x in Fp2. */
export function canonicalDifference(F: Field, curve: Curve, P: Point, Q: Point): Point | undefined {
  // The common factor decides which root is the canonical one.
  const factor = F.sqr(F.conjugate(F.mul(P[1], Q[1])));
  const [a, b, c] = differenceQuadratic(F, curve, P, Q).map((x) => F.mul(factor, x));
  const root = sqrt(F, F.sub(F.sqr(b), F.mul(a, c)));
  return root === undefined ? undefined : [F.add(b, root), a];
}

/** The odd cofactor times the point with this x. */
export function clearCofactor(F: Field, curve: Curve, x: Fp2): Point {
  const cofactor = oddCofactor(F.p);
  return multiplyPoint(F, curve, [x, F.one], cofactor, bitLength(cofactor));
}

/** Candidate n: −A/(1 + n·i) if A is a square, and n·A if it is not. */
function candidate(F: Field, [A]: Curve, squareA: boolean, n: bigint): Fp2 {
  if (!squareA) return F.mul(A, F.element(n));
  const inverseNorm = modInverse(1n + n * n, F.p) ?? 0n;
  return F.mul(A, F.element(-inverseNorm, n * inverseNorm));
}

/** The number of the first candidate from `start` that is on the curve and, going by `squareA`, no square. */
function search(F: Field, curve: Curve, squareA: boolean, start: number): number | undefined {
  for (let n = BigInt(start); n <= lastCandidate; n++) {
    if (squareA && jacobi(1n + n * n, F.p) !== -1) continue;
    if (isSquare(F, ySquared(F, curve, candidate(F, curve, squareA, n)))) return Number(n);
  }
  return undefined;
}

/** The two entangled points that a hint byte names, or `undefined` if it names none, as for A = 0. */
export function entangledPoints(F: Field, curve: Curve, hint: number): readonly Point[] | undefined {
  if (F.isZero(curve[0])) return undefined;
  const squareA = (hint & 1) === 1;
  const n = hint >> 1 || search(F, curve, squareA, firstUnnamed);
  if (n === undefined) return undefined;
  const x = candidate(F, curve, squareA, BigInt(n));
  return [x, F.neg(F.add(curve[0], x))].map((entangled) => clearCofactor(F, curve, entangled));
}

/**
 * The basis that a hint byte names, or `undefined` if it names none. A false hint, or a curve that is not
 * supersingular, may give points that are no basis: callers must check the orders that they rely on.
 */
export function basisFromHint(
  F: Field,
  curve: Curve,
  hint: number,
  special: SpecialBasis,
): Basis | undefined {
  if (F.isZero(curve[0])) {
    const [P, Q] = special.map((x): Point => [F.element(...x), F.one]);
    const difference = canonicalDifference(F, curve, P, Q);
    return hint === 0 ? difference && [P, Q, difference] : undefined;
  }
  const points = entangledPoints(F, curve, hint);
  if (!points) return undefined;
  const [P, difference] = points;
  // Neither entangled point lies above (0, 0), so Q does, and no P + k·Q does.
  const Q = canonicalDifference(F, curve, P, difference);
  return Q && [P, Q, difference];
}

/** The hint that names a supersingular curve's canonical basis. Variable-time. */
export function basisHint(F: Field, curve: Curve): number {
  if (F.isZero(curve[0])) return 0;
  const squareA = isSquare(F, curve[0]);
  const n = search(F, curve, squareA, 1) ?? firstUnnamed;
  return (n < firstUnnamed ? 2 * n : 0) + Number(squareA);
}
