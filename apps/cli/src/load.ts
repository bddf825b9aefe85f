/** Loads keys and signatures, and says so when one stands in another's place. */
import { readStored, type Stored, type StoredKind, unsealSecretKey } from '@sqisign/formats';
import {
  about,
  CommandError,
  inputName,
  optional,
  required,
  requireOneStdin,
  type Values,
} from './command.js';
import { readSmall } from './input.js';
import { currentPassphrase, passphraseVariable } from './passphrase.js';
import { type Scheme, schemes } from './schemes.js';

/** A file's key or signature, with the file's contents. */
export type Loaded = Stored<Scheme> & { readonly contents: Uint8Array };

/** The key or signature at `path`. If it is `wanted` as one kind, another is an error. */
export function load(path: string, wanted?: StoredKind): Loaded {
  const contents = readSmall(path);
  const stored = about(inputName(path), () => readStored(schemes, contents));
  if (wanted && !stored.kind.endsWith(wanted)) {
    const advice = stored.kind.endsWith('secret key') ? '; keep that file private' : '';
    throw new CommandError(
      `${inputName(path)} holds a ${stored.kind}, but a ${wanted} is needed here${advice}`,
    );
  }
  return { ...stored, contents };
}

/** The options of every command that opens a secret key. */
export const secretKeyOptions = {
  key: { type: 'string', short: 's' },
  'passphrase-file': { type: 'string' },
} as const;

/** The help for {@link secretKeyOptions}. */
export const secretKeyHelp = `  -s, --key NAME.key      the secret key
  --passphrase-file FILE  its passphrase, on the first line (default: $${passphraseVariable}, or ask)`;

/** A secret key that passed validation. */
export interface OpenKey {
  readonly scheme: Scheme;
  readonly secretKey: Uint8Array;
  readonly prepared: ReturnType<Scheme['prepareSecretKey']>;
}

/** The key that {@link secretKeyOptions} name, unsealed and validated. */
export async function openSecretKey(values: Values): Promise<OpenKey> {
  const path = required(values, 'key', 'NAME.key');
  const passphraseFile = optional(values, 'passphrase-file');
  requireOneStdin(path, passphraseFile);
  const {
    kind,
    bytes,
    contents,
    schemes: [scheme],
  } = load(path, 'secret key');
  const passphrase = kind === 'sealed secret key' ? await currentPassphrase(path, passphraseFile) : undefined;
  return about(inputName(path), () => {
    const secretKey =
      passphrase === undefined ? bytes : unsealSecretKey(scheme, contents, passphrase).secretKey;
    return { scheme, secretKey, prepared: scheme.prepareSecretKey(secretKey) };
  });
}

/** Those of a public key's possible schemes under which it is well-formed. Throws if there is none. */
export function schemesOfPublicKey(path: string, { schemes, bytes }: Stored<Scheme>): Scheme[] {
  let firstFault: unknown;
  const fitting = schemes.filter((scheme) => {
    try {
      return about(inputName(path), () => scheme.prepare(bytes));
    } catch (fault) {
      firstFault ??= fault;
      return false;
    }
  });
  if (fitting.length === 0) throw firstFault;
  return fitting;
}
