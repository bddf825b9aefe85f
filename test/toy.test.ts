// A new parameter set is data: docs/parameter-sets.md describes these steps.
import { bytesToHex, shakeRandom } from '@sqisign/common';
import { bigintEngine } from '@sqisign/mp';
import { RestartError } from '@sqisign/signature';
import { defineScheme } from '@sqisign/signature/internal/v2';
import { decodeSignature } from '@sqisign/verification/internal/v2';
import { expect, test } from 'vitest';
import { toy, toyFields } from './support/toy.js';

const backends = toyFields.map(([, F]) => ({ createField: () => F, createEngine: () => bigintEngine }));
const [ref, opt] = backends.map((backend) => defineScheme(backend, toy.verifier, toy.signer));
const seed = (index) => new Uint8Array(16).fill(index);

test('a toy set makes keys, signs and verifies, with the same bytes from both implementations', () => {
  for (let index = 0; index < 2; index++) {
    const [fromRef, fromOpt] = [ref, opt].map((scheme) => {
      const { publicKey, secretKey } = scheme.keygen(seed(index));
      const signature = scheme.sign(seed(index), secretKey, { random: shakeRandom(seed(index)) });
      expect(signature.length).toBe(scheme.lengths.signature);
      expect(scheme.verify(signature, seed(index), publicKey)).toBe(true);
      expect(scheme.verify(signature, seed(index + 1), publicKey)).toBe(false);
      return [secretKey, signature].map(bytesToHex);
    });
    expect(fromOpt).toEqual(fromRef);
  }
});

test('where an incremental signer asks for a restart, sign restarts and succeeds', () => {
  const { publicKey, secretKey } = opt.keygen(seed(9));
  // In so small a box, the degree equation often has no solution.
  const key = defineScheme(backends[1], toy.verifier, { ...toy.signer, boxSize: 1 }).prepareSecretKey(
    secretKey,
  );
  const seen = new Set();
  for (let index = 0; index < 16; index++) {
    const options = () => ({ random: shakeRandom(seed(index)) });
    const signature = key.sign(seed(index), options());
    expect(opt.verify(signature, seed(index), publicKey)).toBe(true);
    const { backtracking, evenLength } = decodeSignature(toy.verifier, signature);
    if (backtracking > 0) seen.add('backtracking');
    seen.add(evenLength % 2 ? 'odd' : 'even');
    let incremental;
    try {
      incremental = key.createSigner(options()).update(seed(index)).sign();
    } catch (error) {
      expect(error).toBeInstanceOf(RestartError);
      seen.add('restart');
    }
    if (incremental) expect(incremental).toEqual(signature);
  }
  expect([...seen].sort()).toEqual(['backtracking', 'even', 'odd', 'restart']);
});
