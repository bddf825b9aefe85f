/** Keys, a signature with its fields, and its verdict. Any edit is verified at once. */
import { duration } from '@sqisign/bench';
import { bytesToHex, hexToBytes } from '@sqisign/common';
import type { SchemeInfo } from '@sqisign/signature';
import { createEngine, type Subject } from './engine.js';
import { type Field, signatureFields } from './fields.js';
import { byId, create, say } from './page.js';

/** Wires up the section, and returns the function that restarts it on a scheme. */
export function setUpSigning(): (scheme: SchemeInfo & Subject) => void {
  const engine = createEngine();
  const [publicKey, secretKey, message, signature] = ['public-key', 'secret-key', 'message', 'signature'].map(
    (id) => byId<HTMLTextAreaElement>(id),
  );
  let scheme: SchemeInfo & Subject;
  /** The signature as it was made, to mark the bytes that differ from it. */
  let original: Uint8Array | undefined;
  /** Count schemes and verifications, so that a late answer to an earlier one is dropped. */
  let [epoch, question] = [0, 0];

  const messageBytes = (): Uint8Array => new TextEncoder().encode(message.value);

  function read(input: HTMLTextAreaElement, name: string, length: number): Uint8Array {
    const digits = input.value.replace(/\s/g, '').replace(/^0x/i, '');
    if (!/^([\da-f]{2})*$/i.test(digits)) throw new Error(`The ${name} is not whole bytes in hex.`);
    if (digits.length !== 2 * length) {
      throw new Error(`The ${name} has ${digits.length / 2} bytes; at ${scheme.name} it has ${length}.`);
    }
    return hexToBytes(digits);
  }

  async function attempt(status: string, doing: string, work: () => Promise<void>): Promise<void> {
    const began = epoch;
    say(status, 'busy', doing);
    await work().catch((error: Error) => began === epoch && say(status, 'bad', error.message));
  }

  function fieldRow(field: Field, bytes: Uint8Array, explain: boolean): HTMLElement {
    const cells = Array.from({ length: field.length }, (_, i) => {
      const at = field.start + i;
      const onclick = (): void => {
        bytes[at] ^= 1;
        signature.value = bytesToHex(bytes);
        void verify();
        byId(`byte-${at}`).focus();
      };
      const className = original && original[at] !== bytes[at] ? 'byte changed' : 'byte';
      const title = `Byte ${at}: flip its lowest bit`;
      return create(
        'button',
        { id: `byte-${at}`, className, title, onclick },
        bytesToHex(bytes.subarray(at, at + 1)),
      );
    });
    const size = create('span', {}, ` ${field.length} B`);
    const meaning = explain ? [create('small', {}, field.meaning)] : [];
    return create(
      'div',
      { className: `field ${field.kind}` },
      create('dt', {}, create('b', {}, field.name), size, ...meaning),
      create('dd', {}, ...cells),
    );
  }

  const verify = (): Promise<void> =>
    attempt('verify-status', 'Verifying…', async () => {
      const asked = ++question;
      byId('fields').replaceChildren();
      if (signature.value === '') return say('verify-status', 'idle', 'No signature yet.');
      const bytes = read(signature, 'signature', scheme.lengths.signature);
      const rows = signatureFields(scheme).map((field, i, all) =>
        fieldRow(field, bytes, field.meaning !== all[i - 1]?.meaning),
      );
      byId('fields').replaceChildren(...rows);
      const key = read(publicKey, 'public key', scheme.lengths.publicKey);
      const [ms, valid] = await engine.call(scheme, 'verify', bytes, messageBytes(), key);
      if (asked !== question) return;
      say('verify-status', valid ? 'good' : 'bad', `${valid ? 'Valid' : 'Invalid'}, in ${duration(ms)}`);
    });

  const sign = (): Promise<void> =>
    attempt('sign-status', 'Signing…', async () => {
      const key = read(secretKey, 'secret key', scheme.lengths.secretKey);
      const [ms, made] = await engine.call(scheme, 'sign', messageBytes(), key);
      signature.value = bytesToHex((original = made));
      say('sign-status', 'idle', `${made.length} bytes, in ${duration(ms)}`);
      await verify();
    });

  const keygen = (): Promise<void> =>
    attempt('keygen-status', 'Generating…', async () => {
      const [ms, keys] = await engine.call(scheme, 'keygen');
      [publicKey.value, secretKey.value] = [bytesToHex(keys.publicKey), bytesToHex(keys.secretKey)];
      say(
        'keygen-status',
        'idle',
        `${keys.publicKey.length} + ${keys.secretKey.length} bytes, in ${duration(ms)}`,
      );
      await sign();
    });

  byId('keygen').onclick = keygen;
  byId('sign').onclick = sign;
  for (const input of [publicKey, message, signature]) input.oninput = verify;

  return (next) => {
    epoch++;
    engine.stop('The scheme changed.');
    // The implementation types give the same bytes, so keys outlive a change between them.
    const sameSet = scheme?.name === next.name && signature.value !== '';
    scheme = next;
    for (const status of ['keygen-status', 'sign-status']) say(status, 'idle', '');
    if (!sameSet) publicKey.value = secretKey.value = signature.value = '';
    void verify();
    if (!sameSet) void keygen();
  };
}
