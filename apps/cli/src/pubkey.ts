import { bytesToHex } from '@sqisign/common';
import { keyId, toCoseKey, toJwk, toPublicKeyFile } from '@sqisign/formats';
import { type Command, CommandError, inputName, optional, type Values } from './command.js';
import { load, openSecretKey, schemesOfPublicKey, secretKeyHelp, secretKeyOptions } from './load.js';
import { bareEncoders, chooseEncoder, type Encoders, reserveOutput } from './output.js';
import { type Scheme, schemeFacts } from './schemes.js';

const encoders: Encoders<[Scheme]> = {
  armor: (publicKey, scheme) => toPublicKeyFile(scheme, publicKey),
  jwk: (publicKey, scheme) => `${JSON.stringify(toJwk(scheme, { publicKey }))}\n`,
  cose: (publicKey, scheme) => toCoseKey(scheme, { publicKey }),
  ...bareEncoders,
};

async function findPublicKey(values: Values): Promise<{ scheme: Scheme; publicKey: Uint8Array }> {
  const path = optional(values, 'pub');
  if ((path === undefined) === (values.key === undefined))
    throw new CommandError('give either --key or --pub');
  if (path === undefined) {
    const { scheme, prepared } = await openSecretKey(values);
    return { scheme, publicKey: prepared.publicKey };
  }
  const stored = load(path, 'public key');
  const [scheme, other] = schemesOfPublicKey(path, stored);
  if (other) {
    throw new CommandError(
      `${inputName(path)} fits both ${scheme.name} and ${other.name}; use --key with its secret key`,
    );
  }
  return { scheme, publicKey: stored.bytes };
}

/** `sqisign pubkey`. */
export const pubkey: Command = {
  synopsis: '--key NAME.key | --pub NAME.pub',
  help: `Recovers a public key from its secret key, or writes it in another format.

${secretKeyHelp}
  -p, --pub NAME.pub      the public key, instead of --key
  -o, --out FILE          where to write (default: standard output)
  --format FORMAT         armor (default), jwk, cose, raw, hex or base64
  -f, --force             replace an existing file`,
  options: {
    ...secretKeyOptions,
    pub: { type: 'string', short: 'p' },
    out: { type: 'string', short: 'o' },
    format: { type: 'string' },
    force: { type: 'boolean', short: 'f' },
  },
  async run(values) {
    const encode = chooseEncoder(values, encoders);
    const out = optional(values, 'out') ?? '-';
    const write = reserveOutput(out, Boolean(values.force), [
      optional(values, 'key'),
      optional(values, 'passphrase-file'),
    ]);
    const { scheme, publicKey } = await findPublicKey(values);
    return {
      ...write(encode(publicKey, scheme)),
      facts: {
        ...schemeFacts(scheme),
        keyId: keyId(publicKey),
        publicKeyFile: out,
        publicKey: bytesToHex(publicKey),
      },
      text: out === '-' ? undefined : `Public key ${keyId(publicKey)}: ${out}`,
    };
  },
};
