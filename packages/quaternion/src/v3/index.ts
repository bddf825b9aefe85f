/**
 * Left ideals of O₀ as modules over ℤ[i], and the sampling of the third round of SQIsign. It is all variable-time.
 * Internal: it carries no compatibility promise.
 * @module
 */
export * as gaussian from './gaussian.js';
export type { Gaussian } from './gaussian.js';
export { type HermitianBasis, reduceHermitian } from './hermitian-form.js';
export {
  type FactoredIdeal,
  halved,
  inertIdeal,
  type InertIdeal,
  inertLattice,
  intersect,
  smallestEquivalent,
} from './inert-ideal.js';
export { type ConnectingElement, sampleOddIsogeny } from './odd-element.js';
export { primeEquivalent, randomIdealOfOddNorm, randomInertIdeal } from './random-ideal.js';
