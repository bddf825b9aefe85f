/** Text as editors, shells and mail leave it: in UTF-8 or UTF-16, wrapped, indented and padded. */
import { base64nopad } from '@scure/base';
import { hexToBytes } from '@sqisign/common';
import { decodeOrThrow, FormatError } from './errors.js';

/** Byte order marks, zero-width spaces and joiners, soft hyphens, and the end-of-file mark of DOS. */
// eslint-disable-next-line no-control-regex
const invisible = /\ufeff|\u200b|\u200c|\u200d|\u2060|\u00ad|\x1a$/g;

/** The text that `bytes` spell, or `undefined` if they are binary. Keys and signatures are never text by chance. */
export function asText(bytes: Uint8Array): string | undefined {
  return ['utf-8', 'utf-16le', 'utf-16be']
    .map((encoding) => new TextDecoder(encoding).decode(bytes).replace(invisible, ''))
    .find((text) => {
      const foreign = text.match(/[^\s!-~]/g) ?? [];
      return /-----BEGIN /i.test(text) || 8 * foreign.length <= text.length;
    })
    ?.trim();
}

/** Decodes either base64 alphabet, padded or not, in any wrapping. Throws a `FormatError` with `complaint`. */
export function looseBase64(text: string, complaint: string): Uint8Array {
  const digits = text.replace(/\s/g, '').replace(/={1,2}$/, '');
  return decodeOrThrow(
    () => base64nopad.decode(digits.replaceAll('-', '+').replaceAll('_', '/')),
    FormatError,
    complaint,
  );
}

/** Decodes hex of either case, with or without `0x`, colons and commas; failing that, base64. */
export function hexOrBase64(text: string): { encoding: 'hex' | 'base64'; bytes: Uint8Array } {
  const digits = text.replace(/\b0x|[\s:,]/gi, '');
  if (!/^[0-9a-f]*$/i.test(digits)) {
    return {
      encoding: 'base64',
      bytes: looseBase64(text, 'the text is neither hex nor base64, or is cut short'),
    };
  }
  if (digits.length % 2) throw new FormatError(`the hex has an odd number of digits, ${digits.length}`);
  return { encoding: 'hex', bytes: hexToBytes(digits) };
}
