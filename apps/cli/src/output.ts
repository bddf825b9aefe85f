/** Where and how signatures and public keys are written. They must never take the place of a secret key. */
import { statSync, writeFileSync } from 'node:fs';
import { readStored, type StoredKind } from '@sqisign/formats';
import { writeAtomically, writeTarget } from './atomic-write.js';
import { about, CommandError, optional, type Outcome, type Values } from './command.js';
import { readSmall } from './input.js';
import { schemes } from './schemes.js';

/** What the regular file at `path` holds, if it is a key or a signature. */
export function storedKind(path: string): StoredKind | undefined {
  try {
    if (!statSync(path).isFile()) return undefined;
    const contents = readSmall(path);
    // A damaged secret key, or one in a later format, is still worth keeping. Without its zeros, UTF-16 reads as ASCII.
    return /SECRET KEY-----|"priv"/i.test(Buffer.from(contents.filter((byte) => byte !== 0)).toString())
      ? 'secret key'
      : readStored(schemes, contents).kind;
  } catch {
    return undefined;
  }
}

/** The writers of one thing, by the name that `--format` gives them. */
export type Encoders<Arguments extends unknown[]> = Record<
  string,
  (bytes: Uint8Array, ...rest: Arguments) => string | Uint8Array
>;

/** The forms without a label, as other SQIsign software reads them. */
export const bareEncoders: Encoders<[]> = {
  raw: (bytes) => bytes,
  hex: (bytes) => `${Buffer.from(bytes).toString('hex')}\n`,
  base64: (bytes) => `${Buffer.from(bytes).toString('base64')}\n`,
};

/** The member of `encoders` that `--format` names. */
export function chooseEncoder<A extends unknown[]>(
  values: Values,
  encoders: Encoders<A>,
): Encoders<A>[string] {
  const format = optional(values, 'format') ?? 'armor';
  if (Object.hasOwn(encoders, format)) return encoders[format];
  throw new CommandError(`--format must be one of ${Object.keys(encoders).join(', ')}`);
}

/** Checks now that `path` may be written, and returns what writes it, or hands it on for standard output. */
export function reserveOutput(
  path: string,
  replace: boolean,
  inputs: readonly (string | undefined)[],
): (data: string | Uint8Array) => Pick<Outcome, 'data'> {
  if (path === '-' || path === '/dev/stdout') return (data) => ({ data });
  const status = (file: string): ReturnType<typeof statSync> =>
    about(file, () => statSync(file, { bigint: true, throwIfNoEntry: false }));
  const present = status(path);
  if (present?.isFIFO() || present?.isCharacterDevice()) {
    return (data) => (about(`cannot write ${path}`, () => writeFileSync(path, data)), {});
  }
  const isInput = inputs.some((input) => {
    const other = input === undefined || input === '-' ? undefined : status(input);
    return present && other && present.dev === other.dev && present.ino === other.ino;
  });
  if (isInput) throw new CommandError(`${path} is also an input; choose another --out`);
  if (storedKind(path)?.endsWith('secret key')) {
    throw new CommandError(`${path} holds a secret key; choose another --out`);
  }
  if (present && /\.key$/i.test(path))
    throw new CommandError(`${path} is named like a secret key; choose another --out`);
  writeTarget(path, replace);
  return (data) => (writeAtomically([{ path, data }], replace), {});
}
