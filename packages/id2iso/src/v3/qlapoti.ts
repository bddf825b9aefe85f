/**
 * Qlapoti's norm equation: two ideals in one class whose odd norms add up to a power of two.
 *
 * Let the ideal have the norm N and contain α = (u + v·j)/2, of norm N·r. Its elements β = N·w + λ·α, for w in ℤ[i]
 * and an integer λ, have the norm N·(N·|w|² + λ·⟨u, w⟩ + λ²·r). For two with the same λ, write σ = w₁ + w₂ and
 * Δ = w₁ − w₂. The equation is then
 *
 *     N·(|σ|² + |Δ|²)/2 + λ·⟨u, σ⟩ + 2·λ²·r = 2^e.
 *
 * Modulo N it is linear in σ: a closest-vector problem in the plane. What is left asks for a sum of two squares.
 */
import { cornacchia, isPrime, isqrt, mod, modInverse } from '@sqisign/mp';
import {
  type Algebra,
  conjugate,
  divide,
  multiply,
  norm,
  normalize,
  type Quaternion,
} from '@sqisign/quaternion';
import {
  type Gaussian,
  gaussian,
  halved,
  type InertIdeal,
  reduceHermitian,
  smallestEquivalent,
} from '@sqisign/quaternion/v3';

const { inner, minus, plus, scaled, times } = gaussian;

/** Isogenies φ₁ and φ₂ from E₀ to the curve of an ideal, whose odd degrees add up to 2^e. */
export interface IsogenyPair {
  /** The element of the ideal that goes out along the ideal's isogeny and back along φ₁. */
  readonly element: Quaternion;
  /** The degree of φ₁. */
  readonly degree: bigint;
  /** Out along φ₁ and back along φ₂. Modulo 2 it is no automorphism of E₀, so its Kani isogeny starts by gluing. */
  readonly endomorphism: Quaternion;
}

/** An element α = (u + v·j)/2 of the ideal, and the means to solve ⟨u, σ⟩ ≡ τ (mod 4N) with a short σ. */
interface Plane {
  readonly u: Gaussian;
  readonly v: Gaussian;
  /** A reduced basis of the solutions for τ = 0. Its determinant is 4N. */
  readonly basis: readonly Gaussian[];
  /** 4N times the coordinates on that basis of a solution for τ = 1. */
  readonly unit: readonly bigint[];
}

/** Planes for v = m + i, with m even and growing. Only those whose lattice is nearly square are worth searching. */
function* planes({ norm: n, root }: InertIdeal): Generator<Plane> {
  const modulus = 4n * n;
  for (let m = 0n, attempt = 0; attempt < 256; m += 2n, attempt++) {
    const v: Gaussian = [m, 1n];
    const u = times(v, root);
    const inverse = modInverse(u[0], modulus);
    if (inverse === undefined) continue;
    const slope = mod(-u[1] * inverse, modulus);
    const { first, second, a } = reduceHermitian({
      first: [[modulus, 0n]],
      second: [[slope, 1n]],
      a: modulus * modulus,
      b: [2n * modulus * slope, 0n],
      c: slope * slope + 1n,
    });
    if (2n * a >= n)
      yield { u, v, basis: [first[0], second[0]], unit: [inverse * second[0][1], -inverse * first[0][1]] };
    // A short vector grows with |v|, so this brings it to about √N.
    else m = isqrt((n * inner(v, v)) / a) & ~1n;
  }
}

/** Values of λ to try in one plane: about a hundred times as many as are needed on average. */
const patience = 1 << 19;

/** 1/a modulo m, of either sign, or `undefined` if they share a factor. Both are below 2^26. */
function smallInverse(a: number, m: number): number | undefined {
  let [u, v] = [1, 0];
  while (m !== 0) {
    const [quotient, next] = [Math.floor(a / m), a % m];
    const coefficient = u - quotient * v;
    a = m;
    m = next;
    u = v;
    v = coefficient;
  }
  return a === 1 ? u : undefined;
}

/**
 * The odd λ, prime to N, for which τ = `constant`/λ − `slope`·λ has a σ with |σ|² below about `bound`. Nine in ten have
 * none. It only takes the fractional parts of σ's coordinates to see that, and doubles hold enough of those.
 */
function* promising(
  { basis, unit }: Plane,
  modulus: bigint,
  [constant, slope]: readonly bigint[],
  bound: bigint,
): Generator<bigint> {
  const [constants, slopes] = [constant, slope].map((factor) => unit.map((x) => mod(factor * x, modulus)));
  const [offsets, steps] = [constants, slopes].map((parts) => parts.map((x) => Number(x) / Number(modulus)));
  const [[a, b], [c, d]] = basis.map((vector) => vector.map(Number));
  const limit = Number(bound);
  const coordinate = (i: number, lambda: number, inverse: number): number => {
    // To divide by λ, first add the multiple of the modulus that makes the division exact.
    const multiple = (-Number(constants[i] % BigInt(lambda)) * inverse) % lambda;
    const value = (offsets[i] + multiple) / lambda - steps[i] * lambda;
    return value - Math.round(value);
  };
  for (let lambda = 1; lambda < patience; lambda += 2) {
    const inverse = smallInverse(Number(modulus % BigInt(lambda)), lambda);
    if (inverse === undefined) continue;
    const [x, y] = [coordinate(0, lambda, inverse), coordinate(1, lambda, inverse)];
    if ((x * a + y * c) ** 2 + (x * b + y * d) ** 2 < limit) yield BigInt(lambda);
  }
}

/** β₁ and β₂, as [u, v] for (u + v·j)/2. */
function searchPlane(
  { p, engine }: Algebra,
  n: bigint,
  total: bigint,
  plane: Plane,
): Gaussian[][] | undefined {
  const { u, v, basis, unit } = plane;
  const modulus = 4n * n;
  const r = (inner(u, u) + p * inner(v, v)) / modulus;
  // This residue of |w₁|² + |w₂|² modulo 4 makes both degrees odd.
  const constant = total - (r & 1n ? 1n : 3n) * n;
  for (const lambda of promising(plane, modulus, [constant, 2n * r], (2n * total) / n)) {
    const used = 2n * lambda * lambda * r;
    if (used >= total) break;
    const target = ((constant - used) * (modInverse(lambda, modulus) as bigint)) % modulus;
    const [x, y] = unit.map((coordinate) => mod(target * coordinate + 2n * n, modulus) - 2n * n);
    const sum = gaussian.nearest(plus(scaled(basis[0], x), scaled(basis[1], y)), modulus);
    if (((sum[0] ^ sum[1]) & 1n) === 0n) continue;
    const rest = (2n * (total - used - lambda * inner(u, sum))) / n - inner(sum, sum);
    const squares = rest > 0n && isPrime(rest, engine) && cornacchia(1n, rest, engine);
    if (!squares) continue;
    const difference: Gaussian = (squares[0] ^ sum[0]) & 1n ? [squares[1], squares[0]] : squares;
    return [plus(sum, difference), minus(sum, difference)].map((twice) => [
      plus(scaled(twice, n), scaled(u, lambda)),
      scaled(v, lambda),
    ]);
  }
  return undefined;
}

/**
 * Solves the equation for the class of `ideal`, where 2^e is not much less than p. It draws no randomness. The result
 * is `undefined` only for a class that holds an ideal of tiny norm, which a random one does not. Variable-time.
 */
export function findIsogenyPair(algebra: Algebra, ideal: InertIdeal, e: number): IsogenyPair | undefined {
  const smallest = smallestEquivalent(algebra, ideal);
  const n = smallest.ideal.norm;
  const over = (x: Quaternion, y: Quaternion): Quaternion => normalize(divide(multiply(algebra, x, y), n));
  let searched = 0;
  for (const plane of planes(smallest.ideal)) {
    const solution = searchPlane(algebra, n, 1n << BigInt(e), plane);
    if (solution) {
      const [first, second] = solution.map(halved);
      return {
        element: over(first, smallest.element),
        degree: norm(algebra, first) / n,
        endomorphism: over(second, conjugate(first)),
      };
    }
    if (++searched === 4) break;
  }
  return undefined;
}
