import { createHash } from 'node:crypto';
import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BackendUnavailableError, fromLittleEndian, hexToBytes } from '@sqisign/common';
import { createWasmField } from '@sqisign/gf/opt';
import { createWasmEngine } from '@sqisign/mp/opt';
import { createAlgebra } from '@sqisign/quaternion';
import { nistDrbg } from '@sqisign/signature/nist';
import * as opt from '@sqisign/signature/v3/opt';
import * as ref from '@sqisign/signature/v3/ref';
import * as x64 from '@sqisign/signature/v3/x64';
import { encodeSignature, expandPublicKey } from '@sqisign/verification/internal/v3';
import { commit } from '../../packages/signature/dist/v3/commitment.js';
import { keygen } from '../../packages/signature/dist/v3/keygen.js';
import { respond } from '../../packages/signature/dist/v3/response.js';
import { encodeSecretKey } from '../../packages/signature/dist/v3/secret-key.js';
import { seedGenerators } from '../../packages/signature/dist/v3/signer.js';
import { inCheckout, node } from '../support/node.js';

/** Digests of vectors that others made. docs/third-round.md says where each comes from. */
const outside = JSON.parse(readFileSync(inCheckout('kat/third-round-outside.json'), 'utf8'));
const from = (source) => outside.filter((vector) => vector.source === source);
const sha256 = (bytes) => createHash('sha256').update(bytes).digest('hex');
const digests = (parts) =>
  Object.fromEntries(Object.entries(parts).map(([name, bytes]) => [name, sha256(bytes)]));

describe.each(Object.entries({ ref, opt, x64 }))('%s', (implementation, entry) => {
  test.for(from('official'))('reproduces the first official entry of $set', (vector, { skip }) => {
    try {
      const scheme = [1, 3, 5]
        .map((level) => entry[`sqisign${level}`])
        .find(({ name }) => name === vector.set);
      const [random, message] = [nistDrbg(hexToBytes(vector.seed)), hexToBytes(vector.message)];
      const keys = scheme.keygen(undefined, { random });
      const signature = scheme.sign(message, keys.secretKey, { random });
      expect(digests({ ...keys, signature })).toMatchObject(vector.sha256);
      expect(scheme.verify(signature, message, keys.publicKey)).toBe(true);
    } catch (error) {
      if (implementation === 'x64' && error instanceof BackendUnavailableError) skip(error.message);
      throw error;
    }
  });
});

// The fork changes only the hash, so its signatures are ours for its challenges. Half have a kernel above (0, 0).
test.each(from('fork'))('reproduces a key and a response of the fork at $set', async (vector) => {
  const { verifier } = await import(`../../packages/precomp/dist/${vector.set}/verifier.js`);
  const tables = {
    ...verifier,
    ...(await import(`../../packages/precomp/dist/${vector.set}/signer.js`)).signer,
  };
  const F = createWasmField(tables.p);
  const signer = { F, tables, algebra: createAlgebra(tables.p, { engine: createWasmEngine() }) };
  const random = nistDrbg(hexToBytes(vector.seed));
  const key = keygen(signer, seedGenerators(random));
  const generators = seedGenerators(random);
  const signature = respond(
    signer,
    { ...key, expanded: expandPublicKey(F, tables, key.publicKey) },
    commit(signer, generators),
    fromLittleEndian(hexToBytes(vector.challenge)),
    generators('res'),
  );
  expect(
    digests({
      publicKey: key.publicKey,
      secretKey: encodeSecretKey(signer, key),
      signature: encodeSignature(tables, signature),
    }),
  ).toEqual(vector.sha256);
});

test('the digests are those of the outside vectors, where these are at hand', ({ skip }) => {
  const path = inCheckout('../shared/kat/round3/outside-vectors.json');
  if (!existsSync(path)) skip();
  const { official, otherHash } = JSON.parse(readFileSync(path, 'utf8'));
  const vectors = Object.keys(official).flatMap((set) => [official[set], ...otherHash[set]]);
  expect(
    vectors.map(({ pk, sk, signature }) =>
      [pk, sk, signature].filter(Boolean).map((hex) => sha256(hexToBytes(hex))),
    ),
  ).toEqual(outside.map((vector) => Object.values(vector.sha256)));
});

test.each(['p324_3', 'p500_27', 'p664_17'])('the short file of %s matches', (name) => {
  expect(node(['apps/kat/dist/main.js', 'check', `kat/short/${name}.rsp`, '--jobs', '1'])).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`${name}: 2 of 2 entries match`),
  });
});
