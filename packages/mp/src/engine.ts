import { powMod } from './power.js';

/** The expensive integer operations. Every engine returns the same values. None is constant-time. */
export interface IntegerEngine {
  /** As {@link powMod}. */
  powMod(base: bigint, exponent: bigint, modulus: bigint): bigint;
  /** Zeroes any memory that the engine owns. The engine stays usable. */
  wipe(): void;
}

/** The engine on plain BigInt. It owns no memory, and BigInt values cannot be wiped. */
export const bigintEngine: IntegerEngine = { powMod, wipe: () => undefined };
