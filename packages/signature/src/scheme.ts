/** Turns one version's protocol into the object that users hold: argument checks, randomness, restarts. */
import {
  bufferedSystemRandom,
  concatBytes,
  InvalidKeyError,
  type RandomSource,
  RandomSourceError,
  requireBytes,
  requireOptions,
  RestartError,
  shakeRandom,
} from '@sqisign/common';
import type { IntegerEngine } from '@sqisign/mp';
import type { Reducer } from '@sqisign/quaternion';
import type { SchemeInfo } from '@sqisign/verification';
import {
  type Absorber,
  type Backend,
  createVerifyingScheme,
  guarded,
  requireKeyLength,
  type VerifyingProtocol,
} from '@sqisign/verification/internal';
import type { IncrementalSigner, KeyPair, PreparedSecretKey, Scheme, SigningOptions } from './api.js';

/** An implementation type: where the field arithmetic and the expensive integer operations run. */
export interface SigningBackend extends Backend {
  createEngine(): IntegerEngine;
}

/** What one keygen or signature draws on. */
export interface Choices {
  readonly random: RandomSource;
  /** Absent for the version's own reduction. */
  readonly reduce?: Reducer;
}

/** A validated secret key, as plain data behind a closure. */
export interface LoadedSecretKey {
  /**
   * Begins one signature. Each call of the result commits afresh and waits for the message; its `finish` gives
   * `undefined` where the algorithm starts again.
   */
  attempts(choices: Choices): () => Absorber<Uint8Array | undefined>;
}

/** One version's signer, bound to a backend. Each function wipes the backend's memory before it returns. */
export interface SigningProtocol {
  keygen(choices: Choices): KeyPair;
  /** Throws an `InvalidKeyError` unless the key is consistent. The length is right already. */
  loadSecretKey(secretKey: Uint8Array): LoadedSecretKey;
}

/** The bytes that a seed needs to carry each level's security. */
const seedLengths = { 1: 16, 3: 24, 5: 32 };

/** Even with toy parameters, most attempts succeed. */
const patience = 256;

/** The first result of `attempt`. Only a broken random source makes it fail time after time. */
export function retry<T>(attempt: () => T | undefined): T {
  for (let count = 0; count < patience; count++) {
    const result = attempt();
    if (result !== undefined) return result;
  }
  throw new RandomSourceError(`${patience} attempts in a row failed: the random source is not random`);
}

/** Runs `body`, and then clears the engine's memory, even after an error. A field's scope does that by itself. */
export function wiping<T>(engine: IntegerEngine, body: () => T): T {
  try {
    return body();
  } finally {
    engine.wipe();
  }
}

function choicesFrom(options: SigningOptions = {}): Choices {
  requireOptions(options, ['random', 'reduce']);
  const { random = bufferedSystemRandom(), reduce } = options;
  if (typeof random !== 'function') throw new TypeError('options.random must be a function');
  if (reduce !== undefined && typeof reduce !== 'function') {
    throw new TypeError('options.reduce must be a function');
  }
  return {
    reduce,
    random(length) {
      const bytes = random(length);
      if (ArrayBuffer.isView(bytes) && bytes.length === length && bytes.byteLength === length) return bytes;
      throw new RandomSourceError(`the random source must return a Uint8Array of ${length} bytes`);
    },
  };
}

/** The scheme of a parameter set. The protocols are called when first needed, and should be `once`. */
export function createScheme(
  info: SchemeInfo,
  verifying: () => VerifyingProtocol,
  signing: () => SigningProtocol,
): Scheme {
  function prepareSecretKey(secretKey: Uint8Array): PreparedSecretKey {
    requireKeyLength(info, 'secretKey', secretKey);
    const key = signing().loadSecretKey(secretKey);
    return {
      publicKey: new Uint8Array(secretKey.subarray(0, info.lengths.publicKey)),
      sign(message, options) {
        requireBytes('message', message);
        const commit = key.attempts(choicesFrom(options));
        return retry(() => {
          const attempt = commit();
          attempt.update(message);
          return attempt.finish();
        });
      },
      createSigner(options) {
        const attempt = guarded(key.attempts(choicesFrom(options))());
        const signer: IncrementalSigner = {
          update: (chunk) => (attempt.update(chunk), signer),
          sign() {
            const signature = attempt.finish();
            if (signature) return signature;
            throw new RestartError('this commitment has no response: sign the message again');
          },
        };
        return signer;
      },
    };
  }

  return Object.freeze<Scheme>({
    ...createVerifyingScheme(info, verifying),
    keygen(seed, options) {
      const choices = choicesFrom(options);
      if (seed === undefined) return signing().keygen(choices);
      requireBytes('seed', seed);
      if (options?.random) throw new TypeError('give seed or options.random, not both');
      if (seed.length < seedLengths[info.level]) {
        throw new InvalidKeyError(
          `seed must be at least ${seedLengths[info.level]} bytes, but is ${seed.length}`,
        );
      }
      // The label keeps one seed from giving related keys in two parameter sets.
      const label = new TextEncoder().encode(`SQIsign ${info.version} ${info.name} keygen\0`);
      return signing().keygen({ ...choices, random: shakeRandom(concatBytes(label, seed)) });
    },
    getPublicKey: (secretKey) => prepareSecretKey(secretKey).publicKey,
    sign(message, secretKey, options) {
      requireBytes('message', message);
      return prepareSecretKey(secretKey).sign(message, options);
    },
    prepareSecretKey,
    createSigner: (secretKey, options) => prepareSecretKey(secretKey).createSigner(options),
  });
}
