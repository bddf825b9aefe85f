import { statSync } from 'node:fs';
import { bytesToHex } from '@sqisign/common';
import { describeScheme, keyId, toSignatureFile } from '@sqisign/formats';
import { RestartError } from '@sqisign/signature';
import { type Command, CommandError, inputName, optional, required, requireOneStdin } from './command.js';
import { messagePath, pour } from './input.js';
import { type OpenKey, openSecretKey, secretKeyHelp, secretKeyOptions } from './load.js';
import { bareEncoders, chooseEncoder, type Encoders, reserveOutput, storedKind } from './output.js';
import { type Scheme, schemeFacts } from './schemes.js';

const maxAttempts = 16;

const encoders: Encoders<[Scheme, Uint8Array]> = {
  armor: (signature, scheme, publicKey) => toSignatureFile(scheme, signature, publicKey),
  ...bareEncoders,
};

/** The signer commits before it sees the message, so in the rare case that it starts again the file is read again. */
export function signFile(key: OpenKey['prepared'], named: string | undefined, activity?: string): Uint8Array {
  const file = messagePath(named);
  for (let attempt = 1; ; attempt++) {
    const signer = key.createSigner();
    const length = pour(file, signer, activity);
    // An unset variable in a script looks like this.
    if (length === 0 && named === undefined)
      throw new CommandError('FILE is missing, and standard input is empty');
    try {
      return signer.sign();
    } catch (error) {
      if (!(error instanceof RestartError) || attempt === maxAttempts) throw error;
      // A second read of a pipe would be empty, and signing that would be signing another message.
      if (file === '-' || !statSync(file).isFile()) {
        throw new CommandError(
          'signing had to start again, and a stream cannot be read twice; run the command again',
        );
      }
    }
  }
}

/** `sqisign sign`. */
export const sign: Command = {
  synopsis: '--key NAME.key FILE',
  help: `Signs FILE, or standard input, of any size.

${secretKeyHelp}
  -o, --out SIGNATURE     where to write (default: FILE.sig, or standard output for standard input)
  --format FORMAT         armor (default), raw, hex or base64
  -f, --force             replace an --out file that is not a signature`,
  options: {
    ...secretKeyOptions,
    out: { type: 'string', short: 'o' },
    format: { type: 'string' },
    force: { type: 'boolean', short: 'f' },
  },
  takesFile: true,
  async run(values, named) {
    const inputs = [required(values, 'key', 'NAME.key'), optional(values, 'passphrase-file')];
    const file = messagePath(named);
    requireOneStdin(file, ...inputs);
    const encode = chooseEncoder(values, encoders);
    const out = optional(values, 'out') ?? (file === '-' ? '-' : `${file}.sig`);
    const replace = Boolean(values.force) || out.endsWith('.sig') || storedKind(out) === 'signature';
    const write = reserveOutput(out, replace, [file, ...inputs]);
    const { scheme, prepared } = await openSecretKey(values);

    const signature = signFile(prepared, named, values.quiet ? undefined : 'Signing');
    const id = keyId(prepared.publicKey);
    return {
      ...write(encode(signature, scheme, prepared.publicKey)),
      facts: {
        ...schemeFacts(scheme),
        keyId: id,
        file,
        signatureFile: out,
        signature: bytesToHex(signature),
      },
      text:
        out === '-'
          ? undefined
          : `Signed ${inputName(file)} with key ${id} (${describeScheme(scheme)}): ${out}`,
    };
  },
};
