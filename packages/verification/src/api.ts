/** What a user holds of a verifier. Every version and level has this shape. */

/** The sizes of a parameter set's encodings, in bytes. */
export interface Lengths {
  readonly publicKey: number;
  readonly secretKey: number;
  readonly signature: number;
}

/** Which parameter set a scheme is. */
export interface SchemeInfo {
  /** The official name, such as `'lvl1'` or `'p324_3'`. */
  readonly name: string;
  /** The round of NIST's process that the set was submitted to. */
  readonly version: 2 | 3;
  /** NIST's security category. */
  readonly level: 1 | 3 | 5;
  readonly lengths: Lengths;
}

/** A verification whose message arrives in pieces. It holds no piece, and gives one answer. */
export interface IncrementalVerifier {
  /** Appends to the message, and returns this verifier. */
  update(chunk: Uint8Array): IncrementalVerifier;
  /** Whether the signature is valid for the message so far. Any later call throws a `SqisignError`. */
  verify(): boolean;
}

/** A public key whose torsion basis and j-invariant are computed already. */
export interface PreparedPublicKey {
  /** As {@link VerifyingScheme.verify}. */
  verify(signature: Uint8Array, message: Uint8Array): boolean;
  /** As {@link VerifyingScheme.createVerifier}. */
  createVerifier(signature: Uint8Array): IncrementalVerifier;
}

/** One signature of a batch. */
export interface BatchItem {
  readonly signature: Uint8Array;
  readonly message: Uint8Array;
  readonly publicKey: Uint8Array;
}

/** The verifier of one parameter set. An argument of the wrong type throws a `TypeError` that names it. */
export interface VerifyingScheme extends SchemeInfo {
  /** Whether `signature` signs `message` under `publicKey`. Wrong bytes of any length give `false`. */
  verify(signature: Uint8Array, message: Uint8Array, publicKey: Uint8Array): boolean;
  /** The verdict on each item, in order. Items that share a key share its preparation. */
  verifyBatch(items: readonly BatchItem[]): boolean[];
  /** Does a key's share of the work once. Throws an `InvalidKeyError` that says why the bytes are no key. */
  prepare(publicKey: Uint8Array): PreparedPublicKey;
  /** Starts a verification in constant memory. Wrong bytes give a verifier that answers `false`. */
  createVerifier(signature: Uint8Array, publicKey: Uint8Array): IncrementalVerifier;
}
