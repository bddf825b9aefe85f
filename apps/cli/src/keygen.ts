import { describeScheme, keyId, toPublicKeyFile, toSecretKeyFile } from '@sqisign/formats';
import { writeAtomically, writeTarget } from './atomic-write.js';
import { type Command, CommandError, optional, required } from './command.js';
import { askNewPassphrase, givenPassphrase, passphraseVariable } from './passphrase.js';
import { chooseScheme, schemeFacts } from './schemes.js';

/** `sqisign keygen`. */
export const keygen: Command = {
  synopsis: '[--level 1] --out NAME',
  help: `Makes a key pair, and writes NAME.key (secret, mode 0600) and NAME.pub.

  -o, --out NAME          where to write
  -l, --level LEVEL       1 (default), 3 or 5; or a set's name, such as lvl3 or p324_3
  --round 2|3             the version of SQIsign that a bare level means (default: 2)
  --passphrase            seal the secret key with a passphrase, typed at the terminal
  --passphrase-file FILE  seal it with the first line of FILE; $${passphraseVariable}, if set, seals it when neither is given
  -f, --force             replace existing files; the old key is then gone for good`,
  options: {
    out: { type: 'string', short: 'o' },
    level: { type: 'string', short: 'l' },
    round: { type: 'string' },
    passphrase: { type: 'boolean' },
    'passphrase-file': { type: 'string' },
    force: { type: 'boolean', short: 'f' },
  },
  async run(values) {
    const scheme = chooseScheme(optional(values, 'level'), optional(values, 'round'));
    const name = required(values, 'out', 'NAME');
    if (name === '-' || /[/\\]$/.test(name))
      throw new CommandError('--out must be a name for two files, such as "me"');
    const [secretKeyFile, publicKeyFile] = [`${name}.key`, `${name}.pub`];
    const replace = Boolean(values.force);
    for (const path of [secretKeyFile, publicKeyFile]) writeTarget(path, replace);
    const file = optional(values, 'passphrase-file');
    // A variable that is left over from another key must not stand in for a passphrase that the user means to type.
    const typed = values.passphrase && file === undefined;
    const passphrase = typed
      ? await askNewPassphrase(`--passphrase-file, or ${passphraseVariable} without --passphrase`)
      : givenPassphrase(file);
    const source = typed ? 'that you typed' : `in ${file ?? `$${passphraseVariable}`}`;

    const { publicKey, secretKey } = scheme.keygen();
    // The secret key comes first: the public key can be recovered from it.
    writeAtomically(
      [
        { path: secretKeyFile, data: toSecretKeyFile(scheme, secretKey, passphrase), secret: true },
        { path: publicKeyFile, data: toPublicKeyFile(scheme, publicKey) },
      ],
      replace,
    );
    const sealed = passphrase !== undefined;
    return {
      facts: { ...schemeFacts(scheme), keyId: keyId(publicKey), secretKeyFile, publicKeyFile, sealed },
      text: `Made key ${keyId(publicKey)} (${describeScheme(scheme)}).
Secret key: ${secretKeyFile} (${sealed ? `sealed with the passphrase ${source}` : 'no passphrase'}); keep it private.
Public key: ${publicKeyFile}`,
    };
  },
};
