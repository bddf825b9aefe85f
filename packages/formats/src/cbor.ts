import { decode, encode } from 'cborg';
import { decodeOrThrow, type Fault } from './errors.js';

/** `value` in CBOR, with definite lengths, shortest integers and sorted maps. */
export const encodeCbor = (value: unknown): Uint8Array => new Uint8Array(encode(value));

/** The one untagged CBOR item that `bytes` hold, sharing no memory with them. Throws `fault` otherwise. */
export function decodeCbor(bytes: Uint8Array, subject: string, fault: Fault): unknown {
  // Integers need not be in their shortest form: the draft's own examples write −61 in three bytes.
  return decodeOrThrow(
    () =>
      decode(new Uint8Array(bytes), { useMaps: true, rejectDuplicateMapKeys: true, allowUndefined: false }),
    fault,
    `${subject} is not one well-formed CBOR item without tags or repeated labels`,
  );
}
