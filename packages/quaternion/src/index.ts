/**
 * Orders, ideals, lattice reduction and norm equations in the quaternion algebra ramified at p and infinity.
 * Everything in this entry computes on BigInt and is variable-time.
 * @module
 */
export { type Algebra, createAlgebra, type Reducer, type Reduction } from './algebra.js';
export { sampleFromBall } from './ball.js';
export {
  add,
  conjugate,
  divide,
  equals,
  multiply,
  norm,
  normalize,
  quaternion,
  type Quaternion,
  scale,
} from './element.js';
export {
  equivalentIdeal,
  idealGenerator,
  idealIntersection,
  idealTimes,
  leftIdeal,
  type LeftIdeal,
  type ReducedIdeal,
  reduceIdeal,
  rightOrder,
} from './ideal.js';
export { reduceL2 } from './l2.js';
export {
  content,
  coordinates,
  createLattice,
  type Lattice,
  latticeConjugate,
  latticeElement,
  latticeEquals,
  latticeIndex,
  latticeIntersection,
  latticeProduct,
  latticeSum,
  latticeTimes,
} from './lattice.js';
export type { Matrix4, Vector4 } from './matrix.js';
export { representInteger } from './norm-equation.js';
export { type ExtremalOrder, standardOrder } from './order.js';
export { primeNormEquivalent } from './prime-norm.js';
export { randomIdealOfNorm, randomIdealOfPrimeNorm } from './random-ideal.js';
