/**
 * What the signer and each version's protocol build on.
 * Internal: it carries no compatibility promise.
 * @module
 */
export * from './key-length.js';
export * from './scheme.js';
