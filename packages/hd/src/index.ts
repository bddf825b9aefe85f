/**
 * Isogenies between products of two elliptic curves, as chains of (2,2)-isogenies in theta coordinates. By Kani's
 * lemma they evaluate isogenies of curves of any degree.
 * @module
 */
export { type ChainOptions, type Factor, productIsogeny, type ProductKernel } from './chain.js';
export type { Pair } from './product-structure.js';
export { balancedStrategy, goldenStrategy, type Split, type Strategy } from './strategy.js';
