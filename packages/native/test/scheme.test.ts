import { shakeRandom } from '@sqisign/common';
import { createNativeEngine, createNativeField } from '@sqisign/native';
import { defineScheme } from '@sqisign/signature/internal/v2';
import * as opt from '@sqisign/signature/opt';
import { expect, test } from 'vitest';
import { runs } from './support.js';

// The x64 entries pick IFMA wherever it runs, so on such a machine the known answers never reach the other kernels.
test.runIf(runs('adx')).each([1, 3, 5])('at level %d the adx kernels sign as opt does', async (level) => {
  const { verifier } = await import(`../../precomp/dist/lvl${level}/verifier.js`);
  const { signer } = await import(`../../precomp/dist/lvl${level}/signer.js`);
  const backend = {
    createField: (p) => createNativeField(p, { instructionSet: 'adx' }),
    createEngine: createNativeEngine,
  };
  const message = Uint8Array.of(level);
  const [expected, found] = [opt[`sqisign${level}`], defineScheme(backend, verifier, signer)].map(
    (scheme) => {
      const random = shakeRandom(message);
      const keys = scheme.keygen(undefined, { random });
      const signature = scheme.sign(message, keys.secretKey, { random });
      return { ...keys, signature, valid: scheme.verify(signature, message, keys.publicKey) };
    },
  );
  expect(found).toEqual({ ...expected, valid: true });
});
