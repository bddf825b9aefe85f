/**
 * NIST known-answer tests: the file format and the procedure. Nothing here needs Node.
 * @module
 */
export * from './format.js';
export * from './procedure.js';
