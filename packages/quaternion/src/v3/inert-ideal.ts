/**
 * Left ideals of O₀ as modules over ℤ[i].
 *
 * O₀ is the set of (u + v·j)/2 with u ≡ v·i (mod 2), for Gaussian integers u and v. A left ideal that no integer
 * divides is I·θ, with θ in ℤ[i] and I *inert*: I is the set of (u + v·j)/2 with u ≡ v·z (mod 2N), for one z.
 * So an ideal is three integers, and intersection is the Chinese remainder theorem.
 */
import { gcd, modInverse } from '@sqisign/mp';
import type { Algebra } from '../algebra.js';
import { multiplyVectors, quaternion, type Quaternion } from '../element.js';
import type { Lattice } from '../lattice.js';
import type { Vector4 } from '../matrix.js';
import {
  bar,
  commonFactor,
  type Gaussian,
  inner,
  minus,
  nearest,
  plus,
  quotientMod,
  residue,
  scaled,
  times,
} from './gaussian.js';
import { type HermitianBasis, reduceHermitian } from './hermitian-form.js';

/** The left ideal of O₀ with the basis N, (z + j)/2 over ℤ[i]. */
export interface InertIdeal {
  /** N, which is positive. */
  readonly norm: bigint;
  /** z, with an even real part and an odd imaginary part, both in [0, 2N). 4N divides |z|² + p. */
  readonly root: Gaussian;
}

/** The left ideal `inert`·`factor`. */
export interface FactoredIdeal {
  /** What is left when the factor is taken out. */
  readonly inert: InertIdeal;
  /** An endomorphism of the starting curve, which the isogeny of the whole ideal begins with. */
  readonly factor: Gaussian;
}

/** The ideal that contains N and x + y·i + (i + j)/2, or `undefined` if that has not the norm N, or 0 ≤ x, y < N fails. */
export function inertIdeal({ p }: Algebra, norm: bigint, x: bigint, y: bigint): InertIdeal | undefined {
  if (x < 0n || y < 0n || x >= norm || y >= norm) return undefined;
  const root: Gaussian = [2n * x, 2n * y + 1n];
  return (inner(root, root) + p) % (4n * norm) === 0n ? { norm, root } : undefined;
}

/** The element (u + v·j)/2. */
export function halved([u, v]: readonly Gaussian[]): Quaternion {
  return quaternion([...u, ...v], 2n);
}

/** The ideal as a lattice, on its basis over ℤ[i] and the multiples of that by i. */
export function inertLattice({ norm, root: [x, y] }: InertIdeal): Lattice {
  const basis = [
    [2n * norm, 0n, 0n, 0n],
    [0n, 2n * norm, 0n, 0n],
    [x, y, 1n, 0n],
    [-y, x, 0n, 1n],
  ];
  return { basis, denominator: 2n };
}

/** The root matters modulo this: for an odd norm, its parity tells nothing. */
function modulusOf(norm: bigint): bigint {
  return norm & 1n ? norm : 2n * norm;
}

/** The ideal whose root is congruent to `z`, modulo an odd norm or twice an even one. */
export function withRoot(norm: bigint, z: Gaussian): InertIdeal {
  const [x, y] = residue(z, modulusOf(norm));
  return { norm, root: [x & 1n ? x + norm : x, y & 1n ? y : y + norm] };
}

/**
 * The intersection of two ideals, in which the factor of the first is a factor again. It is `undefined` unless their
 * norms are coprime.
 */
export function intersect({ inert, factor }: FactoredIdeal, other: InertIdeal): FactoredIdeal | undefined {
  const [m, n] = [modulusOf(inert.norm), modulusOf(other.norm)];
  // (z + j)·θ⁻¹ is a left multiple of z·θ̄/θ + j.
  const moved = quotientMod(times(other.root, bar(factor)), factor, n);
  const inverse = modInverse(m, n);
  if (!moved || inverse === undefined) return undefined;
  const lift = residue(scaled(minus(moved, inert.root), inverse), n);
  return { inert: withRoot(inert.norm * other.norm, plus(inert.root, scaled(lift, m))), factor };
}

/**
 * The ideal O₀·`generator` + O₀·n, for an odd n that divides the norm of the generator. The generator, given on 1, i,
 * j, k, must be divisible by no prime factor of n.
 */
export function generatedIdeal(algebra: Algebra, generator: Vector4, n: bigint): FactoredIdeal {
  const [x, y, z, t] = generator.map((entry) => entry % n);
  // u + v·j is (u/θ + (v/θ̄)·j)·θ. An integer gcd first leaves only small numbers to Euclid's algorithm.
  const small = gcd(gcd(n, x * x + y * y), z * z + t * t);
  const factor = [residue([x, y], small), residue([z, -t], small)].reduce(commonFactor, [small, 0n]);
  const size = inner(factor, factor);
  const rest = [...nearest(times([x, y], bar(factor)), size), ...nearest(times([z, t], factor), size)];
  const norm = n / size;
  // Each Gaussian prime of the norm divides the j-part of (m + j)·rest for one residue of m at most.
  for (let m = 0n; m < 1024n; m++) {
    const element = multiplyVectors(algebra, [m, 0n, 1n, 0n], rest);
    const root = quotientMod([element[0], element[1]], [element[2], element[3]], norm);
    if (root) return { inert: withRoot(norm, root), factor };
  }
  throw new RangeError('the generator does not give a cyclic ideal of that norm');
}

/** A reduced basis of the ideal: each vector is [u, v] for (u + v·j)/2, and lengths are norms over the ideal's. */
export function reducedBasis({ p }: Algebra, { norm, root }: InertIdeal): HermitianBasis {
  return reduceHermitian({
    first: [
      [2n * norm, 0n],
      [0n, 0n],
    ],
    second: [root, [1n, 0n]],
    a: norm,
    b: root,
    c: (inner(root, root) + p) / (4n * norm),
  });
}

/** The equivalent ideal of least norm, which is I·ᾱ / N(I) for the returned element α of I. Variable-time. */
export function smallestEquivalent(
  algebra: Algebra,
  ideal: InertIdeal,
): { ideal: InertIdeal; element: Quaternion } {
  // Multiplying the basis by ᾱ / N(I) gives a and (b + j)/2, as the change of basis has determinant 1.
  const { first, a, b } = reducedBasis(algebra, ideal);
  return { ideal: withRoot(a, b), element: halved(first) };
}
