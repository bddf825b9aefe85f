import { existsSync, readFileSync } from 'node:fs';

/** The official second-round signatures of a scheme, where the folder beside the checkout holds them; else none. */
export function officialSamples({ name, lengths }) {
  const file = new URL(
    `../../../shared/kat/round2/PQCsignKAT_${lengths.secretKey}_SQIsign_${name}.rsp`,
    import.meta.url,
  );
  if (!existsSync(file)) return [];
  return [...readFileSync(file, 'utf8').matchAll(/^pk = (\w+)[^]*?^sm = (\w+)/gm)].map((match) => {
    const [publicKey, signed] = match.slice(1).map((hex) => new Uint8Array(Buffer.from(hex, 'hex')));
    return {
      publicKey,
      signature: signed.slice(0, lengths.signature),
      message: signed.slice(lengths.signature),
    };
  });
}
