import { readStored } from '@sqisign/formats';
import * as round2 from '@sqisign/signature';
import * as round3 from '@sqisign/signature/v3';
import * as compression2 from '@sqisign/verification/compression';
import * as compression3 from '@sqisign/verification/v3/compression';
import { readFileSync } from 'node:fs';

export const schemes = [round2, round3].flatMap(({ sqisign1, sqisign3, sqisign5 }) => [
  sqisign1,
  sqisign3,
  sqisign5,
]);

/** What every stored signature signs, and what opens every sealed key. */
export const message = new TextEncoder().encode('Stored files open in every later release.\n');
export const passphrase = 'correct horse, café';

export const storedPath = (scheme, ending) => new URL(`format-1/${scheme.name}.${ending}`, import.meta.url);
export const storedFile = (scheme, ending) => new Uint8Array(readFileSync(storedPath(scheme, ending)));

/** A key pair and a signature on `message`, at no cost. */
export function sampleOf(scheme) {
  const [publicKey, secretKey, signature] = ['pub', 'key', 'sig'].map(
    (ending) => readStored(scheme, storedFile(scheme, ending)).bytes,
  );
  return { publicKey, secretKey, signature, message };
}

/** The entry point that compresses a scheme's signatures. */
export const compressionOf = ({ version }) => ({ 2: compression2, 3: compression3 })[version];

/** The same key and message in JOSE and COSE, and the same signature compressed. */
export function envelopesOf(scheme) {
  const { jwk, jws, ...inHex } = JSON.parse(
    readFileSync(new URL('format-1/envelopes.json', import.meta.url), 'utf8'),
  )[scheme.name];
  const binary = Object.entries(inHex).map(([name, hex]) => [name, new Uint8Array(Buffer.from(hex, 'hex'))]);
  return { jwk, jws, ...Object.fromEntries(binary) };
}
