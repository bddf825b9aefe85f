import { describeScheme } from '@sqisign/formats';
import {
  type Command,
  CommandError,
  inputName,
  optional,
  type Outcome,
  required,
  requireOneStdin,
} from './command.js';
import { messagePath, pour } from './input.js';
import { load, schemesOfPublicKey } from './load.js';
import { schemeFacts } from './schemes.js';

/** `sqisign verify`. */
export const verify: Command = {
  synopsis: '--pub NAME.pub FILE',
  help: `Checks the signature of FILE, or of standard input.

  -p, --pub NAME.pub      the signer's public key
  -x, --sig SIGNATURE     the signature (default: FILE.sig)`,
  options: { pub: { type: 'string', short: 'p' }, sig: { type: 'string', short: 'x' } },
  takesFile: true,
  run(values, named) {
    const keyPath = required(values, 'pub', 'NAME.pub');
    const file = messagePath(named);
    const signaturePath = optional(values, 'sig') ?? (file === '-' ? undefined : `${file}.sig`);
    if (signaturePath === undefined)
      throw new CommandError('name a FILE, or give --sig SIGNATURE for standard input');
    requireOneStdin(keyPath, signaturePath, file);
    const key = load(keyPath, 'public key');
    const keySchemes = schemesOfPublicKey(keyPath, key);
    const signature = load(signaturePath, 'signature');

    const scheme = keySchemes.find((candidate) => signature.schemes.includes(candidate));
    const facts = { ...schemeFacts(scheme ?? keySchemes[0]), keyId: key.keyId, file };
    const invalid = (reason: string): Outcome => ({
      status: 1,
      facts: { valid: false, reason, ...facts },
      text: `INVALID signature on ${inputName(file)}: ${reason}.`,
    });
    if (!scheme) {
      const [signed, held] = [signature.schemes, keySchemes].map((list) =>
        list.map(describeScheme).join(' or '),
      );
      return invalid(`the signature is for ${signed}, but the key is for ${held}`);
    }

    const verifier = scheme.createVerifier(signature.bytes, key.bytes);
    pour(file, verifier, values.quiet ? undefined : 'Verifying');
    if (verifier.verify()) {
      const text = `Valid signature on ${inputName(file)} by key ${key.keyId} (${describeScheme(scheme)}).`;
      return { facts: { valid: true, ...facts }, text };
    }
    // Nothing authenticates a signature's Key-Id, so it explains a failure and decides nothing.
    return invalid(
      signature.keyId && signature.keyId !== key.keyId
        ? `the signature names another key, ${signature.keyId}, and ${inputName(keyPath)} is key ${key.keyId}`
        : `the file or the signature was changed, or key ${key.keyId} did not sign it`,
    );
  },
};
