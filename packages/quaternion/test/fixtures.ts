import fc from 'fast-check';
import { shakeRandom } from '@sqisign/common';
import { nextPrime } from '@sqisign/mp';
import { createWasmEngine } from '@sqisign/mp/opt';
import { createAlgebra, quaternion, randomIdealOfPrimeNorm, standardOrder } from '@sqisign/quaternion';
import { cofactors } from '../src/matrix.js';

export const engine = createWasmEngine();
export const algebra = createAlgebra(5n * 2n ** 248n - 1n, { engine });
export const O0 = standardOrder.lattice;

export const seeded = (seed) => shakeRandom(Uint8Array.of(seed, seed >> 8));
export const source = fc.nat(65_535).map(seeded);

/** Entries are small often enough that common factors and zeros occur. */
const entry = fc.oneof(fc.bigInt(-6n, 6n), fc.bigInt(-(2n ** 70n), 2n ** 70n));
export const vector = fc.array(entry, { minLength: 4, maxLength: 4 });
export const element = fc
  .tuple(vector, fc.bigInt(1n, 12n))
  .map(([numerator, denominator]) => quaternion(numerator, denominator));
export const basis = fc
  .array(vector, { minLength: 4, maxLength: 4 })
  .filter((rows) => cofactors(rows).determinant !== 0n);
export const lattice = fc.record({ basis, denominator: fc.bigInt(1n, 12n) });

/** Ideals of O₀ with prime norms of up to 512 bits. */
export const ideal = fc
  .tuple(fc.constantFrom(2n, 20n, 130n, 512n), source)
  .map(([bits, random]) => randomIdealOfPrimeNorm(algebra, nextPrime(1n << bits, engine), random));

export const basisElements = ({ basis, denominator }) => basis.map((row) => quaternion(row, denominator));
export const law = (...args) => fc.assert(fc.property(...args));
