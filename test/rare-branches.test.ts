// Seeds that reach the branches which a hundred known answers may miss. Each expected value is the start of the
// SHA-256 of secret key ‖ signature from the official implementation (tag nist-v2), for the same seed and message.
import { createHash } from 'node:crypto';
import { RestartError } from '@sqisign/signature';
import { defineScheme } from '@sqisign/signature/internal/v2';
import { nistDrbg } from '@sqisign/signature/nist';
import { decodeSignature } from '@sqisign/verification/internal/v2';
import { expect, test } from 'vitest';
import { backend } from '../packages/signature/dist/backends/opt.js';

/** Runs keygen, sign and verify from seed number `index`, with `change` applied to the signer's tables. */
async function run(name, index, change = () => ({})) {
  const { verifier } = await import(`@sqisign/precomp/${name}/verifier`);
  const { signer } = await import(`@sqisign/precomp/${name}/signer`);
  // A special curve's basis is read once for each isogeny that starts there.
  const starts = [];
  const specialCurves = signer.specialCurves.map((curve, i) => ({
    ...curve,
    get basis() {
      starts.push(i);
      return curve.basis;
    },
  }));
  const scheme = defineScheme(backend, verifier, { ...signer, specialCurves, ...change(specialCurves) });
  const source = () => nistDrbg(new Uint8Array(48).with(0, index & 255).with(1, index >> 8));
  const [message, random] = [Uint8Array.of(index), source()];
  const { publicKey, secretKey } = scheme.keygen(undefined, { random });
  const signature = scheme.sign(message, secretKey, { random });
  expect(scheme.verify(signature, message, publicKey)).toBe(true);
  return {
    ...decodeSignature(verifier, signature),
    digest: createHash('sha256').update(secretKey).update(signature).digest('hex').slice(0, 32),
    starts: starts.join(''),
    signIncrementally(random = source()) {
      return scheme
        .createSigner(scheme.keygen(undefined, { random }).secretKey, { random })
        .update(message)
        .sign();
    },
  };
}

test.each([
  ['lvl1', 2, 0, 0, false, '25aae20976fe04b5c6a544457ae80fce'],
  ['lvl1', 1, 0, 1, false, '5f92a2625fa391b4102d4f3b1d2c6a35'],
  ['lvl1', 47, 1, 3, false, '2d1b8fff7be430c0ff1cb35a389a36d1'],
  ['lvl1', 458, 1, 9, false, 'a730fc2ac013fd860dfd6acc75609776'],
  ['lvl1', 1407, 0, 12, false, '940db06401908d6074ffbf92b0fd83f8'],
  ['lvl1', 46, 2, 0, false, '42147dbb3e74245b531c5d1d642a60fd'],
  ['lvl1', 162, 4, 0, false, '09834f85748e253b1f78fdc5deac2353'],
  ['lvl1', 12, 0, 1, true, '5fda9c2e783ed2cdcbedf1a76a9709ef'],
  ['lvl3', 201, 0, 9, true, '8a121f763ee42ef09aad964f550d9e60'],
  ['lvl3', 89, 4, 0, false, '341ce255e0eae911976800b19bc8d89f'],
  ['lvl3', 31, 0, 1, true, 'e752243f6ea0a48591e8124582503042'],
  ['lvl5', 29, 0, 7, false, 'e43fd4f9d90fcebad8d8baa5f904fdcd'],
  ['lvl5', 2, 3, 0, false, '7683b4eea08d163bf022ecac51f49964'],
  ['lvl5', 13, 0, 0, true, '2fed6f66d408151d26251491b1f222ed'],
])(
  '%s, seed %i: backtracking %i, even length %i, another special curve: %s',
  async (name, index, backtracking, evenLength, otherCurve, digest) => {
    const result = await run(name, index);
    expect(result).toMatchObject({ backtracking, evenLength, digest });
    expect(/[^0]/.test(result.starts)).toBe(otherCurve);
  },
);

// With the real tables the next branches are too rare to find, so both implementations were run with smaller ones.
const onlyE0 = (curves) => ({ specialCurves: curves.slice(0, 1) });

test('keygen starts again when the degree equation has no solution', async () => {
  const [restarted, usual] = [await run('lvl1', 32, onlyE0), await run('lvl1', 32)];
  expect(restarted.digest).toBe('6e627d3183ee1e031c5537f57daa55a6');
  expect(usual.starts.slice(0, 2)).toBe('01');
});

test('signing starts again when the auxiliary isogeny fails', async () => {
  const result = await run('lvl1', 12, onlyE0);
  expect(result.digest).toBe('db07bcda90c2b735ccb0cf3c9e40ef85');
  expect(() => result.signIncrementally()).toThrow(RestartError);
});

test('both halves of the degree equation may start from another special curve', async () => {
  const result = await run('lvl1', 192, (curves) => ({ specialCurves: curves.slice(0, 2), boxSize: 1 }));
  expect(result.digest).toBe('026e899cda9f858188c3cce7536f4b58');
  expect(result.starts).toContain('11');
});
