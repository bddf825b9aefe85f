/**
 * The main entry, and the details that the upper layers also need.
 * Internal: it carries no compatibility promise.
 * @module
 */
export * from './index.js';
export { applyMatrixToScale } from './change-of-basis.js';
export { combine } from './combination.js';
export { normalizeCurves, ySquared } from './curve.js';
export { logarithmTo } from './discrete-log.js';
export { anyEvenIsogeny, normalizeImage } from './isogeny.js';
export * from './jacobian.js';
export * from './matrix.js';
export { orientation } from './pairing.js';
export { affinePoints, doubleRepeatedlyOn, mapBasis } from './point.js';
export * from './torsion-basis.js';
