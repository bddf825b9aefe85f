// Written by `pnpm precompute`. Do not edit.
import type { VerifierTables } from '../v3/index.js';

/** What a verifier must know of p500_27. */
export const verifier: VerifierTables = {
  name: 'p500_27',
  level: 3,
  p: 0x1afffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffn,
  securityBits: 192,
  responseLength: 302,
};
