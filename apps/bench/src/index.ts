/**
 * The parts of the benchmark that also run in a browser.
 * @module
 */
export * from './plot.js';
export * from './statistics.js';
export * from './workload.js';
