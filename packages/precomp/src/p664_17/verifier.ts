// Written by `pnpm precompute`. Do not edit.
import type { VerifierTables } from '../v3/index.js';

/** What a verifier must know of p664_17. */
export const verifier: VerifierTables = {
  name: 'p664_17',
  level: 5,
  p: 0x10ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffn,
  securityBits: 256,
  responseLength: 400,
};
