import { keyId, toSecretKeyFile } from '@sqisign/formats';
import { writeAtomically, writeTarget } from './atomic-write.js';
import { type Command, CommandError, optional, required, requireOneStdin } from './command.js';
import { openSecretKey, secretKeyHelp, secretKeyOptions } from './load.js';
import { askNewPassphrase, givenPassphrase } from './passphrase.js';
import { schemeFacts } from './schemes.js';

/** `sqisign passphrase`. */
export const passphrase: Command = {
  synopsis: '--key NAME.key',
  help: `Sets, changes or removes the passphrase of a secret key, and rewrites the file.

${secretKeyHelp}
  --new-passphrase-file FILE
                          the new passphrase, on the first line (default: ask)
  --remove                store the key without a passphrase`,
  options: { ...secretKeyOptions, 'new-passphrase-file': { type: 'string' }, remove: { type: 'boolean' } },
  async run(values) {
    const path = required(values, 'key', 'NAME.key');
    const newFile = optional(values, 'new-passphrase-file');
    if (path === '-') throw new CommandError('--key must be a file, since it is rewritten');
    if (values.remove && newFile) throw new CommandError('give either --remove or --new-passphrase-file');
    requireOneStdin(newFile, optional(values, 'passphrase-file'));
    const { scheme, secretKey, prepared } = await openSecretKey(values);
    writeTarget(path, true);
    const sealed = !values.remove;
    const next = newFile
      ? givenPassphrase(newFile)
      : sealed
        ? await askNewPassphrase('--new-passphrase-file')
        : undefined;
    writeAtomically([{ path, data: toSecretKeyFile(scheme, secretKey, next), secret: true }], true);
    return {
      facts: { ...schemeFacts(scheme), keyId: keyId(prepared.publicKey), secretKeyFile: path, sealed },
      text: sealed ? `${path} is sealed with the new passphrase.` : `${path} now has no passphrase.`,
    };
  },
};
