/** COSE_Sign1 (RFC 9052, section 4.2), after draft-mott-cose-sqisign-05. */
import { concatBytes, InvalidSignatureError, type RandomSource, requireBytes } from '@sqisign/common';
import { decodeCbor, encodeCbor } from './cbor.js';
import { coseAlgorithm, namedBy, selectScheme, type SigningScheme, type VerifyingScheme } from './scheme.js';

/** Header parameters by label, such as 3 for the content type and 4 for the key's id. */
export type CoseHeader = ReadonlyMap<number | string, unknown>;

/** Options of {@link signCose}. */
export interface SignCoseOptions {
  /** Further signed parameters. Not 1 (`alg`) or 2 (`crit`). */
  readonly protectedHeader?: CoseHeader;
  /** Parameters that travel unsigned. */
  readonly unprotectedHeader?: CoseHeader;
  /** Bytes that are signed but not sent. */
  readonly externalAad?: Uint8Array;
  /** Leaves the payload out of the message. */
  readonly detached?: boolean;
  /** Replaces the system's generator. */
  readonly random?: RandomSource;
}

/** Options of {@link verifyCose}. */
export interface VerifyCoseOptions {
  /** The bytes that the signer gave as `externalAad`. */
  readonly externalAad?: Uint8Array;
  /** The payload of a message that travels without it. */
  readonly detachedPayload?: Uint8Array;
}

const label = { alg: 1, crit: 2 } as const;

/** The one-byte head of CBOR tag 18, which marks a COSE_Sign1. */
const sign1Tag = 0xd2;

/** The encoded Sig_structure: what is really signed. */
function toBeSigned(
  protectedBytes: Uint8Array,
  payload: Uint8Array,
  externalAad: Uint8Array = new Uint8Array(0),
): Uint8Array {
  requireBytes('payload', payload);
  requireBytes('externalAad', externalAad);
  return encodeCbor(['Signature1', protectedBytes, externalAad, payload]);
}

/** What makes a pair of headers unacceptable, if anything. */
function headerFault(protectedHeader: CoseHeader, unprotectedHeader: CoseHeader): string | undefined {
  const labels = [...protectedHeader.keys(), ...unprotectedHeader.keys()];
  if (labels.includes(label.crit)) return 'no critical header parameter is supported';
  if (!labels.every((name) => typeof name === 'string' || Number.isInteger(name))) {
    return 'a header label is neither an integer nor text';
  }
  return new Set(labels).size < labels.length ? 'a label is in both headers' : undefined;
}

/** Signs `payload` as an encoded, tagged COSE_Sign1. Provisional. */
export function signCose(
  scheme: SigningScheme,
  payload: Uint8Array,
  secretKey: Uint8Array,
  options: SignCoseOptions = {},
): Uint8Array {
  const { unprotectedHeader = new Map(), externalAad, detached, random } = options;
  const protectedHeader = new Map(options.protectedHeader);
  if (protectedHeader.has(label.alg)) throw new RangeError('protectedHeader must not set label 1, "alg"');
  protectedHeader.set(label.alg, coseAlgorithm(scheme));
  const fault = headerFault(protectedHeader, unprotectedHeader);
  if (fault) throw new RangeError(fault);
  const protectedBytes = encodeCbor(protectedHeader);
  const signature = scheme.sign(toBeSigned(protectedBytes, payload, externalAad), secretKey, { random });
  const message = [protectedBytes, unprotectedHeader, detached ? null : payload, signature];
  return concatBytes(Uint8Array.of(sign1Tag), encodeCbor(message));
}

/**
 * The headers and payload of a COSE_Sign1, tagged or not, that `publicKey` signed. Throws an
 * `InvalidSignatureError` otherwise. The caller chooses the scheme and the key; the header only has to agree.
 * Anyone can change `unprotectedHeader`.
 */
export function verifyCose(
  scheme: VerifyingScheme,
  message: Uint8Array,
  publicKey: Uint8Array,
  { externalAad, detachedPayload }: VerifyCoseOptions = {},
): { protectedHeader: CoseHeader; unprotectedHeader: CoseHeader; payload: Uint8Array } {
  requireBytes('message', message);
  const parts = decodeCbor(
    message.subarray(message[0] === sign1Tag ? 1 : 0),
    'the COSE_Sign1',
    InvalidSignatureError,
  );
  const [protectedBytes, unprotectedHeader, attached, signature]: unknown[] =
    Array.isArray(parts) && parts.length === 4 ? parts : [];
  if (
    !(protectedBytes instanceof Uint8Array) ||
    !(unprotectedHeader instanceof Map) ||
    !(attached === null || attached instanceof Uint8Array) ||
    !(signature instanceof Uint8Array)
  ) {
    throw new InvalidSignatureError('a COSE_Sign1 is an array of two headers, a payload and a signature');
  }
  const protectedHeader = decodeCbor(protectedBytes, 'the protected header', InvalidSignatureError);
  if (!(protectedHeader instanceof Map)) throw new InvalidSignatureError('the protected header is not a map');
  const named = namedBy(coseAlgorithm, protectedHeader.get(label.alg), InvalidSignatureError);
  selectScheme(scheme, named, 'COSE_Sign1', InvalidSignatureError);
  const fault = headerFault(protectedHeader, unprotectedHeader);
  if (fault) throw new InvalidSignatureError(fault);

  // A caller who passes a payload will trust it, so one in the message must not take its place.
  if (attached && detachedPayload) throw new InvalidSignatureError('the payload is not detached');
  const payload = attached ?? detachedPayload;
  if (!payload) throw new InvalidSignatureError('the payload is detached: pass it as detachedPayload');
  if (!scheme.verify(signature, toBeSigned(protectedBytes, payload, externalAad), publicKey)) {
    throw new InvalidSignatureError('the COSE_Sign1 signature does not verify');
  }
  return { protectedHeader, unprotectedHeader, payload };
}
