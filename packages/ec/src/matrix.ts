/** 2×2 matrices modulo a power of two: how maps act on a torsion basis. BigInt, so variable-time. */
import { modInverse } from '@sqisign/mp';

/** The coordinates of a point on a basis. */
export type Vector2 = readonly [bigint, bigint];

/** Two rows. The columns are the coordinates of the images of P and of Q. */
export type Matrix2 = readonly [Vector2, Vector2];

/** The matrix times a scalar, with entries in [0, 2^n). */
export function scaleMatrix([[a, b], [c, d]]: Matrix2, scalar: bigint, n: number): Matrix2 {
  const entry = (x: bigint): bigint => BigInt.asUintN(n, x * scalar);
  return [
    [entry(a), entry(b)],
    [entry(c), entry(d)],
  ];
}

/** The matrix times a column vector, with entries in [0, 2^n). */
export const transform = ([[a, b], [c, d]]: Matrix2, [x, y]: Vector2, n: number): Vector2 => [
  BigInt.asUintN(n, a * x + b * y),
  BigInt.asUintN(n, c * x + d * y),
];

/** The matrix with these columns. */
export const fromColumns = ([a, c]: Vector2, [b, d]: Vector2): Matrix2 => [
  [a, b],
  [c, d],
];

/** The product, with entries in [0, 2^n). */
export const matrixProduct = (left: Matrix2, [[a, b], [c, d]]: Matrix2, n: number): Matrix2 =>
  fromColumns(transform(left, [a, c], n), transform(left, [b, d], n));

/** The determinant, not reduced. */
export const determinant = ([[a, b], [c, d]]: Matrix2): bigint => a * d - b * c;

/** 1/x modulo 2^n. Throws a `RangeError` for an even x. */
export function oddInverse(x: bigint, n: number): bigint {
  const inverse = modInverse(x, 1n << BigInt(n));
  if (inverse === undefined) throw new RangeError('an even number has no inverse modulo a power of two');
  return inverse;
}

/** The inverse modulo 2^n. Throws a `RangeError` for an even determinant. */
export function invertMatrix(matrix: Matrix2, n: number): Matrix2 {
  const [[a, b], [c, d]] = matrix;
  return scaleMatrix(fromColumns([d, -c], [-b, a]), oddInverse(determinant(matrix), n), n);
}

/** The first column with an odd entry, which generates the image if that is cyclic. */
export const oddColumn = ([[a, b], [c, d]]: Matrix2): Vector2 => ((a | c) & 1n ? [a, c] : [b, d]);
