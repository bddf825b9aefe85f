/** NIST's procedure: what is asked, how a scheme answers, and how answers are compared. */
import { equalBytes } from '@sqisign/common';
import { nistDrbg, type NistScheme } from '@sqisign/signature/nist';
import { type Entry, type Request, seedLength } from './format.js';

/** The number of entries in an official file. */
export const officialCount = 100;

/** The first `total` requests. They are the same for every scheme. */
export function officialRequests(total: number = officialCount): Request[] {
  const random = nistDrbg(Uint8Array.from({ length: seedLength }, (_, i) => i));
  return Array.from({ length: total }, (_, count) => ({
    count,
    seed: random(seedLength),
    msg: random(33 * (count + 1)),
  }));
}

/** Generates a key and signs the message, both from the request's seed. */
export function answer(scheme: NistScheme, { count, seed, msg }: Request): Entry {
  const random = nistDrbg(seed);
  const { publicKey: pk, secretKey: sk } = scheme.keypair(random);
  return { count, seed, msg, pk, sk, sm: scheme.sign(msg, sk, random) };
}

/** Why the entry's `sm` does not open to its message under its public key, or `undefined` if it does. */
export function openingFault(scheme: NistScheme, { sm, pk, msg }: Entry): string | undefined {
  const opened = scheme.open(sm, pk);
  if (!opened) return 'sm does not verify under pk';
  return equalBytes(opened, msg) ? undefined : 'sm opens to a message other than msg';
}

/** Describes the first field in which `computed` departs from `expected`, or `undefined` if there is none. */
export function firstDifference(expected: Entry, computed: Entry): string | undefined {
  const field = (['seed', 'msg', 'pk', 'sk', 'sm'] as const).find(
    (name) => !equalBytes(expected[name], computed[name]),
  );
  if (!field) return undefined;
  const [wanted, got] = [expected[field], computed[field]];
  if (wanted.length !== got.length) {
    return `${field} differs in length: expected ${wanted.length} bytes, computed ${got.length}`;
  }
  const at = wanted.findIndex((byte, i) => byte !== got[i]);
  const show = (bytes: Uint8Array): string => bytes[at].toString(16).padStart(2, '0').toUpperCase();
  return `${field} differs from byte ${at} of ${wanted.length}: expected ${show(wanted)}, computed ${show(got)}`;
}

/** Regenerates an entry, compares it and opens its `sm`. Returns the first fault, or `undefined`. */
export function checkEntry(scheme: NistScheme, entry: Entry): string | undefined {
  return firstDifference(entry, answer(scheme, entry)) ?? openingFault(scheme, entry);
}
