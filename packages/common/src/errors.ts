/** The base of every error that these packages raise on purpose, other than `TypeError` and `RangeError`. */
export class SqisignError extends Error {
  override readonly name: string = 'SqisignError';
}

/** Bytes that are not a well-formed key. The message names the fault and never quotes secret data. */
export class InvalidKeyError extends SqisignError {
  override readonly name: string = 'InvalidKeyError';
}

/** Bytes that are not a well-formed signature. `verify` returns `false` instead of throwing this. */
export class InvalidSignatureError extends SqisignError {
  override readonly name: string = 'InvalidSignatureError';
}

/** A random source that returned the wrong length, or whose output made every retry fail. */
export class RandomSourceError extends SqisignError {
  override readonly name: string = 'RandomSourceError';
}

/** An implementation type that cannot run here. The message says what to allow or import instead. */
export class BackendUnavailableError extends SqisignError {
  override readonly name: string = 'BackendUnavailableError';
}

/** An incremental signer met a rare failure that only a new pass over the message can mend. */
export class RestartError extends SqisignError {
  override readonly name: string = 'RestartError';
}
