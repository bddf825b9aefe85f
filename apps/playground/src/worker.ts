/** All the computing, away from the page's thread, where it can also be timed without the messages. */
import loaders from 'virtual:loaders';
import { runTrial, timed } from '@sqisign/bench';
import { checkEntry, type Entry } from '@sqisign/kat';
import type { Scheme } from '@sqisign/signature';
import { nist } from '@sqisign/signature/nist';

const methods = {
  keygen: (scheme: Scheme) => timed(() => scheme.keygen()),
  sign: (scheme: Scheme, message: Uint8Array, secretKey: Uint8Array) =>
    timed(() => scheme.sign(message, secretKey)),
  verify: (scheme: Scheme, signature: Uint8Array, message: Uint8Array, publicKey: Uint8Array) =>
    timed(() => scheme.verify(signature, message, publicKey)),
  checkEntry: (scheme: Scheme, entry: Entry) => checkEntry(nist(scheme), entry),
  runTrial,
};

/** What the page may call. Each method takes the scheme first. */
export type Methods = typeof methods;

/** A call, whose answer goes to the port that comes with it. */
export interface Call {
  readonly subject: string;
  readonly method: keyof Methods;
  readonly args: unknown[];
}

addEventListener(
  'message',
  async ({ data: { subject, method, args }, ports: [port] }: MessageEvent<Call>) => {
    try {
      const run = methods[method] as (scheme: Scheme, ...args: unknown[]) => unknown;
      port.postMessage({ result: run(await loaders[subject](), ...args) });
    } catch (error) {
      port.postMessage({ error: (error as Error).message });
    }
  },
);
