/** Random ideals, drawn exactly as the third round of SQIsign draws them. Everything here is variable-time. */
import { type RandomSource, RandomSourceError } from '@sqisign/common';
import { bitLength, cornacchia, gcd, isPrime, isqrt, jacobi, sqrtMod } from '@sqisign/mp';
import type { Algebra } from '../algebra.js';
import { conjugateVector, innerProduct, multiplyVectors } from '../element.js';
import { combine, commonDivisor, dot, type Vector4 } from '../matrix.js';
import { drawCentred, drawInteger } from './draw.js';
import { bar, type Gaussian, times, turningUnit } from './gaussian.js';
import {
  type FactoredIdeal,
  generatedIdeal,
  type InertIdeal,
  reducedBasis,
  withRoot,
} from './inert-ideal.js';

/** The first draw that `accept`s. Each must do so with probability 1/32 or more, so that 4,096 failures accuse the source. */
function drawUntil<T>(draw: () => T, accept: (drawn: T) => boolean): T {
  for (let attempt = 0; attempt < 4096; attempt++) {
    const drawn = draw();
    if (accept(drawn)) return drawn;
  }
  throw new RandomSourceError('the random source never gave a usable integer');
}

/**
 * A random inert ideal whose norm is the large prime `n`. For n ≡ 1 (mod 4), `spare` gives the non-residue of the
 * square root, and so has a say in the result.
 */
export function randomInertIdeal(
  { p, engine }: Algebra,
  n: bigint,
  random: RandomSource,
  spare: RandomSource,
): InertIdeal {
  const width = bitLength(n) + 2;
  const x = drawUntil(
    () => 2n * drawInteger(random, 0n, n - 1n, width),
    (x) => jacobi(-x * x - p, n) === 1,
  );
  const nonResidue = (): bigint =>
    drawUntil(
      () => drawInteger(spare, 1n, n - 1n, width),
      (z) => jacobi(z, n) === -1,
    );
  const y = sqrtMod(-x * x - p, n, engine, nonResidue);
  if (y === undefined) throw new RangeError('n must be prime');
  return withRoot(n, [x, drawInteger(random, 0n, 1n) ? -y : y]);
}

/** The reduced basis α, i·α, β, i·β, as numerators over 2, with the units of α and β fixed by quadrants. */
function canonicalBasis(algebra: Algebra, ideal: InertIdeal): Vector4[] {
  const { first, second, b } = reducedBasis(algebra, ideal);
  const firstUnit = turningUnit(first[0]);
  const secondUnit = turningUnit(times(bar(firstUnit), b));
  const withMultiple = (vector: readonly Gaussian[], unit: Gaussian): Vector4[] =>
    [unit, times([0n, 1n], unit)].map((factor) => vector.flatMap((part) => times(factor, part)));
  return [...withMultiple(first, firstUnit), ...withMultiple(second, secondUnit)];
}

/**
 * An equivalent ideal of prime norm, from a random element with coefficients of at most `box` on a reduced basis, or
 * `undefined` if (box + 1)⁴ draws find none.
 */
export function primeEquivalent(
  algebra: Algebra,
  ideal: InertIdeal,
  box: number,
  random: RandomSource,
): InertIdeal | undefined {
  const basis = canonicalBasis(algebra, ideal);
  const gram = basis.map((x) => basis.map((y) => innerProduct(algebra, x, y) / (2n * ideal.norm)));
  for (let attempt = 0; attempt < (box + 1) ** 4; attempt++) {
    const drawn = basis.map(() => drawCentred(random, BigInt(box), 32));
    const content = commonDivisor([drawn]);
    if (content === 0n) continue;
    const coefficients = drawn.map((x) => x / content);
    const norm = dot(coefficients, combine(coefficients, gram)) >> 1n;
    if (norm === 2n || !isPrime(norm, algebra.engine)) continue;
    // The conjugate of the element generates the new ideal, together with its norm: the old norm is a unit there.
    return generatedIdeal(algebra, conjugateVector(combine(coefficients, basis)), norm).inert;
  }
  return undefined;
}

/** x + y·i + z·j + t·k of the odd norm n > 2p, by drawing z and t until what is left is a prime 1 modulo 4. */
function elementOfNorm({ p, engine }: Algebra, n: bigint, random: RandomSource): Vector4 | undefined {
  const room = n / p;
  const zBound = isqrt(room - 1n);
  for (let attempt = 0n; attempt < room; attempt++) {
    const z = drawInteger(random, 1n, zBound);
    const t = drawInteger(random, 1n, isqrt(room - z * z));
    const rest = n - p * (z * z + t * t);
    const squares = (rest & 3n) === 1n && isPrime(rest, engine) && cornacchia(1n, rest, engine);
    if (squares) return [squares[1], squares[0], z, t];
  }
  return undefined;
}

/**
 * A random cyclic ideal of the odd norm `n`, or `undefined` if the search fails. `cofactor` is a prime that brings
 * n·cofactor far enough above p to make that unlikely.
 */
export function randomIdealOfOddNorm(
  algebra: Algebra,
  n: bigint,
  cofactor: bigint,
  random: RandomSource,
): FactoredIdeal | undefined {
  const generator = elementOfNorm(algebra, n * cofactor, random);
  if (!generator) return undefined;
  // Units modulo n act transitively on the ideals of norm n.
  const unit = drawUntil(
    () => generator.map(() => drawInteger(random, 1n, n)),
    (drawn) => gcd(innerProduct(algebra, drawn, drawn), n) === 1n,
  );
  return generatedIdeal(algebra, multiplyVectors(algebra, generator, unit), n);
}
