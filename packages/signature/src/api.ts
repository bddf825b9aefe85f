/** What a user holds of a signer. Every version and level has this shape. */
import type { RandomSource } from '@sqisign/common';
import type { Reducer } from '@sqisign/quaternion';
import type { VerifyingScheme } from '@sqisign/verification';

/** A key pair, in the official encodings. The secret key begins with the public one. */
export interface KeyPair {
  readonly publicKey: Uint8Array;
  readonly secretKey: Uint8Array;
}

/** How to make keys and signatures. The defaults give the official algorithm on the system's randomness. */
export interface SigningOptions {
  /** Replaces the system's random source. Bytes that can be guessed, or that repeat, give the key away. */
  readonly random?: RandomSource;
  /** Replaces L² lattice reduction. The results stay valid; in the second round they are other bytes. */
  readonly reduce?: Reducer;
}

/** A signature whose message arrives in pieces. It holds no piece, and gives one signature. */
export interface IncrementalSigner {
  /** Appends to the message, and returns this signer. */
  update(chunk: Uint8Array): IncrementalSigner;
  /**
   * The signature of the message so far. Any later call throws a `SqisignError`. Where {@link Scheme.sign} would
   * start again with a new commitment, which needs the message again, this throws a `RestartError`.
   */
  sign(): Uint8Array;
}

/** A secret key that is decoded and validated already. It holds the secret for as long as it lives. */
export interface PreparedSecretKey {
  readonly publicKey: Uint8Array;
  /** As {@link Scheme.sign}. */
  sign(message: Uint8Array, options?: SigningOptions): Uint8Array;
  /** As {@link Scheme.createSigner}. */
  createSigner(options?: SigningOptions): IncrementalSigner;
}

/**
 * One parameter set of SQIsign. Keygen and signing are not constant-time. A malformed secret key throws an
 * `InvalidKeyError` that says what is wrong with it.
 */
export interface Scheme extends VerifyingScheme {
  /** A new key pair. A secret and uniform `seed` determines it, and needs at least 16, 24 or 32 bytes by level. */
  keygen(seed?: Uint8Array, options?: SigningOptions): KeyPair;
  /** The public key that belongs to a secret key. */
  getPublicKey(secretKey: Uint8Array): Uint8Array;
  /** A detached signature. It is randomised: each call gives another. */
  sign(message: Uint8Array, secretKey: Uint8Array, options?: SigningOptions): Uint8Array;
  /** Decodes and validates a secret key once, for many signatures. */
  prepareSecretKey(secretKey: Uint8Array): PreparedSecretKey;
  /** Starts a signature in constant memory. */
  createSigner(secretKey: Uint8Array, options?: SigningOptions): IncrementalSigner;
}
