import { bar, type Gaussian, inner, minus, nearest, scaled, times } from './gaussian.js';

/**
 * A basis of a module of rank 2 over ℤ[i], with the positive definite form that gives s·first + t·second the
 * length a·|s|² + Re(s̄·t·b) + c·|t|². With `b` real, it serves as well for a lattice of rank 2 over ℤ.
 */
export interface HermitianBasis {
  /** The coordinates of the first vector. */
  readonly first: readonly Gaussian[];
  /** The coordinates of the second. */
  readonly second: readonly Gaussian[];
  /** The length of the first vector. */
  readonly a: bigint;
  /** Twice the product of the second vector with the first. */
  readonly b: Gaussian;
  /** The length of the second vector. */
  readonly c: bigint;
}

/**
 * Lagrange's reduction, by steps of determinant 1: a ≤ c, and neither part of b exceeds a in size. The first vector
 * is then a shortest one. Variable-time.
 */
export function reduceHermitian({ first, second, a, b, c }: HermitianBasis): HermitianBasis {
  for (;;) {
    const quotient = nearest(b, 2n * a);
    const shift = scaled(quotient, a);
    const midway = minus(b, shift);
    c -= inner(quotient, midway);
    b = minus(midway, shift);
    const shorter = second.map((x, i) => minus(x, times(quotient, first[i])));
    if (a <= c) return { first, second: shorter, a, b, c };
    [first, second] = [shorter, first.map((x) => scaled(x, -1n))];
    [a, b, c] = [c, scaled(bar(b), -1n), a];
  }
}
