/** A matrix applied to a torsion basis. Variable-time. */
import { type Field, type Fp2, twice } from '@sqisign/gf';
import { type Differences, differencesOf, runChain } from './combination.js';
import { type Curve, ySquared } from './curve.js';
import type { Matrix2, Vector2 } from './matrix.js';
import { affinePoints, type Basis, type Point } from './point.js';
import { differenceQuadratic } from './torsion-basis.js';

/** The coordinates of the new P, Q and P − Q. */
const columnsOf = ([[a, b], [c, d]]: Matrix2): Vector2[] => [
  [a, c],
  [b, d],
  [a - b, c - d],
];

/** As {@link applyMatrix}, but by three chains, which give the official projective scale and cost half as much again. */
export function applyMatrixToScale(
  F: Field,
  curve: Curve,
  basis: Basis,
  matrix: Matrix2,
  n: number,
): Basis | undefined {
  const differences = differencesOf(F, basis);
  if (!differences) return undefined;
  const [P, Q, difference] = columnsOf(matrix).map(
    (column) => runChain(F, curve, differences, column, n, false).point,
  );
  return [P, Q, difference];
}

/** 2·y(R)·y(S), from R, S and R − S with Z = 1. It tells R − S from R + S without a square root. */
function signProduct(F: Field, curve: Curve, R: Point, S: Point, [x]: Point): Fp2 {
  const [a, b] = differenceQuadratic(F, curve, R, S);
  return F.sub(F.mul(a, x), b);
}

/**
 * The points whose coordinates on a basis of the 2^n-torsion are the matrix's columns, and their difference. Returns
 * `undefined` if P, Q, their sum or their difference is the identity or (0, 0), which no basis of order 4 or more has.
 */
export function applyMatrix(
  F: Field,
  curve: Curve,
  basis: Basis,
  matrix: Matrix2,
  n: number,
): Basis | undefined {
  const projective = differencesOf(F, basis);
  if (!projective) return undefined;
  const differences = affinePoints(F, projective) as unknown as Differences;
  const columns = columnsOf(matrix);
  const [R, S] = [0, 1].map((i) => runChain(F, curve, differences, columns[i], n, true));
  const ends = affinePoints(F, [R.point, S.point, R.neighbour, S.neighbour]);
  const difference = ends && differenceOfEnds(F, curve, differences, columns, ends);
  return [R.point, S.point, difference ?? runChain(F, curve, differences, columns[2], n, true).point];
}

/**
 * R − S without a third chain. Each chain's neighbour gives y(R) or y(S) times the y of P or of Q, and the basis gives
 * y(P)·y(Q). Returns `undefined` for the few matrices where that says nothing.
 */
function differenceOfEnds(
  F: Field,
  curve: Curve,
  [P, Q, , difference]: Differences,
  columns: readonly Vector2[],
  ends: readonly Point[],
): Point | undefined {
  const [r, s] = [0, 1].map((i) => {
    const [k, l] = columns[i];
    const along = l & 1n ? Q : P;
    const product = signProduct(F, curve, ends[i], along, ends[i + 2]);
    return { along, product: (k | l) & 1n ? F.neg(product) : product };
  });
  const divisor =
    r.along === s.along ? twice(F, ySquared(F, curve, r.along[0])) : signProduct(F, curve, P, Q, difference);
  const [a, b] = differenceQuadratic(F, curve, ends[0], ends[1]);
  const Z = F.mul(a, divisor);
  return F.isZero(Z) ? undefined : [F.add(F.mul(b, divisor), F.mul(r.product, s.product)), Z];
}
