// Written by `pnpm precompute`. Do not edit.
import type { VerifierTables } from '../v3/index.js';

/** What a verifier must know of p324_3. */
export const verifier: VerifierTables = {
  name: 'p324_3',
  level: 1,
  p: 0x2fffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffn,
  securityBits: 128,
  responseLength: 196,
};
