/**
 * The Deuring correspondence made effective: from ideals of O₀ to isogenies from E₀ and back. It is variable-time.
 * @module
 */
export { actionOf, type Endomorphisms, idealOfKernel, kernelOfIdeal } from './action.js';
export { type DegreeEquation, solveDegreeEquation } from './degree-equation.js';
export { isogenyOfDegree } from './fixed-degree.js';
export { idealToIsogeny, imageOfTorsion, type Isogeny } from './ideal-to-isogeny.js';
export type { Setting } from './setting.js';
