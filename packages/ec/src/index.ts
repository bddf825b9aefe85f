/**
 * Supersingular Montgomery curves over Fp2: x-only arithmetic, torsion bases, 2^n-isogenies and pairings. Every
 * function takes the field first, and leaves its results in the field's current scope.
 * @module
 */
export { applyMatrix, applyMatrixToScale } from './change-of-basis.js';
export { combine } from './combination.js';
export {
  type Curve,
  jInvariant,
  montgomeryCurve,
  normalizeCurve,
  normalizeCurves,
  projective,
  type ProjectiveCurve,
  ySquared,
} from './curve.js';
export { coordinatesOn, logarithmTo } from './discrete-log.js';
export { anyEvenIsogeny, evenIsogeny, type Image } from './isogeny.js';
export { isomorphism } from './isomorphism.js';
export { forgetSign, jacobianDoubler, type JacobianPoint, liftBasis, sumAndDifference } from './jacobian.js';
export { addMultiple, multiplyPoint } from './ladder.js';
export * from './matrix.js';
export { orientation, tatePairing } from './pairing.js';
export {
  type Basis,
  doubleBasis,
  doubleRepeatedly,
  doubleRepeatedlyOn,
  hasOrder,
  identity,
  isIdentity,
  mapBasis,
  type Point,
  samePoint,
  spanTorsion,
} from './point.js';
export * from './torsion-basis.js';
export * from './stored.js';
