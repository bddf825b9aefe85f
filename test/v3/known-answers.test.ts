/** The short files are how the official ones begin: `pnpm kat all` checks the digests of the whole. */
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { BackendUnavailableError, bytesToHex, hexToBytes } from '@sqisign/common';
import { nist, nistDrbg } from '@sqisign/signature/nist';
import * as opt from '@sqisign/signature/v3/opt';
import * as ref from '@sqisign/signature/v3/ref';
import * as x64 from '@sqisign/signature/v3/x64';
import { inCheckout } from '../support/node.js';

const bindings = { p324_3: 'sqisign1', p500_27: 'sqisign3', p664_17: 'sqisign5' };
const sets = Object.keys(bindings);

function entries(set) {
  const blocks = readFileSync(inCheckout(`kat/short/${set}.rsp`), 'utf8')
    .toLowerCase()
    .split('count')
    .slice(1);
  expect(blocks).toHaveLength(2);
  return blocks.map((block) =>
    Object.fromEntries([...block.matchAll(/(\w+) = (\w+)/g)].map((m) => m.slice(1))),
  );
}

describe.each([
  ['ref', ref, 1],
  ['opt', opt, 2],
  ['x64', x64, 2],
])('%s', (implementation, schemes, count) => {
  test.for(sets)('gives the known answers of %s', (set, { skip }) => {
    const { keypair, sign, open } = nist(schemes[bindings[set]]);
    try {
      for (const { seed, msg, pk, sk, sm } of entries(set).slice(0, count)) {
        const random = nistDrbg(hexToBytes(seed));
        const { publicKey, secretKey } = keypair(random);
        const signed = sign(hexToBytes(msg), secretKey, random);
        expect([publicKey, secretKey, signed, open(signed, publicKey)].map(bytesToHex)).toEqual([
          pk,
          sk,
          sm,
          msg,
        ]);
      }
    } catch (error) {
      if (implementation === 'x64' && error instanceof BackendUnavailableError) skip(error.message);
      throw error;
    }
  });
});
