/** Recognises a key or a signature in any of the forms in which people keep one. */
import { requireBytes } from '@sqisign/common';
import { type Armor, decodeArmor, integerField } from './armor.js';
import { fromCoseKey } from './cose-key.js';
import { FormatError } from './errors.js';
import { fromJwk } from './jwk.js';
import { checkKey, embeddedPublicKey, type ImportedKey, keyId, keyType } from './key.js';
import { describeScheme, listSchemes, selectScheme, type VerifyingScheme } from './scheme.js';
import { readCost, sealingOverhead, unseal } from './sealing.js';
import { asText, hexOrBase64 } from './text.js';

/** What a file can hold. */
export type StoredKind = 'public key' | 'secret key' | 'sealed secret key' | 'signature';

/** A key or signature that {@link readStored} found. */
export interface Stored<S> {
  readonly kind: StoredKind;
  readonly encoding: 'armor' | 'jwk' | 'cose' | 'raw' | 'hex' | 'base64';
  /**
   * The schemes that it can belong to. There is one, but for a bare public key of 129 bytes, which fits level 5 of
   * the second round and level 3 of the third.
   */
  readonly schemes: readonly S[];
  /** The bytes that the scheme's methods take; ciphertext for a sealed key. */
  readonly bytes: Uint8Array;
  /** The id of the key. That of a signature or a sealed key is only the file's claim; a bare signature has none. */
  readonly keyId?: string;
}

/** No key or signature file is longer, however it is wrapped. Refuse longer ones before reading them. */
export const maxStoredLength = 65536;

const bareKinds = ['public key', 'secret key', 'signature'] as const;

function lengthsOf({ lengths }: VerifyingScheme): Record<StoredKind, number> {
  return {
    'public key': lengths.publicKey,
    'secret key': lengths.secretKey,
    'sealed secret key': lengths.secretKey + sealingOverhead,
    signature: lengths.signature,
  };
}

/** `stored` with the id that its own bytes have, if it is an open key. */
function withKeyId<S extends VerifyingScheme>(stored: Stored<S>): Stored<S> {
  const { kind, schemes, bytes } = stored;
  if (kind !== 'public key' && kind !== 'secret key') return stored;
  return { ...stored, keyId: keyId(embeddedPublicKey(schemes[0], bytes)) };
}

function fromArmor<S extends VerifyingScheme>(schemes: readonly S[], armor: Armor): Stored<S> {
  const kind = [...bareKinds, 'sealed secret key' as const].find((name) => name === armor.label);
  if (!kind) throw new FormatError('the BEGIN line names neither a key nor a signature');
  const named = { version: integerField(armor, 'Version', 1, 99), level: integerField(armor, 'Level', 1, 5) };
  const scheme = selectScheme(schemes, named, kind, FormatError);
  const length = lengthsOf(scheme)[kind];
  if (armor.body.length !== length) {
    throw new FormatError(
      `a ${kind} of ${describeScheme(scheme)} has ${length} bytes, not ${armor.body.length}`,
    );
  }
  if (kind === 'sealed secret key') readCost(armor);
  const claimed = armor.fields.get('key-id')?.toUpperCase() ?? '';
  if (!/^[0-9A-F]{16}$/.test(claimed)) throw new FormatError('the field Key-Id must be 16 hex digits');
  const stored = withKeyId({ kind, encoding: 'armor', schemes: [scheme], bytes: armor.body, keyId: claimed });
  if (stored.keyId !== claimed)
    throw new FormatError('the key does not match its Key-Id: the file is damaged');
  return stored;
}

function fromImported<S extends VerifyingScheme>(
  encoding: 'jwk' | 'cose',
  { scheme, publicKey, secretKey }: ImportedKey<S, unknown>,
): Stored<S> {
  const kind = secretKey ? 'secret key' : 'public key';
  return withKeyId({ kind, encoding, schemes: [scheme], bytes: secretKey ?? publicKey });
}

/** Bare bytes, which only their length identifies. */
function fromLength<S extends VerifyingScheme>(
  all: readonly S[],
  encoding: Stored<S>['encoding'],
  bytes: Uint8Array,
): Stored<S> | undefined {
  for (const kind of bareKinds) {
    const schemes = all.filter((scheme) => lengthsOf(scheme)[kind] === bytes.length);
    if (schemes.length > 0) return withKeyId({ kind, encoding, schemes, bytes: Uint8Array.from(bytes) });
  }
  return undefined;
}

function unknownLength(schemes: readonly VerifyingScheme[], encoding: string, length: number): never {
  const [nearest] = schemes
    .flatMap((scheme) => bareKinds.map((kind) => ({ scheme, kind, length: lengthsOf(scheme)[kind] })))
    .sort((a, b) => Math.abs(a.length - length) - Math.abs(b.length - length));
  throw new FormatError(
    `found ${length} bytes (${encoding}), the length of no key or signature; ` +
      `the nearest is a ${nearest.kind} of ${describeScheme(nearest.scheme)}, with ${nearest.length}`,
  );
}

/** One character for each byte. */
const latin1 = (bytes: Uint8Array): string => new TextDecoder('latin1').decode(bytes);

function fromRaw<S extends VerifyingScheme>(schemes: readonly S[], bytes: Uint8Array): Stored<S> {
  const latin = latin1(bytes);
  // The last bytes of a key may look like blanks themselves, so drop no more than it takes.
  for (const start of latin.startsWith('\xef\xbb\xbf') ? [0, 3] : [0]) {
    for (let end = bytes.length; end > start; end--) {
      const stored = fromLength(schemes, 'raw', bytes.subarray(start, end));
      if (stored) return stored;
      if (!' \t\r\n'.includes(latin[end - 1])) break;
    }
  }
  return unknownLength(schemes, 'raw', bytes.length);
}

function fromText<S extends VerifyingScheme>(schemes: readonly S[], text: string): Stored<S> {
  if (text === '') throw new FormatError('the file is empty');
  const armor = decodeArmor(text);
  if (armor) return fromArmor(schemes, armor);
  // Comment lines and Markdown fences, and the label of a key in a known-answer file.
  const bare = text.replace(/^(#|```).*|^[ps]k +=/gm, '').trim();
  if (bare.startsWith('{')) return fromImported('jwk', fromJwk(schemes, bare));
  if (/-----BEGIN |^untrusted comment:|^ssh-/i.test(text)) {
    throw new FormatError('the file is of another tool (PEM, PGP, SSH, minisign or signify), not of SQIsign');
  }
  const { encoding, bytes } = hexOrBase64(bare);
  return fromLength(schemes, encoding, bytes) ?? unknownLength(schemes, encoding, bytes.length);
}

const contentBytes = (file: Uint8Array | string): Uint8Array =>
  typeof file === 'string' ? new TextEncoder().encode(file) : file;

/**
 * Finds the key or signature of one of `schemes` in the contents of a file: one of ours, a JWK, a COSE_Key, or the
 * bare bytes, raw or in hex or base64. Line ends, wrapping, a byte order mark and UTF-16 make no difference.
 * It checks lengths; the scheme checks the rest on use. Throws a `FormatError`, or an `InvalidKeyError` for a
 * malformed JWK or COSE_Key.
 */
export function readStored<S extends VerifyingScheme>(
  schemes: S | readonly S[],
  file: Uint8Array | string,
): Stored<S> {
  const bytes = contentBytes(file);
  requireBytes('file', bytes);
  if (bytes.length > maxStoredLength) {
    throw new FormatError(`the file has over ${maxStoredLength} bytes, too many for a key or signature`);
  }
  const isCborMap = bytes[0] >> 5 === 5;
  if (isCborMap && latin1(bytes).includes(keyType)) return fromImported('cose', fromCoseKey(schemes, bytes));
  const text = asText(bytes);
  return text === undefined ? fromRaw(listSchemes(schemes), bytes) : fromText(listSchemes(schemes), text);
}

/**
 * Opens the contents of a sealed `.key` file. Throws a `PassphraseError` if `passphrase` does not open it, and
 * otherwise as {@link readStored} does. A file can ask for 1 GiB of memory and some seconds, but no more.
 */
export function unsealSecretKey<S extends VerifyingScheme>(
  schemes: S | readonly S[],
  file: Uint8Array | string,
  passphrase: string,
): { scheme: S; publicKey: Uint8Array; secretKey: Uint8Array } {
  const stored = readStored(schemes, file);
  if (stored.kind !== 'sealed secret key')
    throw new FormatError(`found a ${stored.kind}, not a sealed secret key`);
  const [scheme] = stored.schemes;
  const cost = readCost(decodeArmor(asText(contentBytes(file))!)!);
  const header = { version: scheme.version, level: scheme.level, keyId: stored.keyId!, cost };
  const secretKey = unseal(header, stored.bytes, passphrase);
  const key = { publicKey: embeddedPublicKey(scheme, secretKey), secretKey };
  checkKey(scheme, key);
  return { scheme, ...key };
}
