// Written by `pnpm precompute`. Do not edit.
import type { VerifierTables } from '../index.js';

/** What a verifier must know of lvl1. */
export const verifier: VerifierTables = {
  name: 'lvl1',
  level: 1,
  p: 0x4ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffn,
  securityBits: 128,
  responseLength: 126,
  hashIterations: 64,
  specialBasis: [
    [
      0x19b877fca82b12483cc04c3a66216c444be991a59bfa78b2119d95eaeb40078n,
      0x4442adb49eae04252150aaa9867e92fb2cfddae514292748e04133dc3f9d275n,
    ],
    [
      0x45ffd477d5c0b719fdf2717050d041d878678f7a54be1f37c16252a5593eb1fn,
      0x487d4e9df1873dc4465a8fb3676b39a39ff054b6f8ea5aefde228b7a0cdaaeen,
    ],
  ],
};
