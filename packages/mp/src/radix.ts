/** Text in radix 2 to 64. Long numbers are split in halves, so the cost is that of BigInt's fast multiplication. */
import { abs, requireBigInt } from './integers.js';

const alphabet = '0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz+/';

/** This many digits of any radix fit in a double. */
const leafDigits = 8;

/** The digits of a radix, in order, as they are written. */
function digitsOf(radix: number): string {
  if (!Number.isInteger(radix) || radix < 2 || radix > 64)
    throw new RangeError('radix must be an integer from 2 to 64');
  return radix <= 36 ? alphabet.slice(0, radix).toLowerCase() : alphabet.slice(0, radix);
}

/**
 * `n` in a radix from 2 to 64, with a leading `-` if it is negative. The digits are `0-9`, `A-Z`, `a-z`, `+` and `/`
 * in that order, except that letters are lower case up to radix 36. Sub-quadratic.
 */
export function toRadix(n: bigint, radix: number): string {
  requireBigInt('n', n);
  const digits = digitsOf(radix);
  // Each power is the square of the one before. All but the last are at most |n|.
  const powers = [BigInt(radix) ** BigInt(leafDigits)];
  for (let last = powers[0]; last <= abs(n);) powers.push((last *= last));
  const padded = (value: bigint, level: number): string => {
    if (level > 0) {
      const high = value / powers[level - 1];
      return padded(high, level - 1) + padded(value - high * powers[level - 1], level - 1);
    }
    let text = '';
    for (let rest = Number(value); text.length < leafDigits; rest = Math.floor(rest / radix))
      text = digits[rest % radix] + text;
    return text;
  };
  return (n < 0n ? '-' : '') + (padded(abs(n), powers.length - 1).replace(/^0+/, '') || '0');
}

/**
 * Reads the integer at the start of `text`, as far as it goes: a sign, if any, then the digits of {@link toRadix}, in
 * either case up to radix 36. In radix 63 and 64, `+` is a digit and no sign. Sub-quadratic.
 *
 * @returns The value, and the number of characters read. Both are 0 if no digit was found.
 */
export function readRadix(text: string, radix: number): { value: bigint; length: number } {
  if (typeof text !== 'string') throw new TypeError(`text must be a string, got ${typeof text}`);
  const values = new Map<string, number>();
  [...digitsOf(radix)].forEach((digit, value) =>
    values.set(digit, value).set(radix <= 36 ? digit.toUpperCase() : digit, value),
  );
  const start = text[0] === '-' || (text[0] === '+' && !values.has('+')) ? 1 : 0;
  let end = start;
  while (values.has(text[end])) end++;
  if (end === start) return { value: 0n, length: 0 };

  // The parts are digits in the radix `base`, lowest first. Each round joins them in pairs.
  let parts: bigint[] = [];
  for (let stop = end; stop > start; stop -= leafDigits) {
    let part = 0;
    for (let i = Math.max(start, stop - leafDigits); i < stop; i++)
      part = part * radix + (values.get(text[i]) ?? 0);
    parts.push(BigInt(part));
  }
  for (let base = BigInt(radix) ** BigInt(leafDigits); parts.length > 1;) {
    const joined: bigint[] = [];
    for (let i = 0; i < parts.length; i += 2) joined.push(parts[i] + base * (parts[i + 1] ?? 0n));
    parts = joined;
    if (parts.length > 1) base *= base;
  }
  return { value: text[0] === '-' ? -parts[0] : parts[0], length: end };
}

/** The integer that all of `text` spells, as {@link readRadix} reads it. Throws a `SyntaxError` that names any fault. */
export function fromRadix(text: string, radix: number): bigint {
  const { value, length } = readRadix(text, radix);
  if (length > 0 && length === text.length) return value;
  const position = length || (/^[+-]/.test(text) ? 1 : 0);
  const [fault] = text.slice(position, position + 2);
  throw new SyntaxError(
    fault ? `${JSON.stringify(fault)} is not a digit in radix ${radix}` : 'the text has no digits',
  );
}
