import { SqisignError } from '@sqisign/common';

/** A file that holds no readable key or signature. The message names the fault and never quotes the contents. */
export class FormatError extends SqisignError {
  override readonly name: string = 'FormatError';
}

/** A sealed key that the passphrase does not open. A damaged file looks the same. */
export class PassphraseError extends SqisignError {
  override readonly name: string = 'PassphraseError';
}

/** The class of error by which a decoder reports malformed input. */
export type Fault = new (message: string) => SqisignError;

/** The result of `decode`, another library's parser. Its own error is dropped, since that may quote a secret. */
export function decodeOrThrow<T>(decode: () => T, fault: Fault, message: string): T {
  try {
    return decode();
  } catch {
    throw new fault(message);
  }
}
