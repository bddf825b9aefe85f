/** Turns one version's protocol into the object that users hold: argument checks, laziness, batches. */
import {
  InvalidKeyError,
  InvalidSignatureError,
  portableShake,
  requireBytes,
  requireOptions,
  type Shake,
  SqisignError,
  bytesToHex,
} from '@sqisign/common';
import type { Field } from '@sqisign/gf';
import type { IncrementalVerifier, PreparedPublicKey, SchemeInfo, VerifyingScheme } from './api.js';
import { requireKeyLength } from './key-length.js';

/** An implementation type: where the field arithmetic and the hash run. */
export interface Backend {
  createField(p: bigint): Field;
  /** Absent for SHAKE256 in plain JavaScript. */
  createShake?(): Shake;
}

/** What a verifier computes with. */
export interface Primitives {
  readonly F: Field;
  readonly shake: Shake;
}

/** A backend's field of characteristic p, and its hash. */
export const primitivesOf = (backend: Backend, p: bigint): Primitives => ({
  F: backend.createField(p),
  shake: backend.createShake?.() ?? portableShake,
});

/** A computation that waits for a message. It holds plain data only, since other calls may come between. */
export interface Absorber<Result> {
  update(chunk: Uint8Array): void;
  finish(): Result;
}

/** Checks all of a signature that needs no message; `undefined` rejects it. The length is right already. */
export type SignatureCheck = (signature: Uint8Array) => Absorber<boolean> | undefined;

/** The same check, but a signature that its decoder refuses is rejected instead. */
export function rejectingMalformed(check: SignatureCheck): SignatureCheck {
  return (signature) => {
    try {
      return check(signature);
    } catch (error) {
      if (error instanceof InvalidSignatureError) return undefined;
      throw error;
    }
  };
}

/** One version's verifier, bound to a field. */
export interface VerifyingProtocol {
  /** What it runs on, for entry points that extend a scheme object. */
  readonly setting: { readonly F: Field; readonly tables: unknown };
  /**
   * Does the work that depends on the key alone, or throws an `InvalidKeyError`. The length is right already. Unless
   * `thorough`, it may let a bad key pass under which every signature fails.
   */
  loadPublicKey(publicKey: Uint8Array, thorough: boolean): SignatureCheck;
}

/** Where a scheme object holds the function that gives its {@link VerifyingProtocol}. Copies of this package share it. */
export const protocolKey: unique symbol = Symbol.for('@sqisign/protocol');

/** A function that calls `create` the first time that it succeeds, and then returns the same value. */
export function once<T>(create: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= create());
}

/** The same absorber for a user's hands: it checks each chunk's type, and refuses to go on once finished. */
export function guarded<Result>(absorber: Absorber<Result>): Absorber<Result> {
  let pending: Absorber<Result> | undefined = absorber;
  const current = (): Absorber<Result> => {
    if (!pending) throw new SqisignError('this message is finished: start a new signer or verifier');
    return pending;
  };
  return {
    update(chunk) {
      requireBytes('chunk', chunk);
      current().update(chunk);
    },
    finish() {
      const last = current();
      pending = undefined;
      return last.finish();
    },
  };
}

const rejection: Absorber<boolean> = { update: () => undefined, finish: () => false };

/** The verifier of a parameter set. `protocol` is called when it is first needed, and should be {@link once}. */
export function createVerifyingScheme(info: SchemeInfo, protocol: () => VerifyingProtocol): VerifyingScheme {
  function withCheck(check: SignatureCheck): PreparedPublicKey {
    function createVerifier(signature: Uint8Array): IncrementalVerifier {
      requireBytes('signature', signature);
      const absorber = guarded(
        (signature.length === info.lengths.signature && check(signature)) || rejection,
      );
      const verifier: IncrementalVerifier = {
        update: (chunk) => (absorber.update(chunk), verifier),
        verify: absorber.finish,
      };
      return verifier;
    }
    return {
      createVerifier,
      verify(signature, message, options?: unknown) {
        requireOptions(options, []);
        requireBytes('message', message);
        return createVerifier(signature).update(message).verify();
      },
    };
  }

  function prepare(publicKey: Uint8Array, thorough: boolean): PreparedPublicKey {
    requireKeyLength(info, 'publicKey', publicKey);
    return withCheck(protocol().loadPublicKey(publicKey, thorough));
  }

  /** Under bytes that are no key, no signature is valid. */
  function prepareAny(publicKey: Uint8Array): PreparedPublicKey {
    try {
      return prepare(publicKey, false);
    } catch (error) {
      if (error instanceof InvalidKeyError) return withCheck(() => undefined);
      throw error;
    }
  }

  return Object.freeze<VerifyingScheme>({
    ...info,
    ...{ [protocolKey]: protocol },
    lengths: Object.freeze({ ...info.lengths }),
    prepare: (publicKey) => prepare(publicKey, true),
    verify(signature, message, publicKey, options?: unknown) {
      requireOptions(options, []);
      requireBytes('signature', signature);
      requireBytes('message', message);
      return prepareAny(publicKey).verify(signature, message);
    },
    createVerifier: (signature, publicKey) => prepareAny(publicKey).createVerifier(signature),
    verifyBatch(items) {
      if (!Array.isArray(items)) throw new TypeError('items must be an array');
      const keys = new Map<string, PreparedPublicKey>();
      return Array.from(items, (item, index) => {
        for (const name of ['signature', 'message', 'publicKey']) {
          requireBytes(`items[${index}].${name}`, item?.[name]);
        }
        if (item.publicKey.length !== info.lengths.publicKey) return false;
        const id = bytesToHex(item.publicKey);
        const key = keys.get(id) ?? prepareAny(item.publicKey);
        keys.set(id, key);
        return key.verify(item.signature, item.message);
      });
    },
  });
}
