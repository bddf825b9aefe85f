/**
 * The fast integer engine.
 * @module
 */
import { bigintEngine, type IntegerEngine } from '../engine.js';

/** A new engine. For now it computes on BigInt. */
export function createWasmEngine(): IntegerEngine {
  return { ...bigintEngine };
}
