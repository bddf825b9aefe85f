// Written by `pnpm precompute`. Do not edit.
import type { VerifierTables } from '../index.js';

/** What a verifier must know of lvl3. */
export const verifier: VerifierTables = {
  name: 'lvl3',
  level: 3,
  p: 0x40ffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffffn,
  securityBits: 192,
  responseLength: 192,
  hashIterations: 256,
  specialBasis: [
    [
      0x1798a1c27fb6dbff48e2f771d26ec456d059a73a5b5d2c853fb73a87d77bc2c5dbd311c20c76dbc43ea2ed69d1d24317n,
      0x2cb19c5d827d348a69cd0e002c4665c2aed0cf6c1fcdf1a1afa3773ad7512fddf4b5201c5623521faafc461b9ddd11f0n,
    ],
    [
      0x129213ad6e31d1c94a24ad066819aff34be5b9ecf412164a24d8d0bc9570ff6cd67adb66e57db8685bc56017c110a723n,
      0x32a595cb10fd42a35f44f05ea57dc0431817aba97f782a74cb79a068d58e35e22f24b1bfb2677cd995fcb7e977b9335n,
    ],
  ],
};
