import { shakeRandom } from '@sqisign/common';
import { sqisign1 as round2 } from '@sqisign/signature/opt';
import { sqisign1 as round3 } from '@sqisign/signature/v3/opt';
import { createHash } from 'node:crypto';
import { expect, test, vi } from 'vitest';

// Backends start on first use, so every memory that they make passes through here.
const memories = [];
WebAssembly.Memory = class extends WebAssembly.Memory {
  constructor(descriptor) {
    super(descriptor);
    memories.push(this);
  }
};

/** A digest of each memory's contents, however far it has grown. */
const contents = () =>
  memories.map(({ buffer }) => {
    const bytes = new Uint8Array(buffer);
    return createHash('sha256')
      .update(bytes.subarray(0, bytes.findLastIndex(Boolean) + 1))
      .digest('hex');
  });

const message = Uint8Array.of(1, 2, 3);
const seed = (n) => new Uint8Array(32).fill(n);

test.each([round2, round3])(
  'wasm memory holds nothing of a $name secret after a call, even one that fails',
  (scheme) => {
    const field = memories.length;
    scheme.sign(message, scheme.keygen(seed(0)).secretKey, { random: shakeRandom(seed(0)) });
    const idle = contents();
    expect(memories.length).toBeGreaterThanOrEqual(field + 2);

    const { publicKey, secretKey } = scheme.keygen(seed(1));
    expect(contents()).toEqual(idle);
    const key = scheme.prepareSecretKey(secretKey);
    expect(contents()).toEqual(idle);
    const signer = key.createSigner({ random: shakeRandom(seed(2)) }).update(message);
    expect(contents()).toEqual(idle);
    const signature = signer.sign();
    expect(contents()).toEqual(idle);

    // Interrupt a signature once the field's memory is seen to be in use, from a built-in that every layer calls.
    const { asUintN } = BigInt;
    const hook = vi.spyOn(BigInt, 'asUintN').mockImplementation((bits, value) => {
      if (contents()[field] !== idle[field]) throw new Error('interrupted');
      return asUintN(bits, value);
    });
    expect(() => key.sign(message, { random: shakeRandom(seed(3)) })).toThrow('interrupted');
    hook.mockRestore();
    expect(contents()).toEqual(idle);

    expect(key.sign(message, { random: shakeRandom(seed(2)) })).toEqual(signature);
    expect(scheme.verify(signature, message, publicKey)).toBe(true);
  },
);
