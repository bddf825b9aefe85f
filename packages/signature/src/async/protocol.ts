/** The messages between a pool and its workers. A worker has one job at a time, so they need no numbers. */
import type { BatchItem } from '@sqisign/verification';

/** A synchronous method of a scheme, and its arguments. */
export type Job =
  | { readonly method: 'keygen'; readonly seed: Uint8Array | undefined }
  | { readonly method: 'sign'; readonly message: Uint8Array; readonly secretKey: Uint8Array }
  | { readonly method: 'verifyBatch'; readonly items: readonly BatchItem[] };

/** What the method returned or threw. Cloning would turn our error types into plain `Error`. */
export type Reply =
  { readonly result: unknown } | { readonly error: { readonly name: string; readonly message: string } };

/** The buffers under all byte arrays in a message. Handing them over leaves no copy of a secret behind. */
export function buffersOf(message: unknown): ArrayBuffer[] {
  if (message instanceof Uint8Array) return [message.buffer as ArrayBuffer];
  return typeof message === 'object' && message !== null ? Object.values(message).flatMap(buffersOf) : [];
}

/** Zeroes the byte arrays in a message that has not been handed over. */
export function wipe(message: unknown): void {
  for (const buffer of buffersOf(message)) new Uint8Array(buffer).fill(0);
}
